package dev.frontdesk.identity.rights;

import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** The table {@code rights_change}, which triggers fill when an account, client or key changes. */
@Singleton
final class RightsChangeRepository {
  record Change(long id, String holder) {}

  private final Sql sql;

  RightsChangeRepository(Sql sql) {
    this.sql = sql;
  }

  List<Change> oldest(int most) {
    return sql.list(
        "select id, holder from rights_change order by id limit ?",
        row -> new Change(row.getLong(1), row.getString(2)),
        most);
  }

  void delete(long[] ids) {
    sql.change("delete from rights_change where id = any (?)", (Object) ids);
  }
}
