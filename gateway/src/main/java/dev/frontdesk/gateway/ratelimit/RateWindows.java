package dev.frontdesk.gateway.ratelimit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Counts requests by key, in windows that open with a key's first request. When it is full, the
 * keys that are used least are forgotten.
 */
final class RateWindows {
  static final Duration LENGTH = Duration.ofMinutes(1);

  private final Cache<String, Window> open;

  /** One key's requests so far. */
  record Window(long used, Instant end) {
    /** Rounded up, so that a client that waits this long is let in. */
    long secondsLeft(Instant now) {
      return Duration.between(now, end).plusSeconds(1).minusNanos(1).toSeconds();
    }
  }

  RateWindows(int maxKeys) {
    open =
        Caffeine.newBuilder()
            .maximumSize(maxKeys)
            .expireAfterWrite(LENGTH)
            .executor(Runnable::run)
            .build();
  }

  Window count(String key, Instant now) {
    return open.asMap()
        .compute(
            key,
            (same, known) -> {
              Window window = current(known, now);
              return new Window(window.used() + 1, window.end());
            });
  }

  /** Undoes one count, unless its window has been replaced since. */
  void takeBack(String key, Window counted) {
    open.asMap()
        .computeIfPresent(
            key,
            (same, known) ->
                known.end().equals(counted.end())
                    ? new Window(known.used() - 1, known.end())
                    : known);
  }

  long size() {
    open.cleanUp();
    return open.estimatedSize();
  }

  private static Window current(@Nullable Window known, Instant now) {
    return known != null && now.isBefore(known.end()) ? known : new Window(0, now.plus(LENGTH));
  }
}
