package dev.frontdesk.booking.conversation;

import dev.frontdesk.booking.availability.Leeway;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.contract.BookingConfig;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.booking.slots.Slots;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.Ids;
import dev.frontdesk.kit.store.Resources;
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
  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final IdempotencyKeys keys;
  private final ScheduleFeed feed;
  private final ConversationSeal seal;
  private final Listener listener;
  private final Receptionist receptionist;
  private final Closer closer;
  private final BookingConfig config;
  private final Ids ids;

  ConversationResource(
      Call call,
      Replies replies,
      Resources resources,
      IdempotencyKeys keys,
      ScheduleFeed feed,
      ConversationSeal seal,
      Listener listener,
      Receptionist receptionist,
      Closer closer,
      BookingConfig config,
      Ids ids) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.keys = keys;
    this.feed = feed;
    this.seal = seal;
    this.listener = listener;
    this.receptionist = receptionist;
    this.closer = closer;
    this.config = config;
    this.ids = ids;
  }

  @GET
  public Response begin() {
    Caller caller = admit();
    Submission query = call.query(Steps.CONVERSATION.query());
    Sealed sealed = open(query);
    return feed.withFreshCopy(
        () -> {
          Answers answers = listener.hear(caller, sealed, query);
          Clinic clinic = answers.clinic();
          Instant from =
              clinic == null
                  ? null
                  : query.find(Slots.FROM, moment -> moment.asStart(clinic.zone())).orElse(null);
          return replies.shown(
              step(answers, sealed.transaction(), query, from), call.urls().local(Paths.BOOKINGS));
        });
  }

  @POST
  public Response answer() {
    Caller caller = admit();
    Submission form = Submission.ofForm(Steps.BOOK.fields(), call.members());
    Sealed sealed = open(form);
    try {
      return feed.withFreshCopy(
          () ->
              keys.earlier()
                  .map(
                      made -> replies.created(present(resources.find(Bookings.BOOKING, made.id()))))
                  .orElseGet(() -> proceed(listener.hear(caller, sealed, form), sealed, form)));
    } catch (ProblemException refusal) {
      if (!Refusals.isAboutTheTime(refusal)) {
        throw refusal;
      }
      Submission withoutTime =
          Submission.ofForm(
              Steps.BOOK.fields(), call.members().deepCopy().without(Questions.SLOT.name()));
      throw Steps.again(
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

  private Response proceed(Answers answers, Sealed sealed, Submission form) {
    Viewpoint view = call.view();
    Clinic clinic = answers.clinic();
    Leeway leeway = clinic == null ? Leeway.NONE : Questions.leeway(form, view.caller(), clinic);
    if (clinic == null
        || answers.patient() == null
        || answers.visitType() == null
        || !form.has(Questions.SLOT)) {
      Optional.ofNullable(sealed.transaction())
          .ifPresent(transaction -> closer.requireUnfinished(view, transaction));
      return replies.once(200, step(answers, transaction(sealed), form, null));
    }
    Instant start = form.get(Questions.SLOT, slot -> slot.exactly(clinic.zone()));
    Closer.Outcome outcome =
        closer.close(
            view,
            new Closer.Request(
                clinic,
                answers.patient(),
                answers.candidates(),
                answers.visitType(),
                start,
                form.orNull(Bookings.REASON),
                form.find(Questions.HOLD).orElse(false),
                leeway,
                sealed.transaction()));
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
    Caller caller = call.signedIn();
    call.require(
        Verdict.right(
            !caller.isService() && caller.scope().covers(Scope.WRITE),
            "Booking needs a token whose scope is write or full."));
    config.requireVerified(caller);
    return caller;
  }

  private Sealed open(Submission given) {
    Viewpoint view = call.view();
    try {
      return given
          .find(Questions.CONVERSATION)
          .map(text -> seal.open(text, view.caller().subject(), view.now()))
          .orElse(Sealed.NOTHING);
    } catch (ProblemException e) {
      throw new ProblemException(
          e.problem()
              .withLink(
                  Relation.START_BOOKING.name(),
                  Relation.START_BOOKING.to(view.urls().local(FixedPaths.START_BOOKING))));
    }
  }

  private UUID transaction(Sealed sealed) {
    return Optional.ofNullable(sealed.transaction()).orElseGet(ids::next);
  }

  private Document step(
      Answers answers, @Nullable UUID transaction, Submission given, @Nullable Instant from) {
    Viewpoint view = call.view();
    return Steps.present(
        Steps.CONVERSATION, view, receptionist.next(view, answers, transaction, given, from));
  }

  private Document present(Booking booking) {
    return Bookings.BOOKING.present(call.view(), booking);
  }
}
