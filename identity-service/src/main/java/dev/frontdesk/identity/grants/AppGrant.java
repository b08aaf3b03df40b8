package dev.frontdesk.identity.grants;

import dev.frontdesk.identity.clients.Client;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A person's consent to one clinic's client. A new generation of the account ends it, and the next
 * consent takes the same row.
 */
@Entity
class AppGrant extends VersionedEntity {
  private UUID accountId;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Client client;

  /** Read by the query of the list. */
  @Column(nullable = false)
  private int generation;

  @Enumerated(EnumType.STRING)
  private Scope scope;

  private @Nullable Instant allowedAt;

  protected AppGrant() {}

  UUID accountId() {
    return accountId;
  }

  Client client() {
    return client;
  }

  Scope scope() {
    return scope;
  }

  @Nullable Instant allowedAt() {
    return allowedAt;
  }
}
