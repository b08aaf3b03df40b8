package dev.frontdesk.hypermedia.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static final DateTimeFormatter RFC_3339 =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssXXX", Locale.ROOT);

  /** From 1850 to 2200. */
  @Property(tries = 5000)
  void anInstantIsPrintedAsTheJdkWould(
      @ForAll @LongRange(min = -3_786_825_600L, max = 7_258_118_400L) long second,
      @ForAll("zones") String zone) {
    Instant instant = Instant.ofEpochSecond(second);

    assertThat(Times.print(instant, ZoneId.of(zone)))
        .isEqualTo(RFC_3339.format(instant.atZone(ZoneId.of(zone))));
  }

  @Provide
  Arbitrary<String> zones() {
    return Arbitraries.of(ZoneId.getAvailableZoneIds());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-28T01:59:07+00:00",
        "2027-12-31T23:05:00-03:30",
        "2027-01-02T08:00:00+12:45",
        "2027-01-02T08:00Z",
        "2027-01-02T08:00:00.1234Z"
      })
  void aPrintedTimeIsReadAsTheStandardParserReadsIt(String text) {
    assertThat(Times.read(text)).hasToString(OffsetDateTime.parse(text).toString());
  }
}
