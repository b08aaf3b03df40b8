package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Transactions;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Gives committed events their positions. Call it outside any transaction. */
@Singleton
public final class EventPublisher {

  private final AdvisoryLocks locks;
  private final FeedRepository entries;
  private final Event<EventsPublished> published;
  private final Clock clock;

  EventPublisher(
      AdvisoryLocks locks, FeedRepository entries, Event<EventsPublished> published, Clock clock) {
    this.locks = locks;
    this.entries = entries;
    this.published = published;
    this.clock = clock;
  }

  /** Publishes the oldest events of each clinic, and tells whether more may be left. */
  public boolean publish() {
    return entries.anyWaiting()
        && Transactions.call(this::publishBatch) >= FeedRepository.PER_CLINIC;
  }

  private int publishBatch() {
    locks.take("feed");
    long head = entries.head();
    int count = entries.appendWaiting(head, clock.instant());
    if (count > 0) {

      published.fire(new EventsPublished(head, head + count));
    }
    return count;
  }
}
