package dev.frontdesk.booking.schedule.availability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private static final Interval MONDAY = hours("2027-01-11");
  private static final Interval TUESDAY = hours("2027-01-12");
  private static final Interval FRIDAY = hours("2027-01-15");

  @Test
  void hoursThatAreOnlyPublishedFurtherAheadAreNotNew() {
    Timetable before = until("2027-01-14", MONDAY);

    assertThat(until("2027-02-01", MONDAY, TUESDAY, FRIDAY).openedSince(before))
        .containsExactly(TUESDAY);
  }

  @Test
  void allOfANewDoctorsHoursAreNew() {
    assertThat(until("2027-02-01", MONDAY, FRIDAY).openedSince(Timetable.NO_HOURS))
        .containsExactly(MONDAY, FRIDAY);
  }

  private static Timetable until(String date, Interval... periods) {
    return new Timetable(
        true,
        15,
        List.of(periods),
        List.of(),
        Instant.parse(date + "T00:00:00Z"),
        List.of(),
        DoctorLimits.NONE);
  }

  private static Interval hours(String date) {
    return new Interval(Instant.parse(date + "T09:00:00Z"), Instant.parse(date + "T12:00:00Z"));
  }
}
