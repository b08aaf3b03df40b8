package dev.frontdesk.booking.desk.overview;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.OccupancyReader;
import dev.frontdesk.booking.diary.bookings.ReservationRepository;
import dev.frontdesk.booking.diary.bookings.TakenTimes;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.notifications.feed.FeedRepository;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.Placement;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicSnapshot;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a clinic's diary with the same few queries, however many doctors it has. */
@Singleton
final class DiaryReader {
  private final BookingRepository bookings;
  private final OccupancyReader occupancy;
  private final TimetableCache timetables;
  private final FeedRepository feed;

  DiaryReader(
      BookingRepository bookings,
      OccupancyReader occupancy,
      TimetableCache timetables,
      FeedRepository feed) {
    this.bookings = bookings;
    this.occupancy = occupancy;
    this.timetables = timetables;
    this.feed = feed;
  }

  DiaryApi.Revision revision(ClinicSnapshot snapshot) {
    UUID clinic = snapshot.clinic().id();
    return new DiaryApi.Revision(
        clinic, Long.toHexString(snapshot.position() + feed.latestOf(clinic)));
  }

  DiaryApi.Days read(ClinicSnapshot snapshot, DateRange range, @Nullable Doctor only, Instant now) {
    // First, so that a change which the queries below miss shows as a new revision.
    DiaryApi.Revision revision = revision(snapshot);
    Clinic clinic = snapshot.clinic();
    List<Doctor> doctors = only == null ? List.copyOf(snapshot.doctors().values()) : List.of(only);
    List<UUID> ids = doctors.stream().map(Doctor::id).toList();
    Interval time = new Interval(range.start(clinic.zone()), range.end(clinic.zone()));
    List<Booking> visits = bookings.during(clinic, ids, time, DiaryApi.MOST_VISITS + 1);
    if (visits.size() > DiaryApi.MOST_VISITS) {
      throw tooLarge();
    }
    List<Doctor> working =
        doctors.stream()
            .filter(doctor -> doctor.active() && !snapshot.offeredBy(List.of(doctor)).isEmpty())
            .toList();
    Map<Doctor, Timetable> hours = timetables.of(working);
    Function<Doctor, List<VisitType>> types =
        doctor ->
            firstTypes(snapshot.offeredBy(List.of(doctor)), requireNonNull(hours.get(doctor)));
    // A visit and each of its buffers last a day at most.
    TakenTimes stored =
        occupancy.read(
            clinic,
            working.stream().map(types).flatMap(List::stream).toList(),
            hours,
            new Interval(
                time.start().minus(Duration.ofDays(1)), time.end().plus(Duration.ofDays(2))));
    Occupancy taken = stored.occupancy();
    List<DiaryApi.FreeTime> free = new ArrayList<>();
    int starts = 0;
    for (Doctor doctor : working) {
      List<VisitType> own = types.apply(doctor);
      VisitWish wish = VisitWish.of(clinic, own.get(0), true);
      Timetable timetable = requireNonNull(hours.get(doctor));
      Availability availability = wish.availability(doctor, timetable, taken, now);
      free.add(
          new DiaryApi.FreeTime(
              doctor,
              wish.type(),
              own.stream()
                  .map(
                      type ->
                          VisitWish.of(clinic, type, true)
                              .availability(doctor, timetable, taken, now))
                  .flatMap(each -> each.starts(time, WaivedRules.NONE))
                  .sorted()
                  .distinct()
                  .toList(),
              time.contains(now) ? walkIn(now, wish, availability, stored, timetable) : null));
      starts += free.get(free.size() - 1).starts().size();
      if (starts > DiaryApi.MOST_FREE_STARTS) {
        throw tooLarge();
      }
    }
    return new DiaryApi.Days(
        clinic,
        range,
        only == null ? null : only.id(),
        revision,
        visits.stream().filter(visit -> visit.status(now).blocksTime()).toList(),
        free,
        clinic.bookingOpens(time.start(), now).orElse(null));
  }

  /** The first type that is offered, and then the first that each shift takes. */
  private static List<VisitType> firstTypes(List<VisitType> offered, Timetable timetable) {
    return Stream.concat(
            Stream.of(offered.get(0)),
            timetable.limits().shifts().stream()
                .flatMap(shift -> offered.stream().filter(type -> shift.takes(type.id())).limit(1)))
        .distinct()
        .toList();
  }

  private static ProblemException tooLarge() {
    return Problems.INVALID_QUERY.at(
        DiaryApi.DOCTOR.name(),
        Messages.get("booking.desk.too-large", DiaryApi.MOST_VISITS, DiaryApi.MOST_FREE_STARTS));
  }

  /** The first free moment today is now, or comes just after something that is in the way. */
  private static @Nullable Instant walkIn(
      Instant now,
      VisitWish wish,
      Availability availability,
      TakenTimes taken,
      Timetable timetable) {
    Interval today =
        new Interval(
            now.truncatedTo(ChronoUnit.MINUTES),
            new Interval(now, now).wholeDates(wish.clinic().zone()).end());
    Stream<Interval> inTheWay =
        Stream.of(
                taken.reserved().stream().map(ReservationRepository.Reserved::time),
                timetable.away().stream(),
                wish.clinic().rooms().ofKinds(wish.type().needs()).stream()
                    .flatMap(room -> room.away().stream()))
            .flatMap(some -> some);
    return Stream.concat(
            Stream.of(today.start()),
            inTheWay.map(
                busy -> busy.end().plus(Duration.ofMinutes(wish.length().bufferBeforeMinutes()))))
        .filter(today::contains)
        .sorted()
        .distinct()
        .filter(
            start ->
                !timetable.inTimeOff(wish.length().blocksAt(start))
                    && availability.decide(start, WaivedRules.OVERRIDE) instanceof Placement)
        .findFirst()
        .orElse(null);
  }
}
