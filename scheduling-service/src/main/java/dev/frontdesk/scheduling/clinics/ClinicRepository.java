package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The table {@code clinic}. */
@ApplicationScoped
public class ClinicRepository implements PanacheRepositoryBase<Clinic, UUID> {

  private static final String OUTDATED =
      "select id from clinic where time_zone = ? and wall_clock is distinct from ? and ";

  private final Sql sql;

  ClinicRepository(Sql sql) {
    this.sql = sql;
  }

  /** Reads the clinic again, and keeps others from changing it until the transaction ends. */
  public void refreshAndShareLock(Clinic clinic) {
    getSession().refresh(clinic, LockModeType.PESSIMISTIC_READ);
  }

  /**
   * The zones of the clinics whose stored rules are from older zone data than this JDK's.
   *
   * @param orSameRelease whether zone data of the same release counts as older
   */
  List<String> zonesWithOlderRules(boolean orSameRelease) {
    return sql.list(
        "select distinct time_zone from clinic where " + older(orSameRelease),
        row -> row.getString(1),
        ZoneRulesSnapshot.zoneData());
  }

  /** For the clinics whose rules are the same in this JDK's zone data. */
  void noteRulesAreCurrent(String rules) {
    String release = ZoneRulesSnapshot.zoneData();
    sql.change(
        "update clinic set zone_data = ? where wall_clock = ? and zone_data collate \"C\" < ?",
        release,
        rules,
        release);
  }

  List<UUID> withOutdatedRules(String zone, String rules, boolean orSameRelease) {
    return sql.list(
        OUTDATED + older(orSameRelease),
        row -> row.getObject(1, UUID.class),
        zone,
        rules,
        ZoneRulesSnapshot.zoneData());
  }

  /** Empty if another replica has updated the clinic meanwhile. */
  Optional<Clinic> lockIfOutdated(UUID id, String zone, String rules, boolean orSameRelease) {
    return sql.first(
            OUTDATED + older(orSameRelease) + " and id = ? for update",
            row -> id,
            zone,
            rules,
            ZoneRulesSnapshot.zoneData(),
            id)
        .map(this::findById);
  }

  /** The policies that ask for anything, by clinic. */
  public List<Map.Entry<UUID, SignInPolicy>> signInPolicies() {
    return sql.list(
        "select id, require_second_factor, idle_minutes from clinic where require_second_factor or"
            + " idle_minutes is not null order by id",
        row ->
            Map.entry(
                row.getObject(1, UUID.class),
                new SignInPolicy(row.getBoolean(2), row.getObject(3, Integer.class))));
  }

  private static String older(boolean orSameRelease) {
    return "(wall_clock is null or not starts_with(wall_clock, time_zone || ' ') or zone_data"
        + " collate \"C\" "
        + (orSameRelease ? "<=" : "<")
        + " ?)";
  }
}
