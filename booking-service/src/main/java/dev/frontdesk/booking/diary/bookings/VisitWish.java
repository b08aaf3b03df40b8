package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.ClinicRules;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a time is looked for, and for whom.
 *
 * @param staff whether the clinic's staff ask
 * @param ofSeries whether the visit belongs to a series, which staff may book past the horizon
 * @param moving the booking that gets the time, so that its own counts as free
 * @param keepsItsTime whether that booking stays until a replacement is accepted
 */
public record VisitWish(
    Clinic clinic,
    VisitType type,
    VisitLength length,
    boolean staff,
    boolean ofSeries,
    @Nullable Booking moving,
    boolean keepsItsTime) {
  /** A new visit of the usual length. */
  public static VisitWish of(Clinic clinic, VisitType type, boolean staff) {
    return new VisitWish(clinic, type, type.visit(), staff, false, null, false);
  }

  /** Another time for a booking. */
  public static VisitWish toMove(Booking booking, boolean staff, boolean keepsItsTime) {
    return new VisitWish(
        booking.clinic(),
        booking.visitType(),
        booking.visit(),
        staff,
        booking.series() != null,
        booking,
        keepsItsTime);
  }

  public Interval allowedStarts(Instant now) {
    return staff && ofSeries ? clinic.allowedSeriesStarts(now) : clinic.allowedStarts(now);
  }

  public Availability availability(
      Doctor doctor, Timetable timetable, Occupancy taken, Instant now) {
    return new Availability(
        doctor.id(),
        timetable,
        new ClinicRules(clinic.zone(), allowedStarts(now), clinic.rooms(), staff),
        type.rules(length),
        taken,
        moving == null ? List.of() : moving.sharing().rooms());
  }

  /** The visit that keeps its time while the wished one waits to replace it. */
  @Nullable Booking staying() {
    return moving == null || keepsItsTime ? moving : moving.replaces();
  }

  /** The bookings that give up their time once the wished one is stored. */
  Stream<Booking> leaving() {
    return moving == null
        ? Stream.empty()
        : Stream.concat(
            Stream.ofNullable(keepsItsTime ? null : moving),
            Stream.ofNullable(moving.replacement()));
  }
}
