package dev.frontdesk.identity.accounts;

import dev.frontdesk.identity.policies.SignInPolicyRepository;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.UUID;

/**
 * Finds the roles that do not count, because their clinic requires a second factor and the account
 * has none.
 */
@Singleton
public final class WithheldRoles {
  private final SignInPolicyRepository policies;

  WithheldRoles(SignInPolicyRepository policies) {
    this.policies = policies;
  }

  /** The clinics of those roles. No clinic can shut the operator out. */
  public Set<UUID> of(Account account) {
    return account.hasSecondFactor() || account.operator()
        ? Set.of()
        : policies.requiringSecondFactor(account.roles().keySet());
  }
}
