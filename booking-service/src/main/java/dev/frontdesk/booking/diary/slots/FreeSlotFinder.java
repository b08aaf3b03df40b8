package dev.frontdesk.booking.diary.slots;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.bookings.ReservationRepository;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earliest free starts, reading reservations in growing steps, so that a near time costs
 * little and a far one is still found.
 */
@Singleton
public final class FreeSlotFinder {
  public static final Message NOTHING_FREE = Message.of("booking.slot.no-time-free");

  private static final Duration FIRST_STEP = Duration.ofDays(4);

  private final TimetableCache timetables;
  private final ReservationRepository reservations;
  private final Diary diary;
  private final Clock clock;

  /** A start, and the first of the doctors who is free then. */
  public record Slot(Interval time, Doctor doctor) {}

  /**
   * Some slots.
   *
   * @param next the first free start after them
   * @param opens the date from which the wanted time can be booked, if it is beyond the horizon
   */
  public record Found(List<Slot> slots, @Nullable Instant next, @Nullable LocalDate opens) {
    public static final Found NOTHING = new Found(List.of(), null, null);

    /** Why there is nothing to choose from, if that is so. */
    public @Nullable Message message() {
      if (opens != null) {
        return Message.of("booking.slot.booking-opens", Times.prompt(opens));
      }
      return slots.isEmpty() ? NOTHING_FREE : null;
    }
  }

  /**
   * What is looked for.
   *
   * @param moving a booking whose own time counts as free
   */
  public record Wish(
      Clinic clinic, List<Doctor> doctors, VisitLength visit, @Nullable Booking moving) {}

  FreeSlotFinder(
      TimetableCache timetables, ReservationRepository reservations, Diary diary, Clock clock) {
    this.timetables = timetables;
    this.reservations = reservations;
    this.diary = diary;
    this.clock = clock;
  }

  /** Ends any lapsed hold that it meets, since the waitlist may have a right to that time. */
  public Found find(Wish wish, @Nullable Instant from, @Nullable Instant until, int limit) {
    Instant now = clock.instant();
    Interval allowed = wish.clinic().allowedStarts(now);
    Interval range =
        allowed.within(
            new Interval(
                requireNonNullElse(from, Instant.MIN), requireNonNullElse(until, Instant.MAX)));
    Map<Instant, Slot> found = new TreeMap<>();
    Duration step = FIRST_STEP;
    while (!range.isEmpty() && found.size() <= limit) {
      Interval part = range.within(new Interval(range.start(), range.start().plus(step)));
      Map<UUID, List<Interval>> taken = taken(wish, wish.visit().reachOf(part), now);
      for (Doctor doctor : wish.doctors()) {
        new Availability(
                timetables.of(doctor),
                allowed,
                wish.visit(),
                taken.getOrDefault(doctor.id(), List.of()))
            .starts(part)
            .limit(limit + 1L)
            .forEach(start -> found.putIfAbsent(start, new Slot(wish.visit().at(start), doctor)));
      }
      range = new Interval(part.end(), range.end());
      step = step.multipliedBy(2);
    }
    List<Slot> slots = List.copyOf(found.values());
    return slots.size() > limit
        ? new Found(slots.subList(0, limit), slots.get(limit).time().start(), null)
        : new Found(
            slots, null, from == null ? null : wish.clinic().bookingOpens(from, now).orElse(null));
  }

  private Map<UUID, List<Interval>> taken(Wish wish, Interval range, Instant now) {
    List<UUID> doctors = wish.doctors().stream().map(Doctor::id).toList();
    List<ReservationRepository.Reserved> reserved =
        reservations.within(doctors, range, wish.moving());
    List<UUID> withLapsedHolds =
        reserved.stream()
            .filter(each -> each.lapsed(now))
            .map(ReservationRepository.Reserved::resource)
            .distinct()
            .sorted()
            .toList();
    if (!withLapsedHolds.isEmpty()) {
      reserved =
          Transactions.join(
              () -> {
                withLapsedHolds.forEach(diary::open);
                return reservations.within(doctors, range, wish.moving());
              });
    }
    return reserved.stream()
        .collect(
            Collectors.groupingBy(
                ReservationRepository.Reserved::resource,
                Collectors.mapping(ReservationRepository.Reserved::time, Collectors.toList())));
  }
}
