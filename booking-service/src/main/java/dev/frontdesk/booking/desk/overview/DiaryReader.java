package dev.frontdesk.booking.desk.overview;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.ReservationRepository;
import dev.frontdesk.booking.notifications.feed.FeedRepository;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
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
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a clinic's diary with the same few queries, however many doctors it has. */
@Singleton
final class DiaryReader {
  private final BookingRepository bookings;
  private final ReservationRepository reservations;
  private final TimetableCache timetables;
  private final FeedRepository feed;

  DiaryReader(
      BookingRepository bookings,
      ReservationRepository reservations,
      TimetableCache timetables,
      FeedRepository feed) {
    this.bookings = bookings;
    this.reservations = reservations;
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
    // A visit and each of its buffers last a day at most.
    Map<UUID, List<Interval>> taken =
        reservations.byResource(
            ids,
            new Interval(
                time.start().minus(Duration.ofDays(1)), time.end().plus(Duration.ofDays(2))));
    List<DiaryApi.FreeTime> free = new ArrayList<>();
    int starts = 0;
    for (Doctor doctor : doctors) {
      List<VisitType> types = snapshot.offeredBy(List.of(doctor));
      if (doctor.active() && !types.isEmpty()) {
        VisitLength visit = types.get(0).visit();
        Timetable timetable = timetables.of(doctor);
        List<Interval> own = taken.getOrDefault(doctor.id(), List.of());
        free.add(
            new DiaryApi.FreeTime(
                doctor,
                types.get(0),
                new Availability(timetable, clinic.allowedStarts(now), visit, own)
                    .starts(time)
                    .toList(),
                time.contains(now) ? walkIn(now, clinic.zone(), visit, own, timetable) : null));
        starts += free.get(free.size() - 1).starts().size();
        if (starts > DiaryApi.MOST_FREE_STARTS) {
          throw tooLarge();
        }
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

  private static ProblemException tooLarge() {
    return Problems.INVALID_QUERY.at(
        DiaryApi.DOCTOR.name(),
        Messages.get("booking.desk.too-large", DiaryApi.MOST_VISITS, DiaryApi.MOST_FREE_STARTS));
  }

  private static @Nullable Instant walkIn(
      Instant now, ZoneId zone, VisitLength visit, List<Interval> taken, Timetable timetable) {
    Instant start = now.truncatedTo(ChronoUnit.MINUTES);
    for (Interval busy : Intervals.union(taken, timetable.away())) {
      if (busy.overlaps(visit.blocksAt(start))) {
        start = busy.end().plus(Duration.ofMinutes(visit.bufferBeforeMinutes()));
      }
    }
    return LocalDate.ofInstant(start, zone).equals(LocalDate.ofInstant(now, zone)) ? start : null;
  }
}
