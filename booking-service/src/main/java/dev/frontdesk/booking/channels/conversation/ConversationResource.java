package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Path(FixedPaths.START_BOOKING)
public class ConversationResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final IdempotencyKeys keys;
  private final ScheduleFeed feed;
  private final ConversationSeal seal;
  private final AnswerReader listener;
  private final QuestionPlanner receptionist;
  private final Closer closer;
  private final OneStep oneStep;
  private final DeferredBooking deferral;
  private final IdGenerator ids;

  ConversationResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      IdempotencyKeys keys,
      ScheduleFeed feed,
      ConversationSeal seal,
      AnswerReader listener,
      QuestionPlanner receptionist,
      Closer closer,
      OneStep oneStep,
      DeferredBooking deferral,
      IdGenerator ids) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.keys = keys;
    this.feed = feed;
    this.seal = seal;
    this.listener = listener;
    this.receptionist = receptionist;
    this.closer = closer;
    this.oneStep = oneStep;
    this.deferral = deferral;
    this.ids = ids;
  }

  @GET
  public Response begin() {
    Caller caller = admit();
    Submission query = call.query(ConversationApi.CONVERSATION.query());
    ConversationState sealed = open(query);
    return feed.withFreshCopy(
        () -> {
          Answers answers = listener.hear(caller, sealed, query);
          Clinic clinic = answers.clinic();
          Instant from =
              clinic == null
                  ? null
                  : query.find(SlotApi.FROM, moment -> moment.asStart(clinic.zone())).orElse(null);
          return replies.shown(
              step(answers, sealed.transaction(), query, from), call.urls().local(Paths.BOOKINGS));
        });
  }

  @POST
  public Response answer() {
    Caller caller = admit();
    Submission form = Submission.ofForm(ConversationApi.BOOK.fields(), call.members());
    ConversationState sealed = open(form);
    try {
      return feed.withFreshCopy(
          () ->
              keys.earlier()
                  .map(this::replay)
                  .orElseGet(() -> proceed(listener.hear(caller, sealed, form), sealed, form)));
    } catch (ProblemException refusal) {
      if (!BookingProblems.isAboutTheTime(refusal)) {
        throw refusal;
      }
      Submission withoutTime =
          Submission.ofForm(
              ConversationApi.BOOK.fields(),
              call.members().deepCopy().without(ConversationFields.SLOT.name()));
      throw ConversationApi.again(
          refusal,
          Transactions.call(
              () ->
                  step(
                      listener.hear(caller, sealed, form),
                      transaction(sealed),
                      withoutTime,
                      null)));
    }
  }

  private Response replay(IdempotencyKeys.Made made) {
    return deferral
        .replay(made.id())
        .orElseGet(() -> replies.created(present(resources.find(BookingApi.BOOKING, made.id()))));
  }

  private Response proceed(Answers answers, ConversationState sealed, Submission form) {
    Viewpoint view = call.view();
    Closer.Request request =
        OneStep.request(view.caller(), answers, form, sealed.transaction()).orElse(null);
    if (request == null) {
      Optional.ofNullable(sealed.transaction())
          .ifPresent(transaction -> closer.requireUnfinished(view, transaction));
      return replies.once(200, step(answers, transaction(sealed), form, null));
    }
    if (deferral.isWanted()) {
      closer.requireUnblocked(view.caller(), answers);
      return deferral.defer(OneStep.complete(answers, request));
    }
    Closer.Outcome outcome = closer.close(view, request);
    keys.remember(new IdempotencyKeys.Made(outcome.booking().id(), Json.object()));
    return outcome.made()
        ? replies.created(present(outcome.booking()))
        : replies.changed(present(outcome.booking()));
  }

  /**
   * An answer without the form would look like a booking, so a caller who may not submit it is
   * refused at the first GET.
   */
  private Caller admit() {
    return oneStep.admit(call);
  }

  private ConversationState open(Submission given) {
    Viewpoint view = call.view();
    try {
      return given
          .find(ConversationFields.CONVERSATION)
          .map(text -> seal.open(text, view.caller().subject(), view.now()))
          .orElse(ConversationState.NOTHING);
    } catch (ProblemException e) {
      throw new ProblemException(
          e.problem()
              .withLink(
                  Relation.START_BOOKING.name(),
                  Relation.START_BOOKING.to(view.urls().local(FixedPaths.START_BOOKING))));
    }
  }

  private UUID transaction(ConversationState sealed) {
    return Optional.ofNullable(sealed.transaction()).orElseGet(ids::next);
  }

  private Document step(
      Answers answers, @Nullable UUID transaction, Submission given, @Nullable Instant from) {
    Viewpoint view = call.view();
    closer.requireUnblocked(view.caller(), answers);
    return ConversationApi.present(
        ConversationApi.CONVERSATION,
        view,
        receptionist.next(view, answers, transaction, given, from));
  }

  private Document present(Booking booking) {
    return BookingApi.BOOKING.present(call.view(), booking);
  }
}
