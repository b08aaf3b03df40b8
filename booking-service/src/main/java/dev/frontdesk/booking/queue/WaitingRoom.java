package dev.frontdesk.booking.queue;

import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.hibernate.Session;

/**
 * Lets callers wait for their requests. Any replica may decide one, so it asks the database, once
 * for all who wait.
 */
@Singleton
final class WaitingRoom {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);
  private static final int IDS_A_QUERY = 1000;

  private final Session session;
  private final Map<UUID, CompletableFuture<UUID>> waiting = new ConcurrentHashMap<>();

  WaitingRoom(Session session) {
    this.session = session;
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

  /** Requests are decided oldest first, so it asks about the oldest. */
  void callTheDecided() {
    List<UUID> ids = waiting.keySet().stream().sorted().limit(IDS_A_QUERY).toList();
    if (!ids.isEmpty()) {
      Transactions.call(
              () ->
                  session
                      .createSelectionQuery(
                          "select id from BookingRequest where id in :ids and status <> QUEUED",
                          UUID.class)
                      .setParameter("ids", ids)
                      .getResultList())
          .forEach(
              id ->
                  Optional.ofNullable(waiting.remove(id)).ifPresent(future -> future.complete(id)));
    }
  }
}
