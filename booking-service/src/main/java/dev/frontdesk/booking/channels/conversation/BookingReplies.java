package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Answers with the booking that a command led to. All but {@link #bookedQuickly} need the command's
 * transaction.
 */
@Singleton
public final class BookingReplies {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final IdempotencyKeys keys;
  private final QuickBookingAttempt quickly;

  BookingReplies(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      IdempotencyKeys keys,
      QuickBookingAttempt quickly) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.keys = keys;
    this.quickly = quickly;
  }

  /** Tries the command without a transaction. Nothing means that it must be decided in one. */
  public Optional<Response> bookedQuickly(
      ResourceType<Booking> type, Supplier<BookingCommand> command) {
    return quickly
        .book(command)
        .map(booking -> replies.created(type.present(call.view(), booking)));
  }

  /** The id of what an earlier request with the same Idempotency-Key made. */
  public Optional<UUID> madeEarlier() {
    return keys.earlier().map(IdempotencyKeys.Made::id);
  }

  /** 201 for a new booking and 200 for a repeat. Remembers it for the request's Idempotency-Key. */
  public Response booked(ResourceType<Booking> type, BookingService.Outcome outcome) {
    keys.remember(new IdempotencyKeys.Made(outcome.booking().id(), Json.object()));
    Document booking = type.present(call.view(), outcome.booking());
    return outcome.made() ? replies.created(booking) : replies.changed(booking);
  }

  /** Answers a repeated request with 201 again, and shows the booking as it is now. */
  public Response replay(ResourceType<Booking> type, UUID booking) {
    return replies.created(type.present(call.view(), resources.find(type, booking)));
  }
}
