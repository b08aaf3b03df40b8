package dev.frontdesk.booking.schedule.availability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.fields.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares availability with a reference that keeps one bit for each minute. */
class AvailabilityPropertyTest {
  private static final Instant ORIGIN = Instant.parse("2027-01-11T00:00:00Z");
  private static final int MINUTES = 5 * Times.MINUTES_A_DAY;
  private static final int MARGIN = 100;

  @Property(seed = "20270111", tries = 300)
  void listedMeansBookableAndBookableMeansListed(@ForAll long seed) {
    Random random = new Random(seed);
    int grid = List.of(5, 7, 15, 20, 45, 60).get(random.nextInt(6));
    VisitLength visit =
        new VisitLength(5 + random.nextInt(90), random.nextInt(3) * 5, random.nextInt(3) * 10);
    List<Interval> periods = intervals(random, 6, Times.MINUTES_A_DAY);
    List<Interval> away = intervals(random, 3, 300);
    BitSet takenMinutes = new BitSet();
    List<Interval> taken = new ArrayList<>();
    for (Interval each : intervals(random, 40, 60)) {
      if (!bits(each).intersects(takenMinutes)) {
        takenMinutes.or(bits(each));
        taken.add(each);
      }
    }
    Interval allowed =
        new Interval(
            at(MARGIN + random.nextInt(1000)).plusSeconds(random.nextInt(2)),
            at(MINUTES - random.nextInt(1000)));
    UUID doctor = UUID.randomUUID();
    Occupancy occupancy = new Occupancy();
    taken.forEach(time -> occupancy.add(doctor, time));
    Availability availability =
        new Availability(
            doctor,
            new Timetable(true, grid, periods, away, Instant.MAX, List.of(), DoctorLimits.NONE),
            new ClinicRules(ZoneOffset.UTC, allowed, Rooms.NONE, false),
            new VisitRules(UUID.randomUUID(), visit, List.of(), 1, null),
            occupancy,
            List.of());

    List<Instant> expected =
        IntStream.range(MARGIN, MINUTES)
            .filter(
                minute -> {
                  BitSet needed = bits(minute, minute + visit.minutes());
                  return !at(minute).isBefore(allowed.start())
                      && at(minute).isBefore(allowed.end())
                      && periods.stream()
                          .anyMatch(
                              period ->
                                  (minute - minuteOf(period.start())) % grid == 0
                                      && needed.stream().allMatch(bits(period)::get))
                      && away.stream().noneMatch(off -> bits(off).intersects(needed))
                      && !bits(
                              minute - visit.bufferBeforeMinutes(),
                              minute + visit.minutes() + visit.bufferAfterMinutes())
                          .intersects(takenMinutes);
                })
            .mapToObj(AvailabilityPropertyTest::at)
            .toList();

    int split = random.nextInt(MINUTES);
    assertThat(
            Stream.concat(
                    availability.starts(new Interval(at(0), at(split)), WaivedRules.NONE),
                    availability.starts(new Interval(at(split), at(MINUTES)), WaivedRules.NONE))
                .toList())
        .isEqualTo(expected);
    assertThat(
            IntStream.range(0, MINUTES)
                .mapToObj(AvailabilityPropertyTest::at)
                .filter(start -> availability.decide(start, WaivedRules.NONE) instanceof Placement)
                .toList())
        .isEqualTo(expected);
  }

  private static List<Interval> intervals(Random random, int most, int longest) {
    return random.ints(1 + random.nextInt(most), MARGIN, MINUTES).sorted().boxed().toList().stream()
        .map(start -> new Interval(at(start), at(start + 1 + random.nextInt(longest))))
        .toList();
  }

  private static BitSet bits(Interval interval) {
    return bits(minuteOf(interval.start()), minuteOf(interval.end()));
  }

  private static BitSet bits(int from, int until) {
    BitSet bits = new BitSet();
    bits.set(from, until);
    return bits;
  }

  private static int minuteOf(Instant instant) {
    return (int) Duration.between(ORIGIN, instant).toMinutes();
  }

  private static Instant at(int minute) {
    return ORIGIN.plus(minute, ChronoUnit.MINUTES);
  }
}
