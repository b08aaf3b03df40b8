package dev.frontdesk.client;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the Retry-After header, in both of its spellings. */
final class RetryAfter {
  private static final Pattern SECONDS = Pattern.compile("\\d{1,9}");
  private static final Duration SHORTEST = Duration.ofMillis(100);

  private RetryAfter() {}

  /** Never zero, so that every retry uses up some of the client's patience. */
  static Optional<Duration> of(HttpHeaders headers) {
    return headers
        .firstValue("Retry-After")
        .flatMap(
            value ->
                SECONDS.matcher(value).matches()
                    ? Optional.of(Duration.ofSeconds(Long.parseLong(value)))
                    : until(value, headers))
        .map(wait -> wait.compareTo(SHORTEST) < 0 ? SHORTEST : wait);
  }

  /** A date is measured from the server's own Date header, since the two clocks may differ. */
  private static Optional<Duration> until(String date, HttpHeaders headers) {
    try {
      return headers.firstValue("Date").map(now -> Duration.between(parse(now), parse(date)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static ZonedDateTime parse(String date) {
    return ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME);
  }
}
