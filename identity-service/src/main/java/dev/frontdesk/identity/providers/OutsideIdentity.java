package dev.frontdesk.identity.providers;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;

/** Who an account is at a provider: a subject of that issuer. No address has a part in it. */
@Entity
public class OutsideIdentity extends VersionedEntity {
  @ManyToOne(optional = false)
  private IdentityProvider provider;

  /** Only queries read it. */
  @Column(nullable = false)
  private String subject;

  private UUID accountId;

  /** The account's, when its owner last showed all that it takes to sign in. */
  private int generation;

  private Instant linkedAt;

  protected OutsideIdentity() {}

  public OutsideIdentity(
      UUID id, IdentityProvider provider, String subject, SignInProof owner, Instant now) {
    super(id);
    this.provider = provider;
    this.subject = subject;
    this.accountId = owner.account();
    this.generation = owner.generation();
    this.linkedAt = now;
  }

  public IdentityProvider provider() {
    return provider;
  }

  public UUID accountId() {
    return accountId;
  }

  /**
   * Whether signing in by it stands for a second factor. A link from before the account's own may
   * be a password thief's.
   */
  public boolean vouchesFor(Account account) {
    return provider.countsAsSecondFactor() && !account.gotSecondFactorAfter(generation);
  }

  /** Notes that whoever has this identity also has the account's second factor. */
  public void provenBy(SignInProof proof) {
    generation = proof.generation();
  }

  Instant linkedAt() {
    return linkedAt;
  }
}
