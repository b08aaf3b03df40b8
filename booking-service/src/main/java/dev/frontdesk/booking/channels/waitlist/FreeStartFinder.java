package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.OccupancyReader;
import dev.frontdesk.booking.diary.bookings.TakenTimes;
import dev.frontdesk.booking.diary.bookings.TimeFreed;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Finds the starts that those who wait could be offered. It locks the doctor. A lapsed hold counts
 * as taken here, since its time is offered when it is ended.
 */
@Singleton
final class FreeStartFinder {
  private final WaitlistEntryRepository entries;
  private final OccupancyReader occupancy;
  private final ScheduleLookup schedule;
  private final Clock clock;

  FreeStartFinder(
      WaitlistEntryRepository entries,
      OccupancyReader occupancy,
      ScheduleLookup schedule,
      Clock clock) {
    this.entries = entries;
    this.occupancy = occupancy;
    this.schedule = schedule;
    this.clock = clock;
  }

  /**
   * The freed doctor's starts, and then those of the colleagues for whom a freed room may have made
   * some.
   */
  List<FreeStarts> after(TimeFreed freed) {
    Doctor own = freed.doctor();
    List<Doctor> colleagues =
        freed.withRooms()
            ? entries.wantedWithRooms(
                schedule.activeDoctors(own.clinicId()).stream()
                    .filter(doctor -> !doctor.id().equals(own.id()))
                    .toList(),
                clock.instant())
            : List.of();
    return Stream.concat(
            Stream.of(
                find(own, (wish, timetable) -> List.of(openedBy(freed.time(), wish, timetable)))),
            colleagues.stream()
                .map(
                    doctor ->
                        find(
                            doctor,
                            (wish, timetable) ->
                                wish.type().needs().isEmpty()
                                    ? List.of()
                                    : List.of(wish.length().startsNeeding(freed.time())))))
        .filter(free -> !free.isEmpty())
        .toList();
  }

  /**
   * The starts whose visit would overlap new hours. Buffers are ignored: a start that reaches the
   * new hours only with its buffer was already free.
   */
  FreeStarts in(Doctor doctor, List<Interval> hours) {
    return find(
        doctor,
        (wish, timetable) ->
            Intervals.union(
                hours.stream()
                    .map(new VisitLength(wish.length().minutes(), 0, 0)::startsNeeding)
                    .toList(),
                List.of()));
  }

  /** Under a daily limit, one visit less may open any start of its date. */
  private static Interval openedBy(Interval freed, VisitWish wish, Timetable timetable) {
    Interval near = wish.length().startsNeeding(freed);
    return isLimited(wish, timetable) ? near.wholeDates(wish.clinic().zone()) : near;
  }

  private static boolean isLimited(VisitWish wish, Timetable timetable) {
    return wish.type().hasDailyLimit() || timetable.limits().maxPerDay() != null;
  }

  private FreeStarts find(Doctor doctor, BiFunction<VisitWish, Timetable, List<Interval>> ranges) {
    Instant now = clock.instant();
    List<VisitWish> wishes = entries.wishesFor(schedule.clinic(doctor.clinicId()), doctor, now);
    if (wishes.isEmpty()) {
      return new FreeStarts(doctor, Map.of());
    }
    Timetable timetable = schedule.lockUnderSameClocks(doctor);
    Map<FreeStarts.Need, List<Instant>> byNeed = new HashMap<>();
    for (VisitWish wanted : wishes) {
      List<Interval> starts = ranges.apply(wanted, timetable);
      if (starts.isEmpty()) {
        continue;
      }
      VisitWish wish =
          dependsOnItsVisit(wanted, starts, timetable)
              ? wanted
              : new VisitWish(
                  wanted.clinic(), wanted.type(), wanted.length(), false, false, null, false);
      byNeed.computeIfAbsent(
          FreeStarts.Need.of(wish),
          need -> {
            TakenTimes taken =
                occupancy.read(
                    wish,
                    Map.of(doctor, timetable),
                    new Interval(starts.get(0).start(), starts.get(starts.size() - 1).end()));
            Availability availability =
                wish.availability(doctor, timetable, occupancy.occupancy(wish, taken), now);
            return starts.stream()
                .flatMap(range -> availability.starts(range, WaivedRules.OFFER))
                .filter(now::isBefore)
                .toList();
          });
    }
    return new FreeStarts(doctor, byNeed);
  }

  /** Most visits are nowhere near, so that their entries can share one search. */
  private static boolean dependsOnItsVisit(
      VisitWish wish, List<Interval> starts, Timetable timetable) {
    Booking visit = wish.moving();
    if (visit == null) {
      return false;
    }
    Interval own = visit.visit().blocksAt(visit.start());
    return starts.stream()
        .map(wish.length()::reachOf)
        .anyMatch(
            (isLimited(wish, timetable) ? own.wholeDates(wish.clinic().zone()) : own)::overlaps);
  }
}
