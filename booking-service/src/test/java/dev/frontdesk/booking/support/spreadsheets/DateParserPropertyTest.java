package dev.frontdesk.booking.support.spreadsheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.WithNull;

class DateParserPropertyTest {
  private static final String SEED = "20270111";
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @Property(seed = SEED, tries = 5000)
  void anyCellIsRefusedOrIsWithinTheYearsThatFormsTake(
      @ForAll("cells") String cell, @ForAll @WithNull(0.3) DateOrder order) {
    DateParser dates = new DateParser(order, 2027);
    new DateOrderDetector().note(cell, 2);
    try {
      assertThat(dates.birthDate(cell).getYear()).isBetween(1850, 2200);
    } catch (InvalidValueException refusal) {
      assertThat(refusal.detail()).hasSizeBetween(10, 200);
    }
    try {
      assertThat(dates.moment(cell).in(BERLIN).atZone(BERLIN).getYear()).isBetween(1849, 2201);
    } catch (InvalidValueException refusal) {
      assertThat(refusal.detail()).hasSizeBetween(10, 200);
    }
  }

  @Property(seed = SEED)
  void aDateComesBackFromEachSpelling(
      @ForAll @IntRange(min = -40_000, max = 20_000) int day,
      @ForAll("spellings") String spelling) {
    LocalDate date = LocalDate.ofEpochDay(day);
    String cell = DateTimeFormatter.ofPattern(spelling, Locale.ENGLISH).format(date);
    DateOrder order = spelling.startsWith("M") ? DateOrder.MDY : DateOrder.DMY;

    assertThat(new DateParser(order, 2027).birthDate(cell)).isEqualTo(date);
  }

  @Provide
  Arbitrary<String> spellings() {
    return Arbitraries.of(
        "uuuu-MM-dd",
        "uuuuMMdd",
        "d.M.uuuu",
        "dd/MM/uuuu",
        "M/d/uuuu",
        "d-MMM-uuuu",
        "MMMM d, uuuu",
        "EEEE, d MMMM uuuu",
        "uuuu-MM-dd' 00:00:00.000'");
  }

  @Provide
  Arbitrary<String> cells() {
    return Combinators.combine(
            Arbitraries.of(
                "2027-03-28T02:30:00.5+01:00",
                "31.12.2200 23:59",
                "Tue, 5th January 27 at 12 p.m. GMT",
                "2/29/2028 10h15",
                "18500101 0:00 -1800",
                "0000-00-00",
                "9999-12-31 24:00",
                "46392.5"),
            Arbitraries.integers().between(0, 999),
            Arbitraries.of(0, 1, 2, 4),
            Arbitraries.of(
                "", "0", "3", "9", "-", ".", ":", " ", "t", "p", "may", "\0", "\uD800", "٣", "İ"),
            Arbitraries.of(1, 1, 1, 1, 2, 4, 25, 50_000))
        .as(
            (good, place, length, piece, times) -> {
              int at = place % (good.length() + 1);
              return new StringBuilder(good)
                  .replace(at, at + length, piece.repeat(times))
                  .toString();
            });
  }
}
