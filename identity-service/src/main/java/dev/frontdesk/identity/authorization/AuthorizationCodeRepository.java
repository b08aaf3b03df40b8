package dev.frontdesk.identity.authorization;

import dev.frontdesk.identity.grants.GrantRevoked;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;

/** The table {@code authorization_code}. */
@ApplicationScoped
class AuthorizationCodeRepository implements PanacheRepositoryBase<AuthorizationCode, String> {

  void deleteExpired(Instant now) {
    delete("expiresAt < ?1", now);
  }

  void endOfRevoked(@Observes GrantRevoked grant) {
    delete("accountId = ?1 and clientId = ?2", grant.account(), grant.clientId());
  }
}
