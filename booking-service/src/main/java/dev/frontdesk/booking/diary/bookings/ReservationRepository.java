package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * The rows under the exclusion constraint: one for the doctor, with the buffers, and one for the
 * patient.
 *
 * <p>Writers lock the doctor and then the patient before they look here. So they take turns, a
 * loser learns of the winner by reading, and the constraint is the guarantee and not the queue.
 */
@Singleton
public final class ReservationRepository {
  private static final UUID NO_BOOKING = new UUID(0, 0);

  private static final String TOUCHING =
      """
      select resource_id, lower(during), upper(during), expires_at from reservation
      where during && tstzrange(?, ?) and booking_id <> ? and resource_id = %s
      """;

  /**
   * PostgreSQL keeps its plan for this one. For an array it plans each time, which takes longer
   * than the query.
   */
  private static final String OF_ONE = TOUCHING.formatted("?");

  private static final String OF_SEVERAL =
      "select r.* from unnest(?) as wanted(id), lateral ("
          + TOUCHING.formatted("wanted.id")
          + ") r";

  private final Session session;
  private final Sql sql;

  /**
   * Time that is reserved.
   *
   * @param expiresAt set for a hold
   */
  public record Reserved(UUID resource, Interval time, @Nullable Instant expiresAt) {
    public boolean lapsed(Instant now) {
      return expiresAt != null && !now.isBefore(expiresAt);
    }
  }

  ReservationRepository(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  /**
   * What touches the range, for any of the resources. A booking that is being moved is not in its
   * own way.
   */
  public List<Reserved> within(List<UUID> resources, Interval range, @Nullable Booking moving) {
    UUID except = moving == null ? NO_BOOKING : moving.id();
    return resources.size() == 1
        ? sql.list(
            OF_ONE,
            ReservationRepository::read,
            range.start(),
            range.end(),
            except,
            resources.get(0))
        : sql.list(
            OF_SEVERAL,
            ReservationRepository::read,
            resources.toArray(UUID[]::new),
            range.start(),
            range.end(),
            except);
  }

  /**
   * Whether a locked patient is free. Lapsed holds with other doctors are cleared out of the way.
   */
  boolean makeRoomFor(Patient patient, Interval time, @Nullable Booking moving, Instant now) {
    List<Reserved> inTheWay = within(List.of(patient.id()), time, moving);
    if (!inTheWay.stream().allMatch(reserved -> reserved.lapsed(now))) {
      return false;
    }
    if (!inTheWay.isEmpty()) {
      sql.change(
          "delete from reservation where resource_id = ? and expires_at <= ?", patient.id(), now);
    }
    return true;
  }

  void reserve(Booking booking) {
    session.flush();
    Interval blocked = booking.visit().blocksAt(booking.start());
    sql.change(
        "insert into reservation (booking_id, resource_id, during, expires_at) values (?, ?,"
            + " tstzrange(?, ?), ?), (?, ?, tstzrange(?, ?), ?)",
        booking.id(),
        booking.doctor().id(),
        blocked.start(),
        blocked.end(),
        booking.expiresAt(),
        booking.id(),
        booking.patient().id(),
        booking.start(),
        booking.time().end(),
        booking.expiresAt());
  }

  /** The same for many, by their stored rows. Those that block no time get none. */
  void reserveAll(List<UUID> bookings) {
    session.flush();
    sql.change(
        """
        insert into reservation (booking_id, resource_id, during, expires_at)
        select b.id, r.resource_id, r.during, b.expires_at from booking b, lateral (values
          (b.doctor_id, tstzrange(b.starts_at - make_interval(mins => b.buffer_before_minutes),
            b.ends_at + make_interval(mins => b.buffer_after_minutes))),
          (b.patient_id, tstzrange(b.starts_at, b.ends_at))) as r (resource_id, during)
        where b.id = any (?) and b.status not in ('CANCELLED', 'DECLINED', 'EXPIRED')
        """,
        (Object) bookings.toArray(UUID[]::new));
  }

  /**
   * Those of a clinic's visits that have begun and could still touch a later one. A visit and each
   * buffer last a day at most.
   */
  List<Reserved> begunBy(UUID clinic, Instant now) {
    return sql.list(
        """
        select r.resource_id, lower(r.during), upper(r.during), r.expires_at
        from booking b join reservation r on r.booking_id = b.id
        where b.clinic_id = ? and b.starts_at between ? and ?
        """,
        ReservationRepository::read,
        clinic,
        now.minus(Duration.ofDays(3)),
        now);
  }

  /**
   * Makes a hold's reservations lasting. Fails if a replica whose clock is ahead has already given
   * the patient's time away.
   */
  boolean makeFirm(Booking booking) {
    return sql.change("update reservation set expires_at = null where booking_id = ?", booking.id())
        == 2;
  }

  void handOver(Booking booking, Patient other) {
    sql.change(
        "update reservation set resource_id = ? where booking_id = ? and resource_id = ?",
        other.id(),
        booking.id(),
        booking.patient().id());
  }

  void release(Booking booking) {
    sql.change("delete from reservation where booking_id = ?", booking.id());
  }

  private static Reserved read(ResultSet row) throws SQLException {
    return new Reserved(
        row.getObject(1, UUID.class),
        new Interval(requireNonNull(Sql.instant(row, 2)), requireNonNull(Sql.instant(row, 3))),
        Sql.instant(row, 4));
  }
}
