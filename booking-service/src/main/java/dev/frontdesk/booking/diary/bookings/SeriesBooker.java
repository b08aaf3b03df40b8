package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Books a series in one transaction, with one doctor. Its visits are at least a week apart, so each
 * is checked on its own.
 */
@Singleton
final class SeriesBooker {
  private final TimeClaimer claimer;
  private final Diary diary;
  private final BookingAdmission admission;
  private final SeriesRepository seriesRows;
  private final BookingRepository bookings;
  private final BookingEventLog log;
  private final IdGenerator ids;
  private final Clock clock;

  /** One doctor's answer. The claims are by position in the series. */
  private record Attempt(SeriesDates dates, Map<Integer, Claim> claims) {}

  SeriesBooker(
      TimeClaimer claimer,
      Diary diary,
      BookingAdmission admission,
      SeriesRepository seriesRows,
      BookingRepository bookings,
      BookingEventLog log,
      IdGenerator ids,
      Clock clock) {
    this.claimer = claimer;
    this.diary = diary;
    this.admission = admission;
    this.seriesRows = seriesRows;
    this.bookings = bookings;
    this.log = log;
    this.ids = ids;
    this.clock = clock;
  }

  SeriesDates preview(BookingCommand command) {
    lock(command);
    Attempt best = best(command);
    admission.requireAllowance(command, best.claims().size());
    return best.dates();
  }

  BookingService.Outcome book(BookingCommand command) {
    Repeat repeat = requireNonNull(command.source().repeat());
    lock(command);
    Optional<Booking> earlier =
        admission.madeEarlier(command).filter(first -> standsAsAsked(first, command));
    if (earlier.isPresent()) {
      return new BookingService.Outcome(earlier.get(), false);
    }
    Attempt best = best(command);
    List<ZonedDateTime> clashes = best.dates().clashes();
    if (best.claims().isEmpty()
        || (!clashes.isEmpty() && repeat.onClash() == Repeat.OnClash.REFUSE)) {
      throw best.dates().refusal();
    }
    Patient patient = admission.admit(command, best.claims().size());
    Series series =
        new Series(
            ids.next(),
            repeat.everyWeeks(),
            clashes.stream().map(ZonedDateTime::toLocalDateTime).toList());
    seriesRows.persist(series);
    List<Booking> visits = new ArrayList<>();
    best.claims()
        .forEach(
            (position, claim) ->
                visits.add(
                    diary.book(
                        claim,
                        command.by(
                            new BookingSource.SeriesVisit(
                                command.source(),
                                new SeriesPlace(series.id(), position),
                                visits.isEmpty() ? command.source().conversation() : null)),
                        patient)));
    log.tellAsOne(visits);
    return new BookingService.Outcome(visits.get(0), true);
  }

  /**
   * Whether the booking is of a series that stands as this command asks for it. Otherwise a 200
   * would promise visits that are not booked.
   */
  boolean standsAsAsked(Booking first, BookingCommand command) {
    SeriesPlace place = first.series();
    Repeat repeat = command.source().repeat();
    if (place == null || repeat == null) {
      return false;
    }
    int skipped = seriesRows.findById(place.seriesId()).skipped(command.clinic().zone()).size();
    List<Booking> visits = bookings.inSeries(place.seriesId());
    return visits.size() + skipped == repeat.visits()
        && (skipped == 0 || repeat.onClash() == Repeat.OnClash.SKIP)
        && visits.stream()
            .allMatch(
                visit ->
                    visit.status().blocksTime()
                        && start(command)
                            .plusWeeks(
                                (long) requireNonNull(visit.series()).seriesPosition()
                                    * repeat.everyWeeks())
                            .toInstant()
                            .equals(visit.start()));
  }

  /** Lapsed holds end here, so that no offer takes a time after it has been claimed. */
  private void lock(BookingCommand command) {
    Repeat repeat = requireNonNull(command.source().repeat());
    LocalDate last =
        LocalDate.ofInstant(clock.instant(), command.clinic().zone()).plusDays(Clinic.SERIES_DAYS);
    if (start(command)
        .toLocalDate()
        .plusWeeks((repeat.visits() - 1L) * repeat.everyWeeks())
        .isAfter(last)) {
      throw Problems.INVALID_FIELDS.at(
          Repeat.REPEAT.name(), Messages.get("booking.series.too-long", Times.prompt(last)));
    }
    command.participants().candidates().forEach(doctor -> diary.open(doctor.id()));
  }

  /** The first of the doctors who has the most dates free. */
  private Attempt best(BookingCommand command) {
    admission.requireAllowance(command, 0);
    Optional<Patient> patient = admission.knownPatient(command);
    Attempt best = null;
    for (Doctor doctor : claimer.inOrderOfChoice(command)) {
      Attempt attempt = attempt(command, doctor, patient);
      if (attempt.dates().clashes().isEmpty()) {
        return attempt;
      }
      best = best == null || attempt.claims().size() > best.claims().size() ? attempt : best;
    }
    if (best == null) {
      throw BookingProblems.SLOT_NOT_BOOKABLE.at(
          BookingCommand.SLOT, Messages.get("booking.service.no-doctor-for-visit-type"));
    }
    return best;
  }

  private Attempt attempt(BookingCommand command, Doctor doctor, Optional<Patient> patient) {
    Repeat repeat = requireNonNull(command.source().repeat());
    Map<Integer, Claim> claims = new TreeMap<>();
    List<SeriesDates.Entry> dates =
        IntStream.range(0, repeat.visits())
            .mapToObj(
                position ->
                    SeriesDates.attempt(
                        start(command),
                        position * repeat.everyWeeks(),
                        start -> {
                          Claim claim = claimer.claim(doctor, command.at(start));
                          patient.ifPresent(known -> diary.requireFree(known, claim, null));
                          claims.put(position, claim);
                        }))
            .toList();
    return new Attempt(new SeriesDates(dates), claims);
  }

  private static ZonedDateTime start(BookingCommand command) {
    return command.start().atZone(command.clinic().zone());
  }
}
