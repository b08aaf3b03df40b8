package dev.frontdesk.booking.notifications.feed;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads RFC 7240's {@code wait} preference. One that cannot be read is ignored, as the RFC says.
 */
final class WaitPreference {
  /** Below the gateway's idle timeout. */
  private static final long MAX_SECONDS = 60;

  private static final Pattern WAIT =
      Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?([0-9]{1,18})\"?\\s*(?:$|[,;])");

  private WaitPreference() {}

  static Duration of(@Nullable String prefer) {
    Matcher wait = WAIT.matcher(requireNonNullElse(prefer, ""));
    return Duration.ofSeconds(
        wait.find() ? Math.min(Long.parseLong(wait.group(1)), MAX_SECONDS) : 0);
  }
}
