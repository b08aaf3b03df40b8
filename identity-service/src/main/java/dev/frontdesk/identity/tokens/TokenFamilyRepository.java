package dev.frontdesk.identity.tokens;

import dev.frontdesk.identity.grants.GrantRevoked;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;

/** The table {@code token_family}. */
@ApplicationScoped
class TokenFamilyRepository implements PanacheRepositoryBase<TokenFamily, String> {

  /** Says false if the spent token is no longer the family's newest. */
  boolean rotate(String handleHash, String spentHash, String nextHash, Instant expiry) {
    return update(
            "tokenHash = ?1, expiresAt = ?2 where handleHash = ?3 and tokenHash = ?4",
            nextHash,
            expiry,
            handleHash,
            spentHash)
        > 0;
  }

  void end(String handleHash, String clientId) {
    delete(
        "handleHash = ?1 and (clientId = ?2 or clientId like ?3)",
        handleHash,
        clientId,
        clientId + " %");
  }

  void endOfRevoked(@Observes GrantRevoked grant) {
    delete(
        "accountId = ?1 and (clientId = ?2 or clientId like ?3)",
        grant.account(),
        grant.clientId(),
        grant.clientId() + " %");
  }

  void deleteExpired(Instant now) {
    delete("expiresAt < ?1", now);
  }
}
