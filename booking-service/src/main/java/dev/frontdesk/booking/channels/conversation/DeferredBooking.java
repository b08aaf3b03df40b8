package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.BookingCommand;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;

/** Accepts a complete command now, and decides it later. The queue implements this. */
public interface DeferredBooking {
  /** Whether the caller or the operator wants the present request deferred. */
  boolean isWanted();

  /** Stores the command in the present transaction, and answers with 202. */
  Response defer(BookingCommand command);

  /** The answer for a request that was stored under this id, if one was. */
  Optional<Response> replay(UUID id);
}
