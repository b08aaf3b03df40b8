package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.TakenVisit;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the table {@code booking} as doctors have it, with each group as one visit. */
@Singleton
public final class DoctorVisitRepository {
  /**
   * One seat of each group has the doctor's reservation. A visit that is in the middle of a move
   * has none, and so does not count.
   */
  private static final String VISITS =
      """
      select b.id, coalesce(b.group_id, b.replaces_id, b.id), b.doctor_id, b.visit_type_id, b.starts_at, b.ends_at,
        b.buffer_before_minutes, b.buffer_after_minutes, seats.taken, b.room_ids, least(b.expires_at, seats.expiry)
      from booking b,
        lateral (select count(*), min(expires_at) from live_seat where group_id = b.group_id) as seats(taken, expiry)
      where exists (select from reservation r where r.booking_id = b.id and r.resource_id in (b.doctor_id, b.id) offset 0)
        and b.doctor_id = any (?) and
      """;

  private final Sql sql;

  /**
   * A visit or a group.
   *
   * @param booking the one that has its reservations
   * @param expiresAt when its first hold lapses
   */
  public record Stored(UUID booking, TakenVisit visit, @Nullable Instant expiresAt) {
    boolean lapsed(Instant now) {
      return expiresAt != null && !now.isBefore(expiresAt);
    }
  }

  DoctorVisitRepository(Sql sql) {
    this.sql = sql;
  }

  List<Stored> startingIn(Collection<UUID> doctors, Interval range) {
    return sql.list(
        VISITS + "b.starts_at >= ? and b.starts_at < ?",
        DoctorVisitRepository::read,
        doctors.toArray(UUID[]::new),
        range.start(),
        range.end());
  }

  List<Stored> groupsAt(Collection<UUID> doctors, List<Instant> starts) {
    return sql.list(
        VISITS
            + "b.group_id is not null and b.starts_at = any (array(select to_timestamp(second) from"
            + " unnest(?) as wanted(second)))",
        DoctorVisitRepository::read,
        doctors.toArray(UUID[]::new),
        starts.stream().mapToLong(Instant::getEpochSecond).toArray());
  }

  /**
   * Of a visit type's groups that are not over, the one with the most seats taken. No visit is
   * longer than a day.
   */
  public Optional<TakenVisit> fullestGroup(Collection<UUID> doctors, UUID type, Instant now) {
    return sql.first(
        VISITS
            + "b.group_id is not null and b.visit_type_id = ? and b.starts_at > ? and b.ends_at > ?"
            + " order by seats.taken desc, b.starts_at limit 1",
        row -> read(row).visit(),
        doctors.toArray(UUID[]::new),
        type,
        now.minus(Duration.ofDays(1)),
        now);
  }

  long seatsTaken(UUID group) {
    return sql.first(
            "select count(*) from live_seat where group_id = ?", row -> row.getLong(1), group)
        .orElseThrow();
  }

  static List<UUID> ids(@Nullable Array column) throws SQLException {
    return column == null ? List.of() : List.of((UUID[]) column.getArray());
  }

  private static Stored read(ResultSet row) throws SQLException {
    Instant start = requireNonNull(Sql.instant(row, 5));
    int minutes = (int) Duration.between(start, requireNonNull(Sql.instant(row, 6))).toMinutes();
    return new Stored(
        row.getObject(1, UUID.class),
        new TakenVisit(
            row.getObject(2, UUID.class),
            row.getObject(3, UUID.class),
            row.getObject(4, UUID.class),
            start,
            new VisitLength(minutes, row.getInt(7), row.getInt(8)),
            row.getInt(9),
            ids(row.getArray(10))),
        Sql.instant(row, 11));
  }
}
