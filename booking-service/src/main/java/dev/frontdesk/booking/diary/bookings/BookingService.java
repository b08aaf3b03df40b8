package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRegister;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Decides a complete {@link BookingCommand} and has the {@link Diary} store it. Every booking,
 * hold, offer and move passes through here, and every imported visit through {@link
 * AgreedVisitService}. Needs a transaction.
 */
@Singleton
public final class BookingService {
  /**
   * The result of a command.
   *
   * @param made false if the command repeats an earlier one, whose booking this is
   */
  public record Outcome(Booking booking, boolean made) {}

  private final TimeClaimer claimer;
  private final Diary diary;
  private final BookingRepository bookings;
  private final AccountBookingLimits limits;
  private final PatientRepository patients;
  private final PatientRegister register;
  private final Clock clock;

  BookingService(
      TimeClaimer claimer,
      Diary diary,
      BookingRepository bookings,
      AccountBookingLimits limits,
      PatientRepository patients,
      PatientRegister register,
      Clock clock) {
    this.claimer = claimer;
    this.diary = diary;
    this.bookings = bookings;
    this.limits = limits;
    this.patients = patients;
    this.register = register;
    this.clock = clock;
  }

  /**
   * Books or moves the visit, or throws the refusal. A refusal of the time stores nothing for this
   * booking, so an offer can go on in the same transaction.
   */
  public Outcome execute(BookingCommand command) {
    Instant start = command.start();
    Booking moved = command.source().moves();
    if (moved != null) {
      diary.move(moved, claimFor(moved, command), command.actor());
      return new Outcome(moved, false);
    }
    Booking replaced = command.source().replaces();
    if (replaced != null) {
      return new Outcome(
          diary.bookReplacement(claimFor(replaced, command), command, replaced), true);
    }
    UUID conversation = command.source().conversation();
    if (conversation != null) {
      bookings.lockConversation(conversation);
      if (bookings.madeBy(conversation).isPresent()) {
        return repeat(command).orElseThrow(BookingService::conversationFinished);
      }
    }
    return bookFirstFreeDoctor(command, start);
  }

  /** Refuses a further step of a conversation that has booked. */
  public void requireUnfinished(UUID conversation) {
    if (bookings.madeBy(conversation).isPresent()) {
      throw conversationFinished();
    }
  }

  private Claim claimFor(Booking visit, BookingCommand command) {
    return claimer.claim(
        command.participants().candidates().get(0),
        command.length(),
        command.start(),
        command.waivedRules(),
        visit);
  }

  /**
   * Tries the doctors in the order of their ids, which is the order in which they must be locked.
   */
  private Outcome bookFirstFreeDoctor(BookingCommand command, Instant start) {
    List<Doctor> doctors = command.participants().candidates();
    WaivedRules waived = command.waivedRules();
    ProblemException refusal = null;
    for (Doctor doctor : doctors) {
      Claim claim;
      try {
        claim = claimer.claim(doctor, command.length(), start, waived, null);
      } catch (ProblemException e) {
        refusal = refusal != null && refusal.is(BookingProblems.SLOT_TAKEN) ? refusal : e;
        continue;
      }
      // Detects a repeated request. With only one doctor there is no need: the earlier booking
      // would have made the claim fail.
      Optional<Outcome> repeated = doctors.size() > 1 ? repeat(command) : Optional.empty();
      return repeated.orElseGet(
          () -> new Outcome(diary.book(claim, command, admitPatient(command)), true));
    }
    ProblemException last =
        refusal != null
            ? refusal
            : BookingProblems.SLOT_NOT_BOOKABLE.at(
                BookingCommand.SLOT, Messages.get("booking.service.no-doctor-for-visit-type"));
    return repeat(command).orElseThrow(() -> last);
  }

  /**
   * Enforces the clinic's cap for an account, and creates its patient record at its first booking.
   */
  private Patient admitPatient(BookingCommand command) {
    Optional<Caller> caller = command.source().booker();
    if (caller.isPresent() && !command.actor().staff()) {
      limits.requireRoom(caller.get(), command.clinic(), clock.instant());
    }
    return Optional.ofNullable(command.participants().patient())
        .orElseGet(() -> register.ownRecordOrNew(caller.orElseThrow(), command.clinic()));
  }

  /**
   * The booking that the same caller has already made with the same wishes. The caller's own record
   * is looked up again, because that earlier booking may just have made it.
   */
  private Optional<Outcome> repeat(BookingCommand command) {
    return command
        .source()
        .booker()
        .flatMap(
            caller ->
                Optional.ofNullable(command.participants().patient())
                    .or(() -> patients.ownRecord(caller.accountId(), command.clinic().id()))
                    .flatMap(
                        patient ->
                            bookings.sameAs(
                                caller,
                                patient,
                                command.participants().candidates(),
                                command.visitType(),
                                command.start().truncatedTo(ChronoUnit.SECONDS),
                                clock.instant())))
        .map(booking -> new Outcome(booking, false));
  }

  private static ProblemException conversationFinished() {
    return BookingProblems.CONVERSATION_FINISHED.because(
        Messages.get("booking.service.conversation-finished"));
  }
}
