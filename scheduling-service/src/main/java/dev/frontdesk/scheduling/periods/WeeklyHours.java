package dev.frontdesk.scheduling.periods;

import dev.frontdesk.hypermedia.fields.Times;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wall-clock hours that repeat by week.
 *
 * @param start minutes after midnight
 * @param end minutes after midnight; not after the start means the next day
 */
public record WeeklyHours(
    List<DayOfWeek> days,
    int start,
    int end,
    @Nullable LocalDate firstDate,
    @Nullable LocalDate lastDate,
    int everyWeeks) {
  public WeeklyHours {
    days = days.stream().sorted().toList();
  }

  public boolean endBefore(LocalDate date) {
    return lastDate != null && date.isAfter(lastDate);
  }

  public boolean beginOn(LocalDate date) {
    if (!days.contains(date.getDayOfWeek()) || endBefore(date)) {
      return false;
    }
    // Weeks are counted as elapsed and not by number, because some years have 53.
    return firstDate == null
        || (!date.isBefore(firstDate)
            && ChronoUnit.WEEKS.between(firstDate.with(DayOfWeek.MONDAY), date) % everyWeeks == 0);
  }

  /** The end, in minutes after the midnight before the start. */
  int endFromStartOfDay() {
    return end > start ? end : end + Times.MINUTES_A_DAY;
  }
}
