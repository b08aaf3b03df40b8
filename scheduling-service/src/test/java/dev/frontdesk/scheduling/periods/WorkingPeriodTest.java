package dev.frontdesk.scheduling.periods;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkingPeriodTest {
  private static final List<DayOfWeek> EVERY_DAY = List.of(DayOfWeek.values());

  @Test
  void eachDateUsesItsOwnOffset() {
    WeeklyHours mondays =
        new WeeklyHours(List.of(DayOfWeek.MONDAY), minute("08:30"), minute("12:00"), null, null, 1);

    assertThat(periods("America/Toronto", "2027-11-01", "2027-11-08", mondays))
        .containsExactly(
            "2027-11-01T12:30:00Z 2027-11-01T16:00:00Z",
            "2027-11-08T13:30:00Z 2027-11-08T17:00:00Z");
  }

  @Test
  void theMissingHourShortensAPeriod() {
    assertThat(on("Europe/Berlin", "2027-03-28", daily("01:00", "04:00")))
        .containsExactly("2027-03-28T00:00:00Z 2027-03-28T02:00:00Z");
  }

  @Test
  void aShiftInsideTheMissingHourGivesNothing() {
    assertThat(on("Europe/Berlin", "2027-03-28", daily("02:00", "02:30"))).isEmpty();
  }

  @Test
  void aStartInTheMissingHourBecomesTheMomentOfTheChange() {
    assertThat(on("Europe/Berlin", "2027-03-28", daily("02:30", "04:00")))
        .containsExactly("2027-03-28T01:00:00Z 2027-03-28T02:00:00Z");
  }

  @Test
  void theRepeatedHourLengthensAPeriod() {
    assertThat(on("Europe/Berlin", "2027-10-31", daily("01:00", "04:00")))
        .containsExactly("2027-10-30T23:00:00Z 2027-10-31T03:00:00Z");
  }

  @Test
  void inTheRepeatedHourAStartIsTheFirstPassAndAnEndTheSecond() {
    assertThat(on("Europe/Berlin", "2027-10-31", daily("02:15", "02:45")))
        .containsExactly("2027-10-31T00:15:00Z 2027-10-31T01:45:00Z");
  }

  @Test
  void anEndNotAfterTheStartIsOnTheNextDay() {
    assertThat(on("Europe/Madrid", "2027-01-08", daily("22:00", "02:00")))
        .containsExactly("2027-01-08T21:00:00Z 2027-01-09T01:00:00Z");
    assertThat(on("Europe/Madrid", "2027-01-08", daily("21:00", "24:00")))
        .containsExactly("2027-01-08T20:00:00Z 2027-01-08T23:00:00Z");
    assertThat(on("Europe/Madrid", "2027-01-08", daily("08:00", "08:00")))
        .containsExactly("2027-01-08T07:00:00Z 2027-01-09T07:00:00Z");
  }

  @Test
  void shiftsThatTouchOrOverlapAreOnePeriod() {
    assertThat(
            on(
                "UTC",
                "2027-01-08",
                daily("14:00", "15:00"),
                daily("10:00", "12:00"),
                daily("09:00", "10:00"),
                daily("10:30", "11:00")))
        .containsExactly(
            "2027-01-08T09:00:00Z 2027-01-08T12:00:00Z",
            "2027-01-08T14:00:00Z 2027-01-08T15:00:00Z");
  }

  @Test
  void alternateWeeksKeepTheirRhythmThroughAYearOf53() {
    WeeklyHours hours =
        new WeeklyHours(
            List.of(DayOfWeek.MONDAY),
            minute("09:00"),
            minute("10:00"),
            LocalDate.parse("2032-12-20"),
            null,
            2);

    assertThat(
            LocalDate.parse("2032-12-01")
                .datesUntil(LocalDate.parse("2033-01-20"))
                .filter(hours::beginOn)
                .map(LocalDate::toString))
        .containsExactly("2032-12-20", "2033-01-03", "2033-01-17");
  }

  @Test
  void weeksAreCountedFromTheWeekOfTheFirstDate() {
    WeeklyHours hours =
        new WeeklyHours(
            List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
            minute("09:00"),
            minute("10:00"),
            LocalDate.parse("2027-01-06"),
            LocalDate.parse("2027-01-18"),
            2);

    assertThat(
            LocalDate.parse("2027-01-01")
                .datesUntil(LocalDate.parse("2027-02-28"))
                .filter(hours::beginOn)
                .map(LocalDate::toString))
        .containsExactly("2027-01-08", "2027-01-18");
  }

  @Test
  void aDayThatAZoneSkippedHasNoPeriod() {
    assertThat(on("Pacific/Apia", "2011-12-30", daily("09:00", "17:00"))).isEmpty();
  }

  private static WeeklyHours daily(String start, String end) {
    return new WeeklyHours(EVERY_DAY, minute(start), minute(end), null, null, 1);
  }

  private static int minute(String time) {
    return Integer.parseInt(time.substring(0, 2)) * 60 + Integer.parseInt(time.substring(3));
  }

  private static List<String> on(String zone, String date, WeeklyHours... rota) {
    return periods(zone, date, date, rota);
  }

  private static List<String> periods(String zone, String first, String last, WeeklyHours... rota) {
    return WorkingPeriod.between(
            LocalDate.parse(first),
            LocalDate.parse(last),
            List.of(rota),
            ZoneId.of(zone).getRules())
        .stream()
        .map(period -> period.start() + " " + period.end())
        .toList();
  }
}
