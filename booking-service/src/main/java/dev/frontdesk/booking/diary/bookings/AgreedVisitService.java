package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.ClinicRules;
import dev.frontdesk.booking.schedule.availability.Decision;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.Placement;
import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.booking.schedule.availability.TakenVisit;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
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
  private final DoctorVisitRepository groups;
  private final Diary diary;
  private final AgreedVisitWriter writer;
  private final IdGenerator ids;
  private final Clock clock;

  AgreedVisitService(
      ScheduleLookup schedule,
      PatientRepository patients,
      ReservationRepository reservations,
      DoctorVisitRepository groups,
      Diary diary,
      AgreedVisitWriter writer,
      IdGenerator ids,
      Clock clock) {
    this.schedule = schedule;
    this.patients = patients;
    this.reservations = reservations;
    this.groups = groups;
    this.diary = diary;
    this.writer = writer;
    this.ids = ids;
    this.clock = clock;
  }

  /** For each visit in turn, what was in its way, or nothing if it is booked. */
  public List<Optional<Clash>> bookAll(List<AgreedVisit> visits) {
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
    TakenTimes stored = inTheWayOf(visits, now);
    Set<UUID> lapsed = stored.withLapsedHolds(now);
    if (!lapsed.isEmpty()) {
      timetables.keySet().forEach(diary::open);
      lapsed.stream()
          .filter(locked::containsKey)
          .forEach(patient -> reservations.releaseLapsed(patient, now));
      stored = inTheWayOf(visits, now);
    }
    Occupancy taken = stored.occupancy();
    List<AgreedVisitWriter.Claimed> free = new ArrayList<>();
    List<Optional<Clash>> clashes = new ArrayList<>();
    for (AgreedVisit visit : visits) {
      clashes.add(
          place(
              visit,
              requireNonNull(timetables.get(visit.doctor().id())),
              taken,
              now,
              claim ->
                  free.add(
                      new AgreedVisitWriter.Claimed(
                          claim, visit, requireNonNull(locked.get(visit.patient()))))));
    }
    writer.store(free, now);
    return clashes;
  }

  /**
   * Answers as {@link #bookAll} would, but takes no lock and writes nothing.
   *
   * @param earlier what the same dry run has met or would have booked, to which these are added
   */
  public List<Optional<Clash>> tryAll(List<AgreedVisit> visits, Occupancy earlier) {
    Instant now = clock.instant();
    TakenTimes stored = inTheWayOf(visits, now);
    new TakenTimes(
            stored.reserved().stream().filter(each -> !each.lapsed(now)).toList(), stored.visits())
        .addTo(earlier, Set.of());
    return visits.stream()
        .map(visit -> place(visit, Timetable.NO_HOURS, earlier, now, claim -> {}))
        .toList();
  }

  private TakenTimes inTheWayOf(List<AgreedVisit> visits, Instant now) {
    List<AgreedVisit> seats =
        visits.stream().filter(visit -> visit.command().visitType().isGroup()).toList();
    return new TakenTimes(
        reservations.inTheWayOf(visits.stream().flatMap(visit -> visit.needs(now)).toList()),
        seats.isEmpty()
            ? List.of()
            : groups.groupsAt(
                seats.stream().map(seat -> seat.doctor().id()).toList(),
                seats.stream().map(seat -> seat.command().start()).toList()));
  }

  /** Takes the visit's time in memory, if it is free. */
  private Optional<Clash> place(
      AgreedVisit visit,
      Timetable timetable,
      Occupancy taken,
      Instant now,
      Consumer<Claim> ifFree) {
    BookingCommand command = visit.command();
    Clinic clinic = command.clinic();
    VisitType type = command.visitType();
    UUID doctor = visit.doctor().id();
    Decision decision =
        new Availability(
                doctor,
                timetable,
                new ClinicRules(clinic.zone(), Interval.ALWAYS, clinic.rooms(), true),
                visit.rules(now),
                taken,
                visit.rooms())
            .decide(command.start(), command.waivedRules());
    if (!(decision instanceof Placement placement)) {
      return Optional.of(
          switch ((SlotObstacle) decision) {
            case NO_ROOM -> Clash.ROOM;
            case GROUP_FULL -> Clash.SEAT;
            default -> Clash.DOCTOR;
          });
    }
    if (taken.isBusy(visit.patient(), placement.time())) {
      return Optional.of(Clash.PATIENT);
    }
    Sharing sharing = Sharing.of(placement, type, ids);
    taken.add(doctor, placement);
    taken.add(visit.patient(), placement.time());
    if (sharing.groupId() != null) {
      taken.add(
          new TakenVisit(
              sharing.groupId(),
              doctor,
              type.id(),
              placement.start(),
              placement.length(),
              type.capacity() - placement.seatsLeft() + 1,
              placement.rooms()));
    }
    ifFree.accept(
        new Claim(
            clinic,
            visit.doctor(),
            timetable,
            placement.length(),
            placement.start(),
            command.waivedRules(),
            sharing));
    return Optional.empty();
  }
}
