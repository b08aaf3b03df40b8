package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.AccountBookingLimits;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingChoices;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves a booking. The booking is all the state that this conversation needs, and its version makes
 * an old form stale.
 */
@Singleton
public final class Rescheduler {
  /** The way by which the caller has reached the booking. */
  public interface Access {
    /** The booking, if the caller may have it. Needs a transaction. */
    Booking find();

    /** This service's path to the booking, as this caller knows it. */
    String path();

    ResourceType<ConversationStep> steps();

    /** The answer once the booking has moved, or a request for that stands. */
    Response answer(BookingService.Outcome outcome);
  }

  private final CurrentCall call;
  private final DocumentReplies replies;

  private final ScheduleFeed feed;
  private final Diary diary;
  private final AccountBookingLimits limits;
  private final BookingResolver resolver;
  private final BookingService service;
  private final ReschedulePresenter presenter;

  Rescheduler(
      CurrentCall call,
      DocumentReplies replies,
      ScheduleFeed feed,
      Diary diary,
      AccountBookingLimits limits,
      BookingResolver resolver,
      BookingService service,
      ReschedulePresenter presenter) {
    this.call = call;
    this.replies = replies;

    this.feed = feed;
    this.diary = diary;
    this.limits = limits;
    this.resolver = resolver;
    this.service = service;
    this.presenter = presenter;
  }

  public Response begin(Access access) {
    return feed.withFreshCopy(
        () -> {
          Booking booking = access.find();
          call.require(BookingTransition.mayMove(call.view(), booking));
          limits.requireUnblocked(call.caller(), booking.clinicId());
          Submission query = call.query(ConversationApi.RESCHEDULE.query());
          Instant from =
              query
                  .find(SlotApi.FROM, moment -> moment.asStart(booking.clinic().zone()))
                  .orElse(null);
          return replies.shown(
              step(access, booking, query, from), call.urls().local(Paths.BOOKINGS));
        });
  }

  public Response answer(Access access) {
    try {
      return feed.withFreshCopy(() -> move(access));
    } catch (ProblemException refusal) {
      throw BookingProblems.isAboutTheTime(refusal)
          ? ConversationApi.again(
              refusal, Transactions.call(() -> step(access, access.find(), form(), null)))
          : refusal;
    }
  }

  private Response move(Access access) {
    Booking booking = access.find();
    Submission form = form();
    Clinic clinic = booking.clinic();
    BookingCommand command = command(booking, form);
    Doctor doctor = doctor(command);
    diary.open(booking, doctor);
    Viewpoint view = call.view();
    Verdict verdict = BookingTransition.mayMove(view, booking);
    if (verdict instanceof Verdict.Forbidden) {
      call.require(verdict);
    }

    // A repeat of the move that put it here, or of the one that waits for approval.
    Optional<Booking> repeated =
        Stream.concat(
                Stream.of(booking),
                Stream.ofNullable(
                    command.source().replaces() == null ? null : booking.replacement()))
            .filter(each -> isAlready(each, command))
            .findFirst();
    if (repeated.isPresent()) {
      return access.answer(new BookingService.Outcome(repeated.get(), false));
    }
    call.requireVersion(booking.version());
    call.require(verdict);
    limits.requireUnblocked(view.caller(), clinic.id());
    command.requirePermitted();
    if (!command.isComplete()) {
      return replies.once(200, presenter.step(access, booking, doctor, form, null));
    }
    if (booking.replaces() != null && isAlready(booking.replaces(), command)) {
      throw BookingProblems.SLOT_NOT_BOOKABLE.at(
          BookingCommand.SLOT, Messages.get("booking.conversation.is-the-present-time"));
    }
    return access.answer(service.execute(command));
  }

  private static boolean isAlready(Booking booking, BookingCommand command) {
    return (booking.status() == BookingStatus.BOOKED || booking.status() == BookingStatus.REQUESTED)
        && booking.doctor().id().equals(doctor(command).id())
        && command.isComplete()
        && command.start().equals(booking.start());
  }

  private Submission form() {
    return Submission.ofForm(ConversationApi.MOVE.fields(), call.members());
  }

  private BookingCommand command(Booking booking, Submission given) {
    BookingCommand command =
        BookingCommand.from(
                new BookingSource.Move(
                    call.caller(),
                    booking,
                    new BookingChoices(
                        false,
                        given.find(ConversationFields.OVERRIDE).orElse(false),
                        given.find(ConversationFields.SQUEEZE_IN).orElse(false),
                        null,
                        null)))
            .knowing(Participants.of(booking))
            .naming(
                BookingNames.NONE.with(
                    BookingNames.Part.DOCTOR, given.orNull(ConversationFields.DOCTOR)))
            .at(given.orNull(ConversationFields.SLOT));
    return given.checking(() -> resolver.fill(command));
  }

  private static Doctor doctor(BookingCommand command) {
    return command.participants().candidates().get(0);
  }

  private Document step(Access access, Booking booking, Submission given, @Nullable Instant from) {
    return presenter.step(access, booking, doctor(command(booking, given)), given, from);
  }
}
