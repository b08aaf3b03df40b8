package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Books many {@link AgreedVisit}s with a few statements. It takes the locks of a single booking, in
 * the same order, and of two visits that overlap it books the first. Needs a transaction.
 */
@Singleton
public final class AgreedVisitService {
  private final ScheduleLookup schedule;
  private final PatientRepository patients;
  private final ReservationRepository reservations;
  private final Diary diary;
  private final AgreedVisitWriter writer;
  private final Clock clock;

  AgreedVisitService(
      ScheduleLookup schedule,
      PatientRepository patients,
      ReservationRepository reservations,
      Diary diary,
      AgreedVisitWriter writer,
      Clock clock) {
    this.schedule = schedule;
    this.patients = patients;
    this.reservations = reservations;
    this.diary = diary;
    this.writer = writer;
    this.clock = clock;
  }

  /** For each visit in turn, the resource that was busy, or nothing if it is booked. */
  public List<Optional<ReservedResource>> bookAll(List<AgreedVisit> visits) {
    Map<UUID, Timetable> timetables = new HashMap<>();
    visits.stream()
        .map(AgreedVisit::doctor)
        .sorted(Comparator.comparing(Doctor::id))
        .forEach(
            doctor ->
                timetables.computeIfAbsent(
                    doctor.id(), id -> schedule.lockUnderSameClocks(doctor)));
    Map<UUID, Patient> locked =
        patients
            .lockAll(visits.stream().map(AgreedVisit::patient).collect(Collectors.toSet()))
            .stream()
            .collect(Collectors.toMap(Patient::id, patient -> patient));
    Instant now = clock.instant();
    List<ReservationRepository.Reserved> reserved = reservations.inTheWayOf(visits);
    if (reserved.stream().anyMatch(each -> each.lapsed(now))) {
      timetables.keySet().forEach(diary::open);
      reserved.stream()
          .filter(each -> each.lapsed(now) && locked.containsKey(each.resource()))
          .forEach(each -> reservations.releaseLapsed(each.resource(), now));
      reserved = reservations.inTheWayOf(visits);
    }
    List<Optional<ReservedResource>> busy = place(visits, reserved, new TakenTimes());
    List<AgreedVisitWriter.Claimed> free = new ArrayList<>();
    for (int index = 0; index < visits.size(); index++) {
      AgreedVisit visit = visits.get(index);
      if (busy.get(index).isEmpty()) {
        BookingCommand command = visit.command();
        Claim claim =
            new Claim(
                command.clinic(),
                visit.doctor(),
                requireNonNull(timetables.get(visit.doctor().id())),
                command.length(),
                command.start(),
                command.waivedRules());
        free.add(
            new AgreedVisitWriter.Claimed(
                claim, visit, requireNonNull(locked.get(visit.patient()))));
      }
    }
    writer.store(free, now);
    return busy;
  }

  /**
   * Answers as {@link #bookAll} would, but takes no lock and writes nothing.
   *
   * @param earlier the times that the same dry run would have booked, to which these are added
   */
  public List<Optional<ReservedResource>> tryAll(List<AgreedVisit> visits, TakenTimes earlier) {
    Instant now = clock.instant();
    return place(
        visits,
        reservations.inTheWayOf(visits).stream().filter(each -> !each.lapsed(now)).toList(),
        earlier);
  }

  private static List<Optional<ReservedResource>> place(
      List<AgreedVisit> visits, List<ReservationRepository.Reserved> reserved, TakenTimes placed) {
    TakenTimes stored = new TakenTimes();
    reserved.forEach(each -> stored.add(each.resource(), each.time()));
    List<Optional<ReservedResource>> answers = new ArrayList<>();
    for (AgreedVisit visit : visits) {
      Map<ReservedResource, Interval> times = visit.times();
      Optional<ReservedResource> busy =
          times.entrySet().stream()
              .filter(
                  need ->
                      stored.overlaps(need.getKey().id(), need.getValue())
                          || placed.overlaps(need.getKey().id(), need.getValue()))
              .map(Map.Entry::getKey)
              .findFirst();
      if (busy.isEmpty()) {
        times.forEach((resource, time) -> placed.add(resource.id(), time));
      }
      answers.add(busy);
    }
    return answers;
  }
}
