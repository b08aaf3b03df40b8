package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What narrows a doctor's hours. Where shifts overlap, a start is open if either opens it.
 *
 * @param shifts all of the hours, or none if no shift has a rule
 * @param releasedAt the moment that {@code releaseHours} count from. It is moved on in the
 *     transaction that keeps the released starts for the waitlist, so nobody gets them earlier
 */
public record DoctorLimits(@Nullable Integer maxPerDay, List<Shift> shifts, Instant releasedAt) {
  public static final DoctorLimits NONE = new DoctorLimits(null, List.of(), Instant.EPOCH);

  /** Stands for every visit type that no shift names. */
  private static final UUID OTHER_TYPE = new UUID(0, 0);

  public DoctorLimits releasedBy(Instant now) {
    return new DoctorLimits(maxPerDay, shifts, now.truncatedTo(ChronoUnit.SECONDS));
  }

  /** Whether a limit that was in force is higher now, or gone. */
  public static boolean isRaised(@Nullable Integer before, @Nullable Integer after) {
    return before != null && (after == null || after > before);
  }

  boolean take(UUID type, Interval visit) {
    return shifts.isEmpty() || cover(type, visit, shift -> Instant.MAX);
  }

  boolean haveReleased(UUID type, Interval visit) {
    return shifts.isEmpty() || cover(type, visit, shift -> shift.releasedUntil(releasedAt));
  }

  /** The types that shifts tell apart. */
  Stream<UUID> types() {
    return Stream.concat(
        Stream.of(OTHER_TYPE), shifts.stream().flatMap(shift -> shift.visitTypes().stream()));
  }

  /** The hours in which patients can start such a visit, out of all of them. */
  List<Interval> openFor(UUID type, List<Interval> periods) {
    return shifts.isEmpty()
        ? periods
        : shifts.stream()
            .filter(shift -> shift.takes(type))
            .flatMap(
                shift -> {
                  Interval released = new Interval(Instant.MIN, shift.releasedUntil(releasedAt));
                  return shift.periods().stream().map(released::within);
                })
            .toList();
  }

  private boolean cover(UUID type, Interval visit, Function<Shift, Instant> openUntil) {
    List<Interval> open = new ArrayList<>();
    for (Shift shift : shifts) {
      if (shift.takes(type)) {
        Instant until = openUntil.apply(shift);
        Timetable.near(shift.periods(), visit).stream()
            .filter(period -> period.within(visit).start().isBefore(until))
            .forEach(open::add);
      }
    }
    return Intervals.minus(List.of(visit), open).isEmpty();
  }
}
