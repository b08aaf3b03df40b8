package dev.frontdesk.identity.providers;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** The table {@code outside_identity}. */
@ApplicationScoped
public class OutsideIdentityRepository implements PanacheRepositoryBase<OutsideIdentity, UUID> {
  public Optional<OutsideIdentity> at(UUID provider, String subject) {
    return find("provider.id = ?1 and subject = ?2", provider, subject).singleResultOptional();
  }

  public void unlink(UUID account, UUID provider) {
    delete("accountId = ?1 and provider.id = ?2", account, provider);
  }

  /** Whether one of the clinic's providers can stand for the account's second factor. */
  public boolean canVouch(UUID account, UUID clinic) {
    return count(
            "from OutsideIdentity o where o.accountId = ?1 and o.provider.clinic = ?2 and"
                + " o.provider.countsAsSecondFactor",
            account,
            clinic)
        > 0;
  }
}
