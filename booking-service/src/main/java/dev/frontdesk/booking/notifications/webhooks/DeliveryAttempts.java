package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.notifications.feed.EventsPublished;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** The only writer of deliveries. */
@Singleton
final class DeliveryAttempts {
  static final Duration KEPT_FOR = Duration.ofDays(30);

  private static final int DROPPED_AT_ONCE = 10_000;

  private final AdvisoryLocks locks;
  private final IdGenerator ids;
  private final Clock clock;
  private final DeliveryRepository deliveries;

  DeliveryAttempts(
      AdvisoryLocks locks, IdGenerator ids, Clock clock, DeliveryRepository deliveries) {
    this.locks = locks;
    this.ids = ids;
    this.clock = clock;
    this.deliveries = deliveries;
  }

  void queue(@Observes EventsPublished published) {
    deliveries.addFirstAttempts(published, clock.instant());
  }

  /**
   * Locks one webhook's deliveries until the transaction ends. Take it before locking the webhook's
   * row.
   */
  void lock(UUID webhook) {
    locks.take("webhook " + webhook);
  }

  /** Ends an attempt, and plans the next if it failed. */
  void end(Delivery delivery, DeliveryOutcome outcome, Instant sentAt) {
    delivery.end(outcome, sentAt);
    if (!outcome.succeeded()) {
      // Hibernate inserts before it updates, and only one may be pending.
      deliveries.flush();
      RetryBackoff.after(
              delivery.attempt(), clock.instant(), delivery.giveUpAt(), ThreadLocalRandom.current())
          .ifPresent(due -> deliveries.persist(delivery.next(ids.next(), due)));
    }
  }

  /** The pending attempt for the same event and webhook, due now. */
  Delivery retry(Delivery any) {
    lock(any.webhook().id());
    Delivery latest = deliveries.latestLike(any).orElseThrow(CurrentCall::notFound);
    if (latest.status() == Delivery.State.PENDING) {
      latest.hasten(clock.instant());
      return latest;
    }
    Delivery next = latest.next(ids.next(), clock.instant());
    deliveries.persist(next);
    return next;
  }

  @Scheduled(every = "6h", delayed = "3m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void dropOld() {
    boolean more = true;
    while (more) {
      more =
          Transactions.call(
              () ->
                  deliveries.deleteDueBefore(clock.instant().minus(KEPT_FOR), DROPPED_AT_ONCE)
                      == DROPPED_AT_ONCE);
    }
  }
}
