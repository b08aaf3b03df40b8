package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/**
 * Books the commonest kind of visit without a transaction. The rules are judged on the copy in
 * memory. Then one statement locks the doctor and the patient, checks that nothing has changed and
 * that the time is free, and writes.
 *
 * <p>It gives no caller a refusal, and waits for no lock. Whatever it does not book goes to the
 * {@link BookingService}: a conflict, a stale copy, and any visit that depends on more than its own
 * time.
 */
@Singleton
public final class QuickBooker {

  private final TimeClaimer claimer;
  private final BookingRepository bookings;
  private final ReservationRepository reservations;
  private final PatientRepository patients;
  private final BookingEventLog log;
  private final Event<BookingMetrics.Made> made;
  private final IdGenerator ids;
  private final Clock clock;

  QuickBooker(
      TimeClaimer claimer,
      BookingRepository bookings,
      ReservationRepository reservations,
      PatientRepository patients,
      BookingEventLog log,
      Event<BookingMetrics.Made> made,
      IdGenerator ids,
      Clock clock) {
    this.claimer = claimer;
    this.bookings = bookings;
    this.reservations = reservations;
    this.patients = patients;
    this.log = log;
    this.made = made;
    this.ids = ids;
    this.clock = clock;
  }

  /**
   * Adds the command's booking to the rows, if it is of that kind. Call it within the same {@link
   * ClinicCache#unchecked} as the command was filled in. A refusal may come from a stale copy.
   */
  public Optional<Booking> prepare(BookingCommand command, GuardedInsert rows) {
    Patient patient = command.participants().patient();
    if (patient == null || !patient.inUse() || !isOneVisitByStaff(command)) {
      return Optional.empty();
    }
    command.requirePermitted();
    return claimer
        .claimUnread(command.participants().candidates().get(0), command, rows)
        .map(
            claim ->
                add(
                    new Booking(ids.next(), claim, command, patient, clock.instant()),
                    command,
                    rows));
  }

  /** A patient's own account has a cap, which takes locks and a count. */
  private static boolean isOneVisitByStaff(BookingCommand command) {
    return command.isComplete()
        && command.source() instanceof BookingSource.BookingForm form
        && form.repeat() == null
        && command.actor().staff()
        && command.participants().candidates().size() == 1;
  }

  private Booking add(Booking booking, BookingCommand command, GuardedInsert rows) {
    patients.requireUnchanged(booking.patient(), rows);
    Optional.ofNullable(command.source().conversation())
        .ifPresent(conversation -> bookings.requireUnfinished(conversation, rows));
    rows.addEntity(booking);
    reservations.reserve(booking, rows);
    log.recordNew(booking, command.actor(), rows);
    rows.afterwards(() -> made.fire(new BookingMetrics.Made(booking.status())));
    return booking;
  }
}
