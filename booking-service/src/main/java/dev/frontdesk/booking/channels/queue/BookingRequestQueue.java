package dev.frontdesk.booking.channels.queue;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.channels.conversation.ConversationPresenter;
import dev.frontdesk.booking.channels.conversation.DeferredBooking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.StoredResources;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Queues booking requests, and builds the HTTP answers about them. */
@Singleton
final class BookingRequestQueue implements DeferredBooking {
  private static final Pattern PREFERENCE =
      Pattern.compile("(?i)(^|,)\\s*respond-async\\s*($|[,;])");

  private final CurrentCall call;
  private final RoutingContext context;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final IdempotencyKeys keys;
  private final BookingRequestRepository requests;
  private final ConversationPresenter presenter;

  BookingRequestQueue(
      CurrentCall call,
      RoutingContext context,
      DocumentReplies replies,
      StoredResources resources,
      IdempotencyKeys keys,
      BookingRequestRepository requests,
      ConversationPresenter presenter) {
    this.call = call;
    this.context = context;
    this.replies = replies;
    this.resources = resources;
    this.keys = keys;
    this.requests = requests;
    this.presenter = presenter;
  }

  @Override
  public boolean isWanted() {
    return isPreferred() || call.header(GatewayHeaders.RESPOND_ASYNC) != null;
  }

  @Override
  public Response defer(BookingCommand command) {
    BookingRequest request = requests.add(call.caller(), command);
    keys.remember(new IdempotencyKeys.Made(request.id(), Json.object()));
    return accepted(request);
  }

  @Override
  public Optional<Response> replay(UUID id) {
    return requests.findByIdOptional(id).map(this::accepted);
  }

  /**
   * The booking or refusal that the conversation would have answered with, or 202 while the request
   * is still queued. Needs a transaction.
   */
  Response outcome(UUID id) {
    BookingRequest request = resources.find(BookingRequestApi.TYPE, id);
    return switch (request.status()) {
      case QUEUED -> accepted(request);
      case REFUSED ->
          throw presenter.explain(request.refusal(), request.answers(), request.conversationId());
      case BOOKED -> {
        Document booking =
            BookingApi.BOOKING.present(
                call.view(),
                resources.find(BookingApi.BOOKING, requireNonNull(request.bookingId())));
        yield request.made() ? replies.created(booking) : replies.changed(booking);
      }
    };
  }

  private Response accepted(BookingRequest request) {
    Document document = BookingRequestApi.TYPE.present(call.view(), request);
    Response.ResponseBuilder answer =
        replies
            .answer(202, document)
            .header("Location", document.self().href())
            .header("Retry-After", "1");
    return (isPreferred() ? answer.header("Preference-Applied", "respond-async") : answer).build();
  }

  private boolean isPreferred() {
    return context.request().headers().getAll("Prefer").stream().anyMatch(PREFERENCE.asPredicate());
  }
}
