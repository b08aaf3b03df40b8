package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the clinic has, or once had, at the patient, doctor and start of each of a batch of
 * rows.
 */
@Singleton
final class VisitHistoryRepository {
  // The offset keeps the planner from joining whole tables while its statistics say that they are
  // small.
  private static final String LOOK_UP =
      """
      select here.stored, here.held, here.live, here.was_booked
          or exists (select from event e where e.imported and e.booking_id is not null
            and e.patient_id = w.patient and e.starts_at = w.start and e.doctor_id = w.doctor offset 0)
          or exists (select from event e where e.booking_id = w.id
            and e.patient_id = w.patient and e.previous_starts_at = w.start offset 0)
      from (select *, to_timestamp(second) as start
        from unnest(?, ?, ?, ?) with ordinality as given(patient, doctor, second, id, place)) w,
      lateral (
        select count(*) > 0 as stored,
          bool_or(b.status = 'HELD' and b.expires_at > ?) as held,
          bool_or(b.status not in ('HELD', 'CANCELLED', 'DECLINED', 'EXPIRED')) as live,
          bool_or(exists (select from event e where e.booking_id = b.id and e.event_type = 'booking.booked' offset 0)) as was_booked
        from booking b where b.patient_id = w.patient and b.starts_at = w.start and b.doctor_id = w.doctor) here
      order by w.place
      """;

  private final Sql sql;

  /**
   * What makes a row the same visit as another.
   *
   * @param start in seconds since 1970
   */
  record Key(UUID patient, UUID doctor, long start) {}

  /**
   * A row to look for.
   *
   * @param id the booking's, if the row is from an export
   */
  record Sought(Key key, @Nullable UUID id) {}

  /**
   * What is stored for a key.
   *
   * @param stored whether there is a booking in any status
   * @param held whether one is a hold that is still open
   * @param live whether one blocks time, and is no hold
   * @param once whether one was booked and has been called off, or was imported or exported and has
   *     moved
   */
  record History(boolean stored, boolean held, boolean live, boolean once) {}

  VisitHistoryRepository(Sql sql) {
    this.sql = sql;
  }

  /** One for each row, in their order. */
  List<History> find(List<Sought> rows, Instant now) {
    return sql.list(
        LOOK_UP,
        row ->
            new History(row.getBoolean(1), row.getBoolean(2), row.getBoolean(3), row.getBoolean(4)),
        rows.stream().map(row -> row.key().patient()).toArray(UUID[]::new),
        rows.stream().map(row -> row.key().doctor()).toArray(UUID[]::new),
        rows.stream().mapToLong(row -> row.key().start()).toArray(),
        rows.stream().map(Sought::id).toArray(UUID[]::new),
        now);
  }
}
