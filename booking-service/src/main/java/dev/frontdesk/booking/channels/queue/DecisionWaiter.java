package dev.frontdesk.booking.channels.queue;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Lets callers wait until their queued requests are decided. Any replica may decide one, so this
 * polls the database, with one query for all waiting callers.
 */
@Singleton
final class DecisionWaiter {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

  private final Map<UUID, CompletableFuture<UUID>> waiting = new ConcurrentHashMap<>();

  private final BookingRequestRepository requests;

  DecisionWaiter(BookingRequestRepository requests) {
    this.requests = requests;
  }

  /** Gives the id back when the request is decided, or after a few seconds. */
  CompletableFuture<UUID> waitFor(UUID id) {
    CompletableFuture<UUID> shared =
        waiting.computeIfAbsent(
            id,
            same ->
                new CompletableFuture<UUID>()
                    .completeOnTimeout(id, LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS));
    return shared.whenComplete((same, failure) -> waiting.remove(id, shared)).copy();
  }

  void wakeDecided() {

    if (!waiting.isEmpty()) {
      requests
          .decidedAmong(waiting.keySet())
          .forEach(
              id ->
                  Optional.ofNullable(waiting.remove(id)).ifPresent(future -> future.complete(id)));
    }
  }
}
