package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.messages.SentMessageRepository;
import dev.frontdesk.booking.support.contract.BookingConfig;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/**
 * Deletes the entries of the access log, and the copies of messages, that are older than the
 * operator keeps them.
 */
@Singleton
final class Retention {
  private static final int BATCH = 10_000;

  private final AccessEntryRepository entries;
  private final SentMessageRepository messages;
  private final AdvisoryLocks locks;
  private final BookingConfig config;
  private final Clock clock;

  Retention(
      AccessEntryRepository entries,
      SentMessageRepository messages,
      AdvisoryLocks locks,
      BookingConfig config,
      Clock clock) {
    this.entries = entries;
    this.messages = messages;
    this.locks = locks;
    this.config = config;
    this.clock = clock;
  }

  @Scheduled(every = "1h", delayed = "3m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void deleteOld() {
    Instant oldest = clock.instant().minus(Duration.ofDays(config.accessLogDays()));
    boolean more = config.accessLogDays() > 0;
    while (more) {
      more =
          Transactions.call(
              () ->
                  locks.tryTake("access log retention")
                      && (entries.deleteSomeBefore(oldest, BATCH)
                          || messages.deleteSomeBefore(oldest, BATCH)));
    }
  }
}
