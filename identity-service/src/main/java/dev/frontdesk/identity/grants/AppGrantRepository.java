package dev.frontdesk.identity.grants;

import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.UUID;

/** The table {@code app_grant}. */
@ApplicationScoped
public class AppGrantRepository implements PanacheRepositoryBase<AppGrant, UUID> {
  private final Sql sql;
  private final IdGenerator ids;
  private final Clock clock;

  AppGrantRepository(Sql sql, IdGenerator ids, Clock clock) {
    this.sql = sql;
    this.ids = ids;
    this.clock = clock;
  }

  /**
   * Notes that a client holds tokens of this scope, and gives the consent's id. Two scopes add up
   * to full. The row stays locked, so a revocation comes wholly before or after these tokens.
   */
  public UUID note(SignInProof proof, KnownClient client, Scope scope) {
    return sql.first(
            """
            insert into app_grant as old (id, version, account_id, client_id, generation, scope, allowed_at)
            values (?, 0, ?, cast(? as uuid), ?, ?, ?)
            on conflict (account_id, client_id) do update set
              generation = greatest(old.generation, excluded.generation),
              scope = case when old.generation < excluded.generation or old.scope = excluded.scope then excluded.scope else 'FULL' end,
              allowed_at = case when old.generation < excluded.generation then excluded.allowed_at else old.allowed_at end
            returning id
            """,
            row -> row.getObject(1, UUID.class),
            ids.next(),
            proof.account(),
            client.id(),
            proof.generation(),
            scope.name(),
            clock.instant())
        .orElseThrow();
  }

  public boolean exists(UUID id) {
    return count("id", id) > 0;
  }
}
