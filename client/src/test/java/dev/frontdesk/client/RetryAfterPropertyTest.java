package dev.frontdesk.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RetryAfterPropertyTest {
  private static final String SEED = "14";

  @Property(seed = SEED)
  void anyHeadersGiveAWaitAboveZeroOrNone(
      @ForAll("values") String retryAfter, @ForAll("values") String date) {
    assertThat(RetryAfter.of(headers(retryAfter, date)).map(Duration::toMillis).orElse(1L))
        .isPositive();
  }

  @Property(seed = SEED, tries = 200)
  void bothSpellingsMeanTheSame(@ForAll @IntRange(min = 1, max = 999_999_999) int seconds) {
    assertThat(RetryAfter.of(headers(Integer.toString(seconds), "")))
        .contains(Duration.ofSeconds(seconds));
    assertThat(RetryAfter.of(headers(date(seconds), date(0))))
        .contains(Duration.ofSeconds(seconds));
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(20),
        Arbitraries.longs().map(Object::toString),
        Arbitraries.integers().map(RetryAfterPropertyTest::date),
        Arbitraries.integers().map(year -> "31 Dec " + year + " 24:00:60 GMT"));
  }

  private static String date(int seconds) {
    return DateTimeFormatter.RFC_1123_DATE_TIME.format(
        Instant.ofEpochSecond(seconds).atZone(ZoneOffset.UTC));
  }

  private static HttpHeaders headers(String retryAfter, String date) {
    return HttpHeaders.of(
        Map.of("Retry-After", List.of(retryAfter), "Date", List.of(date)), (name, value) -> true);
  }
}
