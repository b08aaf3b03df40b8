package dev.frontdesk.identity.outbox;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** The table {@code queued_mail}. */
@Singleton
final class QueuedMailRepository {
  record Item(UUID id, String encrypted, Instant queuedAt) {}

  private final Sql sql;

  QueuedMailRepository(Sql sql) {
    this.sql = sql;
  }

  void add(Item item) {
    sql.change(
        "insert into queued_mail (id, encrypted, queued_at, send_after) values (?, ?, ?, ?)",
        item.id(),
        item.encrypted(),
        item.queuedAt(),
        item.queuedAt());
  }

  /**
   * Takes the mail that has waited longest. It is due again at the given time, unless it is
   * removed.
   */
  Optional<Item> claim(Instant now, Instant retryAt) {
    return sql.first(
        """
        update queued_mail set send_after = ?
        where id = (select id from queued_mail where send_after <= ? order by send_after limit 1 for update skip locked)
        returning id, encrypted, queued_at
        """,
        row ->
            new Item(
                row.getObject(1, UUID.class),
                row.getString(2),
                requireNonNull(Sql.instant(row, 3))),
        retryAt,
        now);
  }

  void remove(Item item) {
    sql.change("delete from queued_mail where id = ?", item.id());
  }
}
