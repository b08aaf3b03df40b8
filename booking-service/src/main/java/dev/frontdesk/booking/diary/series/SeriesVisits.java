package dev.frontdesk.booking.diary.series;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.Series;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A series with all of its visits, earliest first. There is at least one, and they have one
 * patient.
 *
 * @param doctors those who could take them
 */
public record SeriesVisits(Series series, List<Booking> visits, List<Doctor> doctors)
    implements Identified, PatientData {
  @Override
  public UUID id() {
    return series.id();
  }

  /** Grows with every change to a visit. */
  @Override
  public long version() {
    return visits.stream().mapToLong(Booking::version).sum();
  }

  Booking first() {
    return visits.get(0);
  }

  /** Those that are still to take place, and are not over. */
  List<Booking> open(Instant now) {
    return visits.stream()
        .filter(visit -> visit.status(now).isPlanned() && visit.time().end().isAfter(now))
        .toList();
  }

  /** The open visits for which a rule allows the caller. */
  List<Booking> allowed(Viewpoint view, Rule<Booking> rule) {
    return open(view.now()).stream()
        .filter(visit -> rule.check(view, visit) instanceof Verdict.Allowed)
        .toList();
  }

  @Override
  public Stream<Concern> concerns() {
    return first().concerns();
  }
}
