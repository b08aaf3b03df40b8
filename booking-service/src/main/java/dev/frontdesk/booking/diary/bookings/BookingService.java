package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Decides a complete {@link BookingCommand} and has the {@link Diary} store it. Every booking,
 * hold, offer and move passes through here, unless the {@link QuickBooker} has made it, and every
 * imported visit through {@link AgreedVisitService}. Needs a transaction.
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
  private final BookingAdmission admission;
  private final SeriesBooker series;

  BookingService(
      TimeClaimer claimer,
      Diary diary,
      BookingRepository bookings,
      BookingAdmission admission,
      SeriesBooker series) {
    this.claimer = claimer;
    this.diary = diary;
    this.bookings = bookings;
    this.admission = admission;
    this.series = series;
  }

  /**
   * Books or moves the visit, or throws the refusal. A refusal of the time stores nothing for this
   * booking, so an offer can go on in the same transaction.
   */
  public Outcome execute(BookingCommand command) {
    command.requirePermitted();
    Booking moved = command.source().moves();
    if (moved != null) {
      diary.move(moved, claimFor(command), command.actor());
      return new Outcome(moved, false);
    }
    Booking replaced = command.source().replaces();
    if (replaced != null) {
      return new Outcome(diary.bookReplacement(claimFor(command), command, replaced), true);
    }
    UUID conversation = command.source().conversation();
    if (conversation != null) {
      bookings.lockConversation(conversation);
      Optional<Booking> made = bookings.madeBy(conversation);
      if (made.isPresent()) {
        Optional<Outcome> repeated =
            command.source().repeat() == null
                ? repeat(command)
                : made.filter(first -> series.standsAsAsked(first, command))
                    .map(first -> new Outcome(first, false));
        return repeated.orElseThrow(BookingService::conversationFinished);
      }
    }
    return command.source().repeat() == null ? bookFirstFreeDoctor(command) : series.book(command);
  }

  /** The dates of the series that a command asks for, each free or not. Nothing is booked. */
  public SeriesDates preview(BookingCommand command) {
    return series.preview(command);
  }

  /** Refuses a further step of a conversation that has booked. */
  public void requireUnfinished(UUID conversation) {
    if (bookings.madeBy(conversation).isPresent()) {
      throw conversationFinished();
    }
  }

  private Claim claimFor(BookingCommand command) {
    return claimer.claim(command.participants().candidates().get(0), command);
  }

  private Outcome bookFirstFreeDoctor(BookingCommand command) {
    List<Doctor> doctors = claimer.inOrderOfChoice(command);

    ProblemException refusal = null;
    for (Doctor doctor : doctors) {
      Claim claim;
      try {
        claim = claimer.claim(doctor, command);
      } catch (ProblemException e) {
        if (!BookingProblems.isAboutTheTime(e)) {
          throw e;
        }
        refusal = refusal != null && refusal.is(BookingProblems.SLOT_TAKEN) ? refusal : e;
        continue;
      }
      // Detects a repeated request. With one doctor whose time is not shared there is no need: the
      // earlier booking would have made the claim fail.
      boolean shared = claim.sharing().isSeat() || claim.sharing().squeezedIn();
      Optional<Outcome> repeated =
          doctors.size() > 1 || shared ? repeat(command) : Optional.empty();
      return repeated.orElseGet(
          () -> new Outcome(diary.book(claim, command, admission.admit(command, 1)), true));
    }
    ProblemException last =
        refusal != null
            ? refusal
            : BookingProblems.SLOT_NOT_BOOKABLE.at(
                BookingCommand.SLOT, Messages.get("booking.service.no-doctor-for-visit-type"));
    return repeat(command).orElseThrow(() -> last);
  }

  private Optional<Outcome> repeat(BookingCommand command) {
    return admission.madeEarlier(command).map(booking -> new Outcome(booking, false));
  }

  private static ProblemException conversationFinished() {
    return BookingProblems.CONVERSATION_FINISHED.because(
        Messages.get("booking.service.conversation-finished"));
  }
}
