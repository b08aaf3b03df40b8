package dev.frontdesk.acceptance.upgrade;

import dev.frontdesk.launcher.postgres.Database;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * A release's database, on which later migrations are tried. PostgreSQL's catalog says what they
 * did, so their wording does not matter.
 */
final class ReleasedSchema {
  /** These fire for a statement that matches no row too, so no row need be there to be lost. */
  private static final String FORBID_REWRITING =
      """
      create schema guard;
      create function guard.refuse() returns trigger language plpgsql as $$
        begin raise '% of what the release stored in %', tg_op, tg_table_name; end $$;
      do $$ declare t record; begin
        for t in select table_name, string_agg(quote_ident(column_name), ', ') as columns
                 from information_schema.columns where table_schema = 'public' group by 1 loop
          execute format('create trigger guard before delete or truncate or update of %s on %I'
                         ' for each statement execute function guard.refuse()', t.columns, t.table_name);
        end loop;
      end $$;
      create table guard.released as
        select attrelid, attnum from pg_attribute join pg_class c on c.oid = attrelid
        where relnamespace = 'public'::regnamespace and relkind = 'r' and attnum > 0;
      """;

  private static final String PARTS =
      """
      select concat_ws(' ', 'column', attrelid::regclass, attname, format_type(atttypid, atttypmod),
                       nullif(attcollation, 0)::regcollation, case when attnotnull then 'not null' end,
                       'default ' || pg_get_expr(adbin, adrelid), nullif(attidentity::text, ''))
        from guard.released join pg_attribute using (attrelid, attnum)
        left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum) where not attisdropped
      union all select concat_ws(' ', 'constraint', conrelid::regclass, conname, pg_get_constraintdef(oid))
        from pg_constraint where connamespace = 'public'::regnamespace
      union all select indexdef from pg_indexes where schemaname = 'public'
      union all select pg_get_triggerdef(oid) || ' ' || tgenabled::text from pg_trigger where not tgisinternal
      union all select pg_get_functiondef(oid) from pg_proc p
        where pronamespace = 'public'::regnamespace and prokind = 'f'
          and not exists (select from pg_depend where objid = p.oid and deptype = 'e')
      union all select concat_ws(' ', 'sequence', sequencename, increment_by, last_value)
        from pg_sequences where schemaname = 'public'
      union all select 'view ' || viewname || definition from pg_views where schemaname = 'public'
      union all select 'extension ' || extname from pg_extension
      """;

  /** What could refuse a row that the release writes, which names none of the new columns. */
  private static final String DEMANDS =
      """
      select concat_ws(' ', 'a value for', attrelid::regclass, attname) from pg_attribute
        where attrelid in (select attrelid from guard.released) and attnum > 0
          and attnotnull and not atthasdef and attidentity = ''
          and (attrelid, attnum) not in (table guard.released)
      union all select concat_ws(' ', 'constraint', conrelid::regclass, pg_get_constraintdef(oid))
        from pg_constraint
        where conkey <@ array(select attnum from guard.released where attrelid = conrelid)
      union all select pg_get_indexdef(indexrelid) from pg_index
        where indisunique and indrelid in (select attrelid from guard.released)
          and not exists (select from pg_constraint where conindid = indexrelid and conrelid = indrelid)
          and not exists (select from pg_depend where objid = indexrelid and refobjid = indrelid
                            and refobjsubid > 0 and (refobjid, refobjsubid) not in (table guard.released))
      """;

  private final Database database;

  ReleasedSchema(Database database, String dump) throws SQLException {
    this.database = database;
    Sql.run(database, dump);
    Sql.run(database, FORBID_REWRITING);
  }

  /** The names of the files that made it. */
  List<String> migrations() throws SQLException {
    return Sql.list(
        database, "select regexp_replace(script, '.*/', '') from flyway_schema_history");
  }

  /** All that these migrations do beyond adding. They are undone again. */
  List<String> beyondAdding(List<String> migrations) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      List<String> parts = Sql.list(statement, PARTS);
      List<String> demands = Sql.list(statement, DEMANDS);
      try {
        for (String migration : migrations) {
          // The same index, in a way that a transaction allows.
          statement.execute(migration.replaceAll("(?i)\\bindex\\s+concurrently\\b", "index"));
        }
      } catch (SQLException e) {
        return List.of("Refused: " + e.getMessage());
      }
      List<String> faults = new ArrayList<>();
      List<String> partsAfter = Sql.list(statement, PARTS);
      parts.stream()
          .filter(part -> !partsAfter.contains(part))
          .forEach(part -> faults.add("Gone or changed: " + part));
      Sql.list(statement, DEMANDS).stream()
          .filter(demand -> !demands.contains(demand))
          .forEach(demand -> faults.add("Newly required: " + demand));
      connection.rollback();
      return faults;
    }
  }
}
