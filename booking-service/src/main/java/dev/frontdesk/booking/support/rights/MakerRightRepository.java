package dev.frontdesk.booking.support.rights;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Records which of its creator's rights a thing, such as a webhook or a secret URL, depends on.
 * Every method joins the present transaction.
 */
@Singleton
public final class MakerRightRepository {
  private static final Duration CHECKED_EVERY = Duration.ofDays(1);
  private static final String ROWS =
      "select id, changes, thing_id, holder, holder_id, generation, clinic_id, role from"
          + " maker_right where ";

  private final Sql sql;
  private final Clock clock;

  /** One right of one thing, as it was when it was read. */
  record Row(long id, int changes, UUID thing, Right right) {}

  MakerRightRepository(Sql sql, Clock clock) {
    this.sql = sql;
    this.clock = clock;
  }

  /**
   * Records the rights behind a secret URL. Like an access key, the URL ends when its creator's
   * password changes. {@code until} is null for a URL that never expires.
   */
  public void recordSecret(
      UUID thing, Caller maker, UUID clinic, @Nullable Role role, @Nullable Instant until) {
    insert(thing, Right.behind(maker, clinic, role), until);
  }

  /** Records the rights behind accepted background work, which a new password does not cancel. */
  public void recordWork(UUID thing, Caller maker, UUID clinic) {
    insert(
        thing,
        Right.behind(maker, clinic, maker.worksFor(clinic) ? Role.STAFF : null).stream()
            .map(Right::withAnyPassword)
            .toList(),
        null);
  }

  /** Puts these rights in place of the thing's others that have the same kind of holder. */
  public void replace(UUID thing, List<Right> rights) {
    rights.forEach(
        right ->
            sql.change(
                "delete from maker_right where thing_id = ? and holder = ?",
                thing,
                right.holder().name()));
    insert(thing, rights, null);
  }

  /** The account or client that made a thing. Release 0.1 did not record it. */
  public Optional<UUID> makerOf(UUID thing) {
    return sql.first(
        "select holder_id from maker_right where thing_id = ? and holder in ('ACCOUNT', 'CLIENT')"
            + " order by holder",
        row -> row.getObject(1, UUID.class),
        thing);
  }

  public void forget(UUID thing) {
    sql.change("delete from maker_right where thing_id = ?", thing);
  }

  /** Makes these holders' rights the first to be checked. */
  void suspect(List<UUID> holders) {
    sql.change(
        "update maker_right set check_at = 'epoch', changes = changes + 1 where holder_id = any"
            + " (?)",
        (Object) holders.toArray(UUID[]::new));
  }

  List<Row> due(int most) {
    return sql.list(
        ROWS + "check_at <= ? order by check_at limit ?",
        MakerRightRepository::read,
        clock.instant(),
        most);
  }

  List<Row> of(UUID thing) {
    return sql.list(ROWS + "thing_id = ?", MakerRightRepository::read, thing);
  }

  /**
   * Schedules the next check of rights that were found valid. A right whose holder has changed
   * since it was read stays due.
   */
  void confirm(List<Row> rows) {
    Instant now = clock.instant();
    Object ids = rows.stream().mapToLong(Row::id).toArray();
    sql.change("delete from maker_right where id = any (?) and needed_until < ?", ids, now);
    sql.change(
        "update maker_right set check_at = ? where (id, changes) in (select * from unnest(cast(? as"
            + " bigint[]), cast(? as integer[])))",
        now.plus(CHECKED_EVERY),
        ids,
        rows.stream().mapToInt(Row::changes).toArray());
  }

  void postpone(Row row, Duration pause) {
    sql.change(
        "update maker_right set check_at = ? where id = ?", clock.instant().plus(pause), row.id());
  }

  /** Tells whether the row was still there. */
  boolean remove(Row row) {
    return sql.change("delete from maker_right where id = ?", row.id()) == 1;
  }

  /** A new row is due at once, since its right may have gone while its transaction was open. */
  private void insert(UUID thing, List<Right> rights, @Nullable Instant until) {
    for (Right right : rights) {
      sql.change(
          "insert into maker_right (thing_id, holder, holder_id, generation, clinic_id, role,"
              + " check_at, needed_until) values (?, ?, ?, ?, ?, ?, ?, ?)",
          thing,
          right.holder().name(),
          right.id(),
          right.generation(),
          right.clinic(),
          right.role() == null ? null : right.role().name(),
          clock.instant(),
          until);
    }
  }

  private static Row read(ResultSet row) throws SQLException {
    String role = row.getString("role");
    return new Row(
        row.getLong("id"),
        row.getInt("changes"),
        row.getObject("thing_id", UUID.class),
        new Right(
            Right.Holder.valueOf(row.getString("holder")),
            row.getObject("holder_id", UUID.class),
            row.getObject("generation", Integer.class),
            row.getObject("clinic_id", UUID.class),
            role == null ? null : Role.valueOf(role)));
  }
}
