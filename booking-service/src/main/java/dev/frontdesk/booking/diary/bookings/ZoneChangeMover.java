package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.kit.store.Sql;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Moves a clinic's upcoming visits when its clocks change, so that each keeps the time that its
 * patient was told. All let go of their reservations first, so none is in another's way.
 */
@Singleton
final class ZoneChangeMover {
  /** How many bookings are in memory at once. */
  private static final int BATCH = 500;

  private static final String UPCOMING =
      " from booking where clinic_id = ? and starts_at > ? and status not in ('CANCELLED',"
          + " 'DECLINED', 'EXPIRED')";

  private final Session session;
  private final Sql sql;
  private final Diary diary;
  private final ReservationRepository reservations;
  private final BookingEventLog log;
  private final Clock clock;

  ZoneChangeMover(
      Session session,
      Sql sql,
      Diary diary,
      ReservationRepository reservations,
      BookingEventLog log,
      Clock clock) {
    this.session = session;
    this.sql = sql;
    this.diary = diary;
    this.reservations = reservations;
    this.log = log;
    this.clock = clock;
  }

  void moveVisits(@Observes @Priority(1) ClocksChanged change) {
    UUID clinic = change.clinic();
    sql.list(
            "select distinct doctor_id from booking where clinic_id = ? and status = 'HELD'",
            row -> row.getObject(1, UUID.class),
            clinic)
        .forEach(diary::open);
    session.flush();
    session.clear();
    session.setJdbcBatchSize(BATCH);

    Instant now = clock.instant();
    List<ZoneChangePlan.Upcoming> upcoming =
        sql.list(
            "select id, doctor_id, patient_id, starts_at, ends_at, buffer_before_minutes,"
                + " buffer_after_minutes, status = 'HELD', lost_clock_time"
                + UPCOMING,
            row -> read(row, change),
            clinic,
            now);
    sql.change(
        "delete from reservation where booking_id in (select id" + UPCOMING + ")", clinic, now);
    ZoneChangePlan plan = new ZoneChangePlan();
    reservations.begunBy(clinic, now).forEach(stays -> plan.take(stays.resource(), stays.time()));

    List<ZoneChangePlan.Place> places = plan.place(upcoming, change, now);
    for (int first = 0; first < places.size(); first += BATCH) {
      move(places.subList(first, Math.min(first + BATCH, places.size())));
    }
  }

  private void move(List<ZoneChangePlan.Place> places) {
    List<UUID> ids = places.stream().map(place -> place.upcoming().id()).toList();
    session.findMultiple(Booking.class, ids);
    places.forEach(place -> move(session.find(Booking.class, place.upcoming().id()), place));
    reservations.reserveAll(ids);
    session.clear();
  }

  private void move(Booking booking, ZoneChangePlan.Place place) {
    if (!place.keepsClockTime() && place.upcoming().hold()) {
      diary.withdraw(booking);
      return;
    }
    Instant before = booking.start();
    if (!place.start().equals(before)) {
      booking.shiftTo(place.start());
      log.record(
          EventType.BOOKING_RESCHEDULED,
          booking,
          Actor.SYSTEM,
          event -> event.movedFrom(booking.doctor().id(), before));
    }
    if (place.keepsClockTime()) {
      booking.haveClockTime();
    } else if (BookingStatus.PLANNED.contains(booking.status())) {
      booking.loseClockTime(place.upcoming().told());
      log.record(EventType.BOOKING_NEEDS_ATTENTION, booking, Actor.SYSTEM);
    }
  }

  private static ZoneChangePlan.Upcoming read(ResultSet row, ClocksChanged change)
      throws SQLException {
    Instant start = requireNonNull(Sql.instant(row, 4));
    int minutes = (int) Duration.between(start, requireNonNull(Sql.instant(row, 5))).toMinutes();
    String lost = row.getString(9);
    return new ZoneChangePlan.Upcoming(
        row.getObject(1, UUID.class),
        row.getObject(2, UUID.class),
        row.getObject(3, UUID.class),
        new VisitLength(minutes, row.getInt(6), row.getInt(7)),
        start,
        lost == null ? change.before().reading(start) : LocalDateTime.parse(lost),
        row.getBoolean(8));
  }
}
