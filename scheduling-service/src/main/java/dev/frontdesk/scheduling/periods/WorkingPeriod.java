package dev.frontdesk.scheduling.periods;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * An unbroken stretch of work. It excludes its end, and its start is where the doctor's grid is
 * counted from.
 */
public record WorkingPeriod(Instant start, Instant end) {

  /** The periods that begin from one date to another, both included, in order. */
  public static List<WorkingPeriod> between(
      LocalDate first, LocalDate last, List<WeeklyHours> rota, ZoneRules zone) {
    List<WeeklyHours> current = rota.stream().filter(hours -> !hours.endBefore(first)).toList();
    return first
        .datesUntil(last.plusDays(1))
        .flatMap(date -> on(date, current, zone).stream())
        .toList();
  }

  private static List<WorkingPeriod> on(LocalDate date, List<WeeklyHours> rota, ZoneRules zone) {
    List<WeeklyHours> shifts =
        rota.stream()
            .filter(hours -> hours.beginOn(date))
            .sorted(Comparator.comparingInt(WeeklyHours::start))
            .toList();
    List<WorkingPeriod> periods = new ArrayList<>();
    for (WeeklyHours shift : shifts) {
      Instant start = resolve(date, shift.start(), zone, ZoneOffsetTransition::getOffsetBefore);
      Instant end =
          resolve(date, shift.endFromStartOfDay(), zone, ZoneOffsetTransition::getOffsetAfter);
      int latest = periods.size() - 1;
      if (latest >= 0 && !start.isAfter(periods.get(latest).end)) {
        WorkingPeriod joined = periods.get(latest);
        periods.set(
            latest, new WorkingPeriod(joined.start, end.isAfter(joined.end) ? end : joined.end));
      } else if (end.isAfter(start)) {
        periods.add(new WorkingPeriod(start, end));
      }
    }
    return periods;
  }

  /**
   * A time that the clocks skip becomes the moment of the change. In an hour that they repeat, the
   * caller picks the pass.
   */
  private static Instant resolve(
      LocalDate date,
      int minutes,
      ZoneRules zone,
      Function<ZoneOffsetTransition, ZoneOffset> pass) {
    LocalDateTime local = date.atStartOfDay().plusMinutes(minutes);
    ZoneOffsetTransition change = zone.getTransition(local);
    if (change == null) {
      return local.toInstant(zone.getOffset(local));
    }
    return change.isGap() ? change.getInstant() : local.toInstant(pass.apply(change));
  }
}
