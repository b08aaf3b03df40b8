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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * The rows under the exclusion constraint: one for each {@link ReservedResource} of a booking.
 *
 * <p>Two conflicting inserts can deadlock under the constraint, so writers lock the doctor and then
 * the patient before they look here. The later writer then reads the earlier one's rows and is
 * refused. The constraint catches whatever these locks would miss.
 */
@Singleton
public final class ReservationRepository {
  private static final UUID NO_BOOKING = new UUID(0, 0);

  private static final String TOUCHING =
      """
      select resource_id, lower(during), upper(during), expires_at from reservation
      where during && tstzrange(?, ?) and booking_id not in (?, ?) and resource_id = %s
      """;

  /**
   * The query for a single resource. PostgreSQL caches its plan, whereas it plans the array form on
   * every call, which takes longer than running it.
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
   * The resources' reservations that overlap the range, except those of a booking that is being
   * moved, and of its replacement or the visit that it replaces.
   */
  public List<Reserved> within(List<UUID> resources, Interval range, @Nullable Booking moving) {
    UUID except = moving == null ? NO_BOOKING : moving.id();
    UUID partner =
        Optional.ofNullable(moving)
            .map(booking -> booking.replaces() == null ? booking.replacement() : booking.replaces())
            .map(Booking::id)
            .orElse(NO_BOOKING);
    return resources.size() == 1
        ? sql.list(
            OF_ONE,
            ReservationRepository::read,
            range.start(),
            range.end(),
            except,
            partner,
            resources.get(0))
        : sql.list(
            OF_SEVERAL,
            ReservationRepository::read,
            resources.toArray(UUID[]::new),
            range.start(),
            range.end(),
            except,
            partner);
  }

  /** Each resource's reserved times in the range. */
  public Map<UUID, List<Interval>> byResource(List<UUID> resources, Interval range) {
    return within(resources, range, null).stream()
        .collect(
            Collectors.groupingBy(
                Reserved::resource, Collectors.mapping(Reserved::time, Collectors.toList())));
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
      releaseLapsed(patient.id(), now);
    }
    return true;
  }

  /** Frees a locked patient from holds that have lapsed, with doctors who may not be locked. */
  void releaseLapsed(UUID patient, Instant now) {
    sql.change("delete from reservation where resource_id = ? and expires_at <= ?", patient, now);
  }

  /** The reservations that overlap any time that the visits need. */
  List<Reserved> inTheWayOf(List<AgreedVisit> visits) {
    List<Map.Entry<ReservedResource, Interval>> needs =
        visits.stream().flatMap(visit -> visit.times().entrySet().stream()).toList();
    // The offset keeps the planner from scanning the table while its statistics say it is small.
    return sql.list(
        """
        select r.* from unnest(?, ?, ?) as wanted(id, first, last), lateral (
          select resource_id, lower(during), upper(during), expires_at from reservation
          where resource_id = wanted.id and during && tstzrange(to_timestamp(first), to_timestamp(last)) offset 0) r
        """,
        ReservationRepository::read,
        needs.stream().map(need -> need.getKey().id()).toArray(UUID[]::new),
        needs.stream().mapToLong(need -> need.getValue().start().getEpochSecond()).toArray(),
        needs.stream().mapToLong(need -> need.getValue().end().getEpochSecond()).toArray());
  }

  /** Reserves each of the booking's resources, in one statement. */
  void reserve(Booking booking) {
    reserveAll(List.of(booking));
  }

  /** The same for a few hundred bookings. Those that block no time get no rows. */
  void reserveAll(List<Booking> bookings) {
    session.flush();
    StringJoiner rows = new StringJoiner(", ");
    List<@Nullable Object> values = new ArrayList<>();
    for (Booking booking : bookings) {
      if (booking.status().blocksTime()) {
        booking
            .reservedTimes()
            .forEach(
                (resource, time) -> {
                  rows.add("(?, ?, tstzrange(?, ?), ?)");
                  Collections.addAll(values, booking.id(), resource.id(), time.start(), time.end());
                  values.add(booking.expiresAt());
                });
      }
    }
    if (!values.isEmpty()) {
      sql.change(
          "insert into reservation (booking_id, resource_id, during, expires_at) values " + rows,
          values.toArray());
    }
  }

  /** Releases the time of all of a clinic's visits that have not begun. */
  void releaseUpcoming(UUID clinic, Instant now) {
    sql.change(
        "delete from reservation where booking_id in (select id" + BookingRepository.UPCOMING + ")",
        clinic,
        now);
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
   * Removes the expiry from a hold's reservations. Fails if a replica whose clock is ahead has
   * already given the patient's time away.
   */
  boolean makeFirm(Booking booking) {
    return sql.change("update reservation set expires_at = null where booking_id = ?", booking.id())
        == booking.reservedTimes().size();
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
