package dev.frontdesk.identity.authorization;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;

/** The table {@code authorization_code}. */
@ApplicationScoped
class AuthorizationCodeRepository implements PanacheRepositoryBase<AuthorizationCode, String> {

  void deleteExpired(Instant now) {
    delete("expiresAt < ?1", now);
  }
}
