package dev.frontdesk.hypermedia.fields;

import static dev.frontdesk.hypermedia.Damage.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Damage;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;

class TimesPropertyTest {
  private static final Instant EARLIEST = Instant.parse("1849-12-30T00:00:00Z");
  private static final Instant LATEST = Instant.parse("2201-01-03T00:00:00Z");

  /** The database rounds what is finer, so two times could become one, and a cursor holds less. */
  @Property(seed = SEED, tries = 5000)
  void aMomentIsRefusedOrCanBeStoredExactly(
      @ForAll("texts") String text, @ForAll("zones") ZoneId zone) {
    List<Instant> ends;
    try {
      DateOrTime moment = DateOrTime.parse(text);
      assertThat(DateOrTime.parse(moment.toString())).isEqualTo(moment);
      ends = List.of(moment.asStart(zone), moment.asEnd(zone));
    } catch (InvalidValueException refusal) {
      assertThat(refusal.detail()).hasSizeBetween(10, 200);
      return;
    }
    assertThat(ends)
        .isSorted()
        .allSatisfy(
            end ->
                assertThat(end)
                    .isBetween(EARLIEST, LATEST)
                    .isEqualTo(end.truncatedTo(ChronoUnit.MILLIS)));
  }

  /** From 1851 to 2199, which includes the offsets with seconds from before standard time. */
  @Property(seed = SEED)
  void aMomentThatTheServerWritesIsReadAsTheSameInstant(
      @ForAll @LongRange(min = -3_755_289_600L, max = 7_226_582_400L) long second,
      @ForAll("zones") ZoneId zone) {
    Instant instant = Instant.ofEpochSecond(second);

    assertThat(DateOrTime.parse(DateOrTime.of(instant, zone).toString()).exactly(zone))
        .isEqualTo(instant);
  }

  @Property(seed = SEED, tries = 3000)
  void aDateATimeOfDayOrAZoneIsRefusedOrComesBack(
      @ForAll("types") ValueType<?> type, @ForAll("texts") String text) {
    check(type, text);
  }

  private static <T> void check(ValueType<T> type, String text) {
    T value;
    try {
      value = type.reader().apply(TextNode.valueOf(text));
    } catch (InvalidValueException refusal) {
      assertThat(refusal.detail()).hasSizeBetween(10, 200);
      return;
    }
    assertThat(type.reader().apply(type.writer().apply(value))).isEqualTo(value);
  }

  @Provide
  Arbitrary<ValueType<?>> types() {
    return Arbitraries.of(Times.date(), Times.timeOfDay(), Times.zone());
  }

  @Provide
  Arbitrary<ZoneId> zones() {
    return Arbitraries.of(new TreeSet<>(ZoneId.getAvailableZoneIds())).map(ZoneId::of);
  }

  @Provide
  Arbitrary<String> texts() {
    return Damage.to(
        List.of(
            "2027-03-28T02:30:00.123456789+01:00",
            "2027-10-31 02:30",
            "1850-01-01T00:00+18:00",
            "2200-12-31T23:59:59-1800",
            "2200-12-31",
            "2011-12-30",
            "+999999999-12-31",
            "0000-01-01",
            "24:00",
            "Europe/London"),
        "0",
        "1",
        "2",
        "6",
        "9",
        ":",
        ".",
        "+",
        "Z",
        "T");
  }
}
