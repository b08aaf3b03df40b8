package dev.frontdesk.booking.diary.slots;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.bookings.OccupancyReader;
import dev.frontdesk.booking.diary.bookings.TakenTimes;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.schedule.availability.Decision;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earliest free starts, reading reservations in growing steps, so that a near time costs
 * little and a far one is still found.
 */
@Singleton
public final class FreeSlotFinder {
  public static final Message NOTHING_FREE = Message.of("booking.slot.no-time-free");

  /** The first step covers this many starts for each that is wanted. */
  private static final int STARTS_TRIED_FIRST = 3;

  private static final Duration SHORTEST_STEP = Duration.ofDays(1);
  private static final Set<SlotObstacle> UNSEEN =
      Set.of(
          SlotObstacle.DAY_FULL,
          SlotObstacle.GROUP_FULL,
          SlotObstacle.NO_ROOM,
          SlotObstacle.OTHER_TYPES,
          SlotObstacle.NOT_RELEASED);

  private final TimetableCache timetables;
  private final OccupancyReader occupancy;
  private final Diary diary;
  private final Clock clock;

  /**
   * A start, and the first of the doctors who has a group to join then, or else who is free.
   *
   * @param seatsLeft for a group type
   */
  public record Slot(Interval time, Doctor doctor, @Nullable Integer seatsLeft) {
    private boolean joins(VisitType type) {
      return seatsLeft != null && seatsLeft < type.capacity();
    }
  }

  /**
   * Some slots.
   *
   * @param next the first free start after them
   * @param opens the date from which the wanted time can be booked, if it is beyond the horizon
   * @param lacksRoom whether the clinic has no room at all of a kind that is needed
   * @param obstacle what keeps the wanted time from one doctor, where a diary would not show it
   */
  public record Found(
      List<Slot> slots,
      @Nullable Instant next,
      @Nullable LocalDate opens,
      boolean lacksRoom,
      @Nullable SlotObstacle obstacle) {
    public static final Found NOTHING = new Found(List.of(), null, null, false, null);

    /** Why there is nothing to choose from, if that is so. */
    public @Nullable Message message() {
      if (lacksRoom) {
        return Message.of("booking.room.none-of-kind");
      }
      if (opens != null) {
        return Message.of("booking.slot.booking-opens", Times.prompt(opens));
      }
      return slots.isEmpty() ? NOTHING_FREE : null;
    }
  }

  FreeSlotFinder(TimetableCache timetables, OccupancyReader occupancy, Diary diary, Clock clock) {
    this.timetables = timetables;
    this.occupancy = occupancy;
    this.diary = diary;
    this.clock = clock;
  }

  /** Ends any lapsed hold that it meets, since the waitlist may have a right to that time. */
  public Found find(
      VisitWish wish,
      List<Doctor> doctors,
      @Nullable Instant from,
      @Nullable Instant until,
      int limit) {
    Instant now = clock.instant();
    Interval range =
        wish.allowedStarts(now)
            .within(
                new Interval(
                    requireNonNullElse(from, Instant.MIN), requireNonNullElse(until, Instant.MAX)));
    if (wish.type().needs().stream()
        .anyMatch(kind -> wish.clinic().rooms().ofKinds(List.of(kind)).isEmpty())) {
      return new Found(List.of(), null, null, true, null);
    }
    Map<Doctor, Timetable> hours = timetables.of(doctors);
    Map<Instant, Slot> found = new TreeMap<>();
    SlotObstacle obstacle = null;
    Duration step = firstStep(hours.values(), range, limit);
    while (!range.isEmpty() && found.size() <= limit) {
      Interval part = range.within(new Interval(range.start(), range.start().plus(step)));
      Occupancy taken = occupancy.occupancy(wish, taken(wish, hours, part, now));
      hours.forEach(
          (doctor, timetable) ->
              wish.availability(doctor, timetable, taken, now)
                  .placements(part, WaivedRules.NONE)
                  .limit(limit + 1L)
                  .forEach(
                      place ->
                          found.merge(
                              place.start(),
                              new Slot(
                                  place.time(),
                                  doctor,
                                  wish.type().isGroup() ? place.seatsLeft() : null),
                              (first, next) ->
                                  first.joins(wish.type()) || !next.joins(wish.type())
                                      ? first
                                      : next)));
      if (doctors.size() == 1 && part.start().equals(from)) {
        Doctor doctor = doctors.get(0);
        obstacle =
            unseen(
                wish.availability(doctor, requireNonNull(hours.get(doctor)), taken, now)
                    .decide(part.start(), WaivedRules.REBOOKING));
      }
      range = new Interval(part.end(), range.end());
      step = step.multipliedBy(2);
    }
    List<Slot> slots = List.copyOf(found.values());
    if (slots.size() > limit) {
      return new Found(
          slots.subList(0, limit), slots.get(limit).time().start(), null, false, obstacle);
    }
    boolean tooFar = from != null && !from.isBefore(wish.allowedStarts(now).end());
    return new Found(
        slots,
        null,
        tooFar ? wish.clinic().bookingOpens(requireNonNull(from), now).orElse(null) : null,
        false,
        obstacle);
  }

  /** Long enough to fill the page, unless more than two thirds of the starts are not free. */
  private static Duration firstStep(Collection<Timetable> doctors, Interval range, int limit) {
    Instant enough =
        doctors.stream()
            .flatMap(
                timetable ->
                    timetable.endOfStarts(range, STARTS_TRIED_FIRST * (limit + 1)).stream())
            .min(Comparator.naturalOrder())
            .orElse(range.end());
    return Collections.max(List.of(SHORTEST_STEP, Duration.between(range.start(), enough)));
  }

  private static @Nullable SlotObstacle unseen(Decision decision) {
    return decision instanceof SlotObstacle obstacle && UNSEEN.contains(obstacle) ? obstacle : null;
  }

  private TakenTimes taken(
      VisitWish wish, Map<Doctor, Timetable> doctors, Interval starts, Instant now) {
    TakenTimes taken = occupancy.read(wish, doctors, starts);
    List<UUID> withLapsedHolds =
        doctors.keySet().stream()
            .map(Doctor::id)
            .filter(taken.withLapsedHolds(now)::contains)
            .sorted()
            .toList();
    return withLapsedHolds.isEmpty()
        ? taken
        : Transactions.join(
            () -> {
              withLapsedHolds.forEach(diary::open);
              return occupancy.read(wish, doctors, starts);
            });
  }
}
