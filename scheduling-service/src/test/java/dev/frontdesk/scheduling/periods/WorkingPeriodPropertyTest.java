package dev.frontdesk.scheduling.periods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Compares the periods with a reference that reads the wall clock at every minute. Each seed is one
 * zone, and a rota around that zone's next clock change.
 */
class WorkingPeriodPropertyTest {
  private static final int SHIFT_STEP = 15;

  @TestFactory
  Stream<DynamicTest> inEveryZoneADoctorWorksExactlyWhenTheWallClockSaysSo() {
    Map<Character, List<String>> zones =
        new TreeMap<>(
            ZoneId.getAvailableZoneIds().stream()
                .sorted()
                .collect(Collectors.groupingBy(zone -> zone.charAt(0))));
    return zones.entrySet().stream()
        .map(
            group ->
                DynamicTest.dynamicTest(
                    "zones from " + group.getKey(),
                    () ->
                        group
                            .getValue()
                            .forEach(zone -> check(ZoneId.of(zone), new Random(zone.hashCode())))));
  }

  private static void check(ZoneId zone, Random random) {
    Instant from = Instant.parse("2027-01-01T00:00:00Z").plus(random.nextInt(365), ChronoUnit.DAYS);
    ZoneOffsetTransition change = zone.getRules().nextTransition(from);
    LocalDate middle = LocalDate.ofInstant(change == null ? from : change.getInstant(), zone);
    List<WeeklyHours> rota =
        Stream.generate(() -> randomHours(random, middle)).limit(1 + random.nextInt(4)).toList();
    List<LocalDate> dates = middle.minusDays(1).datesUntil(middle.plusDays(2)).toList();
    Instant origin = dates.get(0).minusDays(1).atStartOfDay(zone).toInstant();
    List<LocalDateTime> wallClock =
        IntStream.range(0, 7 * Times.MINUTES_A_DAY)
            .mapToObj(minute -> LocalDateTime.ofInstant(origin.plusSeconds(60L * minute), zone))
            .toList();

    for (LocalDate date : dates) {
      BitSet expected = new BitSet();
      rota.stream()
          .filter(hours -> beginsByCounting(hours, date))
          .forEach(hours -> markByWallClock(expected, wallClock, date, hours));
      BitSet actual = new BitSet();
      List<WorkingPeriod> periods =
          WorkingPeriod.between(date, date, rota, ZoneRulesSnapshot.of(zone).rules());
      periods.forEach(
          period ->
              actual.set(
                  (int) Duration.between(origin, period.start()).toMinutes(),
                  (int) Duration.between(origin, period.end()).toMinutes()));

      assertThat(actual).as("%s on %s with %s", zone, date, rota).isEqualTo(expected);
      assertThat(periods)
          .as("one period for each unbroken stretch")
          .hasSize((int) expected.stream().filter(minute -> !expected.get(minute - 1)).count());
    }
  }

  /**
   * From the first minute at which the clock has reached the start, to the last at which it passes
   * the end.
   */
  private static void markByWallClock(
      BitSet minutes, List<LocalDateTime> wallClock, LocalDate date, WeeklyHours hours) {
    LocalDateTime start = date.atStartOfDay().plusMinutes(hours.start());
    LocalDateTime end =
        (hours.end() > hours.start() ? date : date.plusDays(1))
            .atStartOfDay()
            .plusMinutes(hours.end());
    int first =
        IntStream.range(0, wallClock.size())
            .filter(minute -> !wallClock.get(minute).isBefore(start))
            .min()
            .orElseThrow();
    int last =
        IntStream.range(1, wallClock.size())
            .filter(
                minute ->
                    wallClock.get(minute).equals(end)
                        || (wallClock.get(minute - 1).isBefore(end)
                            && wallClock.get(minute).isAfter(end)))
            .max()
            .orElseThrow();
    minutes.set(first, last);
  }

  private static boolean beginsByCounting(WeeklyHours hours, LocalDate date) {
    if (date.isBefore(hours.firstDate())
        || date.isAfter(hours.lastDate())
        || !hours.days().contains(date.getDayOfWeek())) {
      return false;
    }
    long mondaysSince =
        hours
            .firstDate()
            .plusDays(1)
            .datesUntil(date.plusDays(1))
            .filter(day -> day.getDayOfWeek() == DayOfWeek.MONDAY)
            .count();
    return mondaysSince % hours.everyWeeks() == 0;
  }

  private static WeeklyHours randomHours(Random random, LocalDate around) {
    // Most clock changes are in the small hours, so half of all times are too.
    int steps = (random.nextBoolean() ? 5 * 60 : Times.MINUTES_A_DAY) / SHIFT_STEP;
    List<DayOfWeek> days =
        Stream.of(DayOfWeek.values()).filter(day -> random.nextInt(5) > 0).toList();
    return new WeeklyHours(
        days,
        random.nextInt(steps) * SHIFT_STEP,
        random.nextInt(steps + 1) * SHIFT_STEP,
        around.minusDays(random.nextInt(400)),
        around.plusDays(random.nextInt(10)),
        random.nextInt(4) > 0 ? 1 : 2 + random.nextInt(2));
  }
}
