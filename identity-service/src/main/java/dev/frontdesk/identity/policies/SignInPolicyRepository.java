package dev.frontdesk.identity.policies;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The table {@code sign_in_policy}. */
@Singleton
public final class SignInPolicyRepository {
  private final Sql sql;
  private final AdvisoryLocks locks;

  SignInPolicyRepository(Sql sql, AdvisoryLocks locks) {
    this.sql = sql;
    this.locks = locks;
  }

  /** Those of the clinics that give no role to an account without a second factor. */
  public Set<UUID> requiringSecondFactor(Set<UUID> clinics) {
    return clinics.isEmpty()
        ? Set.of()
        : Set.copyOf(
            sql.list(
                "select clinic from sign_in_policy where clinic = any (?) and"
                    + " require_second_factor",
                row -> row.getObject(1, UUID.class),
                (Object) clinics.toArray(UUID[]::new)));
  }

  /** The shortest time for which any of the clinics lets a session be idle. */
  public Optional<Duration> idleLimit(Set<UUID> clinics) {
    return clinics.isEmpty()
        ? Optional.empty()
        : sql.first(
            "select idle_minutes from sign_in_policy where clinic = any (?) and idle_minutes is not"
                + " null order by 1 limit 1",
            row -> Duration.ofMinutes(row.getInt(1)),
            (Object) clinics.toArray(UUID[]::new));
  }

  /**
   * Stores scheduling's answer, and has the rights checked of those who lose a role by it. Needs a
   * transaction.
   */
  public void replaceAll(JsonNode policies) {
    locks.take("sign-in policies");
    sql.change(
        """
        insert into rights_change (holder)
        select distinct m.account_id from jsonb_each(cast(? as jsonb)) policy
        join membership m on m.clinic = cast(policy.key as uuid)
        where cast(policy.value ->> 'requireSecondFactor' as boolean)
          and not exists (select from sign_in_policy old where old.clinic = m.clinic and old.require_second_factor)
        """,
        policies.toString());
    sql.change("delete from sign_in_policy");
    sql.change(
        """
        insert into sign_in_policy (clinic, require_second_factor, idle_minutes)
        select cast(key as uuid), cast(value ->> 'requireSecondFactor' as boolean), cast(value ->> 'idleMinutes' as integer)
        from jsonb_each(cast(? as jsonb))
        """,
        policies.toString());
  }
}
