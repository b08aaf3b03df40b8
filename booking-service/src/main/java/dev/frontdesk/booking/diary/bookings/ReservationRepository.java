package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * The rows under the exclusion constraint: one for each {@link ReservedResource} of a booking.
 *
 * <p>Two conflicting inserts can deadlock under the constraint, so writers lock the rooms, the
 * doctor and the patient before they look here. The later writer then reads the earlier one's rows
 * and is refused. The constraint catches whatever these locks would miss.
 *
 * <p>One seat of a group has the rows of its doctor and rooms. When that seat leaves, another gets
 * them.
 */
@Singleton
public final class ReservationRepository {
  private static final String COLUMNS =
      "booking_id, resource_id, lower(during), upper(during), expires_at, squeezed_in";

  private static final String TOUCHING =
      "select " + COLUMNS + " from taken_time where during && tstzrange(?, ?) and resource_id = %s";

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
  public record Reserved(
      UUID booking, UUID resource, Interval time, @Nullable Instant expiresAt, boolean squeezedIn) {
    public boolean lapsed(Instant now) {
      return expiresAt != null && !now.isBefore(expiresAt);
    }
  }

  ReservationRepository(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  /** The resources' reservations that overlap the range. A doctor's include the squeeze-ins. */
  public List<Reserved> within(List<UUID> resources, Interval range) {
    return sql.list(
        queryFor(resources), ReservationRepository::read, valuesFor(resources, range).toArray());
  }

  /** The same, and in the same query the version of a clinic's copy. */
  List<Reserved> within(List<UUID> resources, Interval range, UUID clinic, LongConsumer version) {
    List<Reserved> found = new ArrayList<>();
    sql.each(
        "select r.*, c.position from clinic c left join ("
            + queryFor(resources)
            + " offset 0) r on true where c.id = ?",
        row -> {
          if (row.isFirst()) {
            version.accept(row.getLong("position"));
          }
          if (row.getObject(1) != null) {
            found.add(read(row));
          }
        },
        Stream.concat(valuesFor(resources, range), Stream.of(clinic)).toArray());
    return found;
  }

  private static String queryFor(List<UUID> resources) {
    return resources.size() == 1 ? OF_ONE : OF_SEVERAL;
  }

  private static Stream<Object> valuesFor(List<UUID> resources, Interval range) {
    return resources.size() == 1
        ? Stream.of(range.start(), range.end(), resources.get(0))
        : Stream.of(resources.toArray(UUID[]::new), range.start(), range.end());
  }

  /**
   * Whether a locked patient is free. Lapsed holds with other doctors are cleared out of the way.
   */
  boolean makeRoomFor(Patient patient, Interval time, @Nullable Booking moving, Instant now) {
    Set<UUID> own =
        moving == null
            ? Set.of()
            : moving.withPartner().map(Booking::id).collect(Collectors.toSet());
    List<Reserved> inTheWay =
        within(List.of(patient.id()), time).stream()
            .filter(each -> !own.contains(each.booking()))
            .toList();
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

  /** The reservations that overlap any of these times of resources. */
  List<Reserved> inTheWayOf(List<Map.Entry<UUID, Interval>> needs) {
    // The offset keeps the planner from scanning the table while its statistics say it is small.
    return sql.list(
        """
        select r.* from unnest(?, ?, ?) as wanted(id, first, last), lateral (select booking_id, resource_id, lower(during), upper(during), expires_at, squeezed_in from taken_time
           where resource_id = wanted.id and during && tstzrange(to_timestamp(first), to_timestamp(last)) offset 0) r
        """,
        ReservationRepository::read,
        needs.stream().map(Map.Entry::getKey).toArray(UUID[]::new),
        needs.stream().mapToLong(need -> need.getValue().start().getEpochSecond()).toArray(),
        needs.stream().mapToLong(need -> need.getValue().end().getEpochSecond()).toArray());
  }

  /** Reserves each of the booking's resources, in one statement. */
  void reserve(Booking booking) {
    reserveAll(List.of(booking));
  }

  /**
   * Reserves them with these rows, which are refused if anything is in the way, even a lapsed hold.
   * Not for a seat or a squeeze-in.
   */
  void reserve(Booking booking, GuardedInsert rows) {
    StringJoiner times = new StringJoiner(", ");
    List<@Nullable Object> values = new ArrayList<>();
    Collections.addAll(values, booking.id(), booking.expiresAt());
    ReservedResource.timesOf(booking)
        .forEach(
            (resource, time) -> {
              rows.require("not exists (" + OF_ONE + ")", time.start(), time.end(), resource.id());
              times.add("(?, tstzrange(?, ?))");
              Collections.addAll(values, resource.id(), time.start(), time.end());
            });
    rows.add(
        "insert into reservation (booking_id, expires_at, resource_id, during) select ?, ?, times.*"
            + " from "
            + GuardedInsert.ALLOWED
            + ", (values "
            + times
            + ") times",
        values.toArray());
  }

  /** Reserves for a few hundred bookings. Those that block no time get no rows. */
  void reserveAll(List<Booking> bookings) {
    reserve(bookings, resource -> true);
  }

  /** Swaps the reservations of some rooms for those that the bookings have now. */
  void swapRooms(List<Booking> bookings, List<UUID> before) {
    sql.change(
        "delete from reservation where booking_id = any (?) and resource_id = any (?)",
        bookings.stream().map(Booking::id).toArray(UUID[]::new),
        before.toArray(UUID[]::new));
    reserve(bookings, resource -> resource.kind() == ReservedResource.Kind.ROOM);
  }

  private void reserve(List<Booking> bookings, Predicate<ReservedResource> wanted) {
    session.flush();
    List<Booking> live =
        bookings.stream().filter(booking -> booking.status().blocksTime()).toList();
    Map<UUID, UUID> holders = holdersOfGroups(live);
    StringJoiner rows = new StringJoiner(", ");
    List<@Nullable Object> values = new ArrayList<>();
    for (Booking booking : live) {
      UUID group = booking.sharing().groupId();
      boolean holdsAll =
          group == null || holders.computeIfAbsent(group, id -> booking.id()).equals(booking.id());
      ReservedResource.timesOf(booking)
          .forEach(
              (resource, time) -> {
                if (wanted.test(resource)
                    && (holdsAll || resource.kind() == ReservedResource.Kind.PATIENT)) {
                  rows.add("(?, ?, tstzrange(?, ?), ?, ?)");
                  Collections.addAll(values, booking.id(), resource.id(), time.start(), time.end());
                  values.add(booking.expiresAt());
                  values.add(
                      resource.kind() == ReservedResource.Kind.SQUEEZE_IN
                          ? booking.doctor().id()
                          : null);
                }
              });
    }
    if (!values.isEmpty()) {
      sql.change(
          "insert into reservation (booking_id, resource_id, during, expires_at, over_doctor_id)"
              + " values "
              + rows,
          values.toArray());
    }
  }

  /** By group, the seat that has its doctor's row. A new group has none yet. */
  private Map<UUID, UUID> holdersOfGroups(List<Booking> bookings) {
    UUID[] groups =
        bookings.stream()
            .map(booking -> booking.sharing().groupId())
            .filter(Objects::nonNull)
            .toArray(UUID[]::new);
    Map<UUID, UUID> holders = new HashMap<>();
    if (groups.length > 0) {
      sql.list(
              "select b.group_id, b.id from booking b where b.group_id = any (?) and exists (select"
                  + " from reservation where booking_id = b.id and resource_id = b.doctor_id offset"
                  + " 0)",
              row -> Map.entry(row.getObject(1, UUID.class), row.getObject(2, UUID.class)),
              (Object) groups)
          .forEach(holder -> holders.put(holder.getKey(), holder.getValue()));
    }
    return holders;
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
        select r.booking_id, r.resource_id, lower(r.during), upper(r.during), r.expires_at, r.squeezed_in
        from booking b join taken_time r on r.booking_id = b.id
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
    List<UUID> kept =
        sql.list(
            "update reservation set expires_at = null where booking_id = ? returning resource_id",
            row -> row.getObject(1, UUID.class),
            booking.id());
    ReservedResource patient =
        new ReservedResource(ReservedResource.Kind.PATIENT, booking.patient().id());
    return kept.contains(patient.id()) || !ReservedResource.timesOf(booking).containsKey(patient);
  }

  void handOver(Booking booking, Patient other) {
    sql.change(
        "update reservation set resource_id = ? where booking_id = ? and resource_id = ?",
        other.id(),
        booking.id(),
        booking.patient().id());
  }

  void release(Booking booking) {
    UUID group = booking.sharing().groupId();
    if (group != null) {
      session.flush();
      sql.change(
          """
          update reservation r set booking_id = heir.id, expires_at = heir.expires_at
          from (select id, expires_at from live_seat where group_id = ? and id <> ?
                order by expires_at desc nulls first limit 1) heir
          where r.booking_id = ? and r.resource_id <> ?
          """,
          group,
          booking.id(),
          booking.id(),
          booking.patient().id());
    }
    sql.change("delete from reservation where booking_id = ?", booking.id());
  }

  private static Reserved read(ResultSet row) throws SQLException {
    return new Reserved(
        row.getObject(1, UUID.class),
        row.getObject(2, UUID.class),
        new Interval(requireNonNull(Sql.instant(row, 3)), requireNonNull(Sql.instant(row, 4))),
        Sql.instant(row, 5),
        row.getBoolean(6));
  }
}
