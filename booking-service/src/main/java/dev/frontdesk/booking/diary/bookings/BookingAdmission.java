package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRegister;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * Decides on the patient's side of a command: whose record it is for, the account's cap, and
 * whether it repeats an earlier one. Needs a transaction.
 */
@Singleton
final class BookingAdmission {
  private final BookingRepository bookings;
  private final AccountBookingLimits limits;
  private final PatientRepository patients;
  private final PatientRegister register;
  private final Clock clock;

  BookingAdmission(
      BookingRepository bookings,
      AccountBookingLimits limits,
      PatientRepository patients,
      PatientRegister register,
      Clock clock) {
    this.bookings = bookings;
    this.limits = limits;
    this.patients = patients;
    this.register = register;
    this.clock = clock;
  }

  /** Locks an account that books for itself, and enforces the clinic's cap. */
  void requireAllowance(BookingCommand command, int visits) {
    Optional<Caller> caller = command.source().booker();
    if (caller.isPresent() && !command.actor().staff()) {
      limits.requireRoom(caller.get(), command.clinic(), visits, clock.instant());
    }
  }

  /** Also creates an account's patient record at its first booking. */
  Patient admit(BookingCommand command, int visits) {
    requireAllowance(command, visits);
    return Optional.ofNullable(command.participants().patient())
        .orElseGet(
            () ->
                register.ownRecordOrNew(command.source().booker().orElseThrow(), command.clinic()));
  }

  /**
   * The caller's own record is looked up again, because an earlier booking may just have made it.
   */
  Optional<Patient> knownPatient(BookingCommand command) {
    return Optional.ofNullable(command.participants().patient())
        .or(
            () ->
                command
                    .source()
                    .booker()
                    .flatMap(
                        caller -> patients.ownRecord(caller.accountId(), command.clinic().id())));
  }

  /** The booking that the same caller has already made with the same wishes. */
  Optional<Booking> madeEarlier(BookingCommand command) {
    return command
        .source()
        .booker()
        .flatMap(
            caller ->
                knownPatient(command)
                    .flatMap(
                        patient ->
                            bookings.sameAs(
                                caller,
                                patient,
                                command.participants().candidates(),
                                command.visitType(),
                                command.start().truncatedTo(ChronoUnit.SECONDS),
                                clock.instant())));
  }
}
