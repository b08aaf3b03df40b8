package dev.frontdesk.booking.channels.conversation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes the last step of a conversation now, and decides it later. */
public interface DeferredBooking {

  /**
   * A conversation with nothing left to ask.
   *
   * @param answers what {@link OneStep#book} takes
   */
  record Complete(
      UUID clinic, @Nullable UUID patient, ObjectNode answers, @Nullable UUID transaction) {}

  /** Whether the caller or the operator wants the present request deferred. */
  boolean isWanted();

  /** Stores the request in the present transaction, and answers for it. */
  Response defer(Complete complete);

  /** The answer for a request that was stored under this id, if one was. */
  Optional<Response> replay(UUID id);
}
