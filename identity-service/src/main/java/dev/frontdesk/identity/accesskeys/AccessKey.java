package dev.frontdesk.identity.accesskeys;

import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.UUID;

/** Stands for one account at one clinic, until it is revoked or the account's password changes. */
@Entity
public class AccessKey extends VersionedEntity {
  private UUID accountId;
  private int generation;
  private UUID clinic;
  private String name;

  @Enumerated(EnumType.STRING)
  private Scope scope;

  private String keyHash;
  private Instant createdAt;

  protected AccessKey() {}

  AccessKey(
      UUID id,
      SignInProof proof,
      UUID clinic,
      String name,
      Scope scope,
      String keyHash,
      Instant createdAt) {
    super(id);
    this.accountId = proof.account();
    this.generation = proof.generation();
    this.clinic = clinic;
    this.name = name;
    this.scope = scope;
    this.keyHash = keyHash;
    this.createdAt = createdAt;
  }

  public SignInProof proof() {
    return new SignInProof(accountId, generation);
  }

  public UUID clinic() {
    return clinic;
  }

  public Scope scope() {
    return scope;
  }

  String name() {
    return name;
  }

  String keyHash() {
    return keyHash;
  }

  Instant createdAt() {
    return createdAt;
  }
}
