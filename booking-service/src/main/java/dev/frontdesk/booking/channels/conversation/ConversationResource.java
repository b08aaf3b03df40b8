package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.Repeat;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** The booking conversation. Each POST gives the next step, until the command is complete. */
@Path(FixedPaths.START_BOOKING)
public class ConversationResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final ScheduleFeed feed;
  private final BookerCheck bookers;
  private final AnswerReader reader;
  private final ConversationPresenter presenter;
  private final BookingService service;
  private final BookingReplies bookingReplies;
  private final DeferredBooking queue;

  ConversationResource(
      CurrentCall call,
      DocumentReplies replies,
      ScheduleFeed feed,
      BookerCheck bookers,
      AnswerReader reader,
      ConversationPresenter presenter,
      BookingService service,
      BookingReplies bookingReplies,
      DeferredBooking queue) {
    this.call = call;
    this.replies = replies;
    this.feed = feed;
    this.bookers = bookers;
    this.reader = reader;
    this.presenter = presenter;
    this.service = service;
    this.bookingReplies = bookingReplies;
    this.queue = queue;
  }

  /**
   * A caller who could not submit the form is refused already here, because a client takes an
   * answer without the form for the booking.
   */
  @GET
  public Response begin() {
    Caller caller = bookers.admit();
    Submission query = call.query(ConversationApi.CONVERSATION.query());
    ConversationState state = reader.open(call.view(), query);
    return feed.withFreshCopy(
        () -> {
          BookingCommand command = reader.read(caller, state, query);
          Clinic clinic = command.participants().clinic();
          Instant from =
              clinic == null
                  ? null
                  : query.find(SlotApi.FROM, time -> time.asStart(clinic.zone())).orElse(null);
          return replies.shown(
              presenter.step(command, state.transaction(), query, from),
              call.urls().local(Paths.BOOKINGS));
        });
  }

  @POST
  public Response answer() {
    Caller caller = bookers.admit();
    Submission form = Submission.ofForm(ConversationApi.BOOK.fields(), call.members());
    ConversationState state = reader.open(call.view(), form);
    Supplier<BookingCommand> read =
        () -> reader.read(caller, state, form).answering(call.members());
    Optional<Response> booked =
        mayBookAtOnce(form)
            ? bookingReplies.bookedQuickly(BookingApi.BOOKING, read)
            : Optional.empty();
    if (booked.isPresent()) {
      return booked.get();
    }
    try {
      return feed.withFreshCopy(
          () ->
              bookingReplies
                  .madeEarlier()
                  .map(this::replay)
                  .orElseGet(() -> proceed(read.get(), form)));
    } catch (ProblemException refusal) {
      throw presenter.explain(
          refusal, call.members(), state, command -> command.answering(call.members()));
    }
  }

  private boolean mayBookAtOnce(Submission form) {
    return form.has(ConversationFields.SLOT) && !isPreview(form) && !queue.isWanted();
  }

  private static boolean isPreview(Submission form) {
    return form.find(ConversationFields.PREVIEW).orElse(false);
  }

  private Response replay(UUID made) {
    return queue.replay(made).orElseGet(() -> bookingReplies.replay(BookingApi.BOOKING, made));
  }

  private Response proceed(BookingCommand command, Submission form) {
    command.requirePermitted();
    if (!command.isComplete()) {
      Optional.ofNullable(command.source().conversation()).ifPresent(service::requireUnfinished);
      return replies.once(200, presenter.stepAfterPost(command, form));
    }
    if (isPreview(form)) {
      if (command.source().repeat() == null) {
        throw Problems.INVALID_FIELDS.at(
            Repeat.REPEAT.name(), Messages.get("booking.series.preview-needs-repeat"));
      }
      Optional.ofNullable(command.source().conversation()).ifPresent(service::requireUnfinished);
      return replies.once(200, presenter.preview(command, form, service.preview(command)));
    }
    if (queue.isWanted()) {
      presenter.requireUnblocked(command);
      return queue.defer(command);
    }
    return bookingReplies.booked(BookingApi.BOOKING, service.execute(command));
  }
}
