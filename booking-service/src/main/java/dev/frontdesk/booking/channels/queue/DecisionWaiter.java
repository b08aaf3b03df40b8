package dev.frontdesk.booking.channels.queue;

import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Lets callers wait for their requests. Any replica may decide one, so it asks the database, once
 * for all who wait.
 */
@Singleton
final class DecisionWaiter {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

  private final Sql sql;
  private final Map<UUID, CompletableFuture<UUID>> waiting = new ConcurrentHashMap<>();

  DecisionWaiter(Sql sql) {
    this.sql = sql;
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

  void callTheDecided() {
    Object ids = waiting.keySet().toArray(new UUID[0]);
    if (!waiting.isEmpty()) {
      sql.list(
              "select id from booking_request where id = any (?) and status <> 'QUEUED'",
              row -> row.getObject(1, UUID.class),
              ids)
          .forEach(
              id ->
                  Optional.ofNullable(waiting.remove(id)).ifPresent(future -> future.complete(id)));
    }
  }
}
