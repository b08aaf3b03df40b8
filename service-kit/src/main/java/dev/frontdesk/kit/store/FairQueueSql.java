package dev.frontdesk.kit.store;

import java.util.Locale;

/** SQL for a queue in which clinics take turns, so that a long backlog at one holds up no other. */
public final class FairQueueSql {
  private FairQueueSql() {}

  /**
   * A query for the key and the clinic of each clinic's oldest rows: every clinic's first, then
   * every clinic's second, and so on. With an index on {@code (clinic_id, key)} it reads only what
   * it gives.
   *
   * @param waiting a condition on the table's rows
   * @param key a column that rises with time
   */
  public static String oldest(String table, String waiting, String key, int perClinic) {
    return String.format(
        Locale.ROOT,
        """
        with recursive busy (clinic_id) as (
          (select clinic_id from %1$s where %2$s order by clinic_id limit 1)
          union all
          select (select clinic_id from %1$s where %2$s and clinic_id > busy.clinic_id order by clinic_id limit 1)
          from busy where busy.clinic_id is not null)
        select item.%3$s, busy.clinic_id from busy, lateral (
          select %3$s from %1$s where %2$s and clinic_id = busy.clinic_id order by %3$s limit %4$d) item
        order by row_number() over (partition by busy.clinic_id order by item.%3$s), item.%3$s
        """,
        table,
        waiting,
        key,
        perClinic);
  }
}
