package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.kit.resource.ResourceTypeParts;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** The table {@code access_entry}. Every write needs a transaction. */
@ApplicationScoped
class AccessEntryRepository implements PanacheRepositoryBase<AccessEntry, UUID> {
  /**
   * Under it, an entry is written wholly before a merge or an erasure, or else sees its outcome.
   */
  private static final String LOCK = "access log";

  private static final String ADD =
      """
      with noted as (
        select n.*, case when n.bulk then null else coalesce(p.merged_into, n.patient) end as patient_id,
          not n.by_staff and coalesce(p.erased, false) as forgotten,
          cast(n.at as timestamptz) - n.within * interval '1 second' as since
        from unnest(cast(? as uuid[]), cast(? as uuid[]), cast(? as text[]), cast(? as text[]), cast(? as text[]), cast(? as text[]),
            cast(? as boolean[]), cast(? as uuid[]), cast(? as uuid[]), cast(? as boolean[]), cast(? as bigint[]),
            cast(? as text[]), cast(? as text[]))
          as n (id, clinic_id, at, what, actor_id, actor_name, by_staff, client_id, patient, bulk, within, username, client_name)
        left join lateral (select merged_into, erased from patient where id = n.patient limit 1) p on true)
      insert into access_entry (id, clinic_id, occurred_at, what, actor_id, actor_name, by_staff, client_id, patient_id, held_up_to,
        username, client_name)
      select distinct on (clinic_id, patient_id, n.actor_id, client_id, what) id, clinic_id, cast(at as timestamptz), what,
        case when forgotten then null else actor_id end, case when forgotten then 'Erased' else actor_name end,
        by_staff, client_id, patient_id, case when bulk then patient end, case when forgotten then null else username end, client_name
      from noted n
      where case when bulk
        then not exists (select from access_entry old where old.patient_id is null and old.clinic_id = n.clinic_id
          and old.occurred_at > n.since and old.actor_id = n.actor_id and old.held_up_to >= n.patient)
        else not exists (select from access_entry old where old.patient_id = n.patient_id and old.occurred_at > n.since
          and (old.actor_id, old.client_id, old.what) is not distinct from (n.actor_id, n.client_id, n.what)) end
      order by clinic_id, patient_id, n.actor_id, client_id, what, patient desc, id
      """;

  private final Sql sql;
  private final AdvisoryLocks locks;

  AccessEntryRepository(Sql sql, AdvisoryLocks locks) {
    this.sql = sql;
    this.locks = locks;
  }

  /** Leaves out the repeats. */
  void add(List<Sighting.Noted> batch) {
    locks.take(LOCK);
    sql.change(
        ADD,
        column(batch, Sighting.Noted::id),
        column(batch, each -> each.sighting().patient().clinic()),
        column(batch, Sighting.Noted::at),
        column(batch, each -> each.sighting().what().name()),
        column(batch, each -> each.sighting().actor().id()),
        column(batch, each -> each.sighting().actor().name()),
        column(batch, each -> each.sighting().actor().staff()),
        column(batch, each -> each.sighting().actor().means().client()),
        column(batch, each -> each.sighting().patient().patient()),
        column(batch, each -> each.sighting().bulk()),
        column(batch, each -> each.sighting().what().repeatsWithin().toSeconds()),
        column(batch, each -> each.sighting().actor().means().username()),
        column(batch, each -> each.sighting().actor().means().clientName()));
  }

  void handOver(@Observes PatientsMerged merge) {
    locks.take(LOCK);
    sql.change(
        "update access_entry set patient_id = ? where patient_id = ?",
        merge.kept().id(),
        merge.duplicate().id());
  }

  /**
   * The staff's entries stay, so that nobody can erase their own traces. They now lead to an empty
   * record.
   */
  void forgetErased(@Observes PatientErased erasure) {
    locks.take(LOCK);
    String forget =
        "update access_entry set actor_id = null, username = null, actor_name = 'Erased' where ";
    String own = String.valueOf(erasure.ownAccount());
    sql.change(
        forget + "patient_id = any (?) and (not by_staff or actor_id = ?)",
        erasure.records().toArray(UUID[]::new),
        own);
    sql.change(
        forget + "actor_id = ? and clinic_id = ? and not by_staff",
        own,
        erasure.patient().clinicId());
  }

  /** Deletes some of each clinic's entries from before a time, and says whether there were any. */
  boolean deleteSomeBefore(Instant time, int most) {
    return sql.change(
            "delete from access_entry where id in (select old.id from clinic c, lateral (select id"
                + " from access_entry where clinic_id = c.id and occurred_at < ? limit ?) old limit"
                + " ?)",
            time,
            most,
            most)
        > 0;
  }

  private static Object column(
      List<Sighting.Noted> batch, ResourceTypeParts.Getter<Sighting.Noted, Object> value) {
    return batch.stream()
        .map(each -> Objects.toString(value.get(each), null))
        .toArray(String[]::new);
  }
}
