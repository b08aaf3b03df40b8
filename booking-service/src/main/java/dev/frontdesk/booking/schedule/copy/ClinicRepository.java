package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.StatelessSession;

/** The table {@code clinic}: this service's copy of scheduling's clinics. */
@ApplicationScoped
public class ClinicRepository implements PanacheRepositoryBase<Clinic, UUID> {

  private final Sql sql;
  private final StatelessSession detached;

  ClinicRepository(Sql sql, StatelessSession detached) {
    this.sql = sql;
    this.detached = detached;
  }

  /** The clinics that an account works for, and those at which it has a patient record. */
  public List<Clinic> ofAccount(UUID account, Set<UUID> worksFor) {
    return list(
        "from Clinic c where c.id in ?1 or c.id in (select p.clinic.id from Patient p where"
            + " p.accountId = ?2)",
        worksFor,
        account);
  }

  List<Clinic> firstByName(int limit) {
    return find("from Clinic where not gone order by fold_case(name), id")
        .range(0, limit - 1)
        .list();
  }

  /** A copy that no session manages, so that threads can share it. */
  Clinic detached(UUID id) {
    return detached.get(Clinic.class, id);
  }

  void store(Clinic clinic) {
    getSession().merge(clinic);
  }

  /** Tells whether the cached clinic is still good. */
  Optional<Long> version(UUID id) {
    return sql.first("select position from clinic where id = ?", row -> row.getLong(1), id);
  }

  void requireVersion(UUID id, long version, GuardedInsert rows) {
    rows.require("exists (select from clinic where id = ? and position = ?)", id, version);
  }

  void setVersion(UUID id, long version) {
    sql.change("update clinic set position = ? where id = ?", version, id);
  }

  /** Says false if it was marked before. */
  boolean markGone(UUID id) {
    return sql.change("update clinic set gone = true where id = ? and not gone", id) > 0;
  }

  boolean stillHasRules(Clinic seen) {
    return sql.first(
            "select time_zone, wall_clock, rules_tag from clinic where id = ?",
            row -> seen.hasRules(row.getString(1), row.getString(2), row.getString(3)),
            seen.id())
        .orElseThrow();
  }
}
