package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.kit.operations.ShutdownDrain;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** This replica's long polls. They hold no thread or connection, and one query serves them all. */
@Singleton
final class LongPolls {
  private final FeedRepository entries;
  private final ShutdownDrain drain;
  private final Map<CompletableFuture<Boolean>, Wish> waiting = new ConcurrentHashMap<>();

  private record Wish(FeedClinics clinics, long after) {}

  LongPolls(FeedRepository entries, ShutdownDrain drain) {
    this.drain = drain;
    this.entries = entries;
  }

  /**
   * Completes with true once the clinics have an event after the position, or else with false when
   * the time is up.
   */
  CompletableFuture<Boolean> await(FeedClinics clinics, long after, Duration atMost) {
    CompletableFuture<Boolean> news = new CompletableFuture<>();
    waiting.put(news, new Wish(clinics, after));
    return news.completeOnTimeout(false, atMost.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Ends the polls that have news, whichever replica published it. */
  void wake() {
    waiting.keySet().removeIf(CompletableFuture::isDone);
    Map<CompletableFuture<Boolean>, Wish> asked = Map.copyOf(waiting);
    if (drain.hasBegun()) {
      // The clients' next polls go to a replica that keeps running.
      asked.keySet().forEach(news -> news.complete(false));
      return;
    }
    if (asked.isEmpty()) {
      return;
    }
    long from = asked.values().stream().mapToLong(Wish::after).min().orElseThrow();
    Map<UUID, Long> latest = Transactions.call(() -> entries.latestAfter(from));
    long seen = latest.values().stream().reduce(from, Math::max);
    asked.forEach(
        (news, wish) -> {
          if (latest.entrySet().stream()
              .anyMatch(
                  each ->
                      wish.clinics().includes(each.getKey()) && each.getValue() > wish.after())) {
            news.complete(true);
          } else {
            // The next look need not go over other clinics' events again.
            waiting.replace(news, new Wish(wish.clinics(), Math.max(wish.after(), seen)));
          }
        });
  }

  int count() {
    return waiting.size();
  }
}
