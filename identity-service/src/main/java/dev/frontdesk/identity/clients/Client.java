package dev.frontdesk.identity.clients;

import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.UUID;

/** Outside software that a clinic has let in. */
@Entity
public class Client extends VersionedEntity {
  private UUID clinic;
  private String name;

  @Enumerated(EnumType.STRING)
  private Scope scope;

  private List<String> redirectUris;

  @SuppressWarnings("UnusedVariable") // ClientRepository reads this column with plain SQL.
  private String secretHash;

  protected Client() {}

  Client(
      UUID id,
      UUID clinic,
      String name,
      Scope scope,
      List<String> redirectUris,
      String secretHash) {
    super(id);
    this.clinic = clinic;
    this.name = name;
    this.scope = scope;
    this.redirectUris = redirectUris;
    this.secretHash = secretHash;
  }

  public UUID clinic() {
    return clinic;
  }

  public String name() {
    return name;
  }

  Scope scope() {
    return scope;
  }

  List<String> redirectUris() {
    return redirectUris;
  }

  void replaceSecret(String hash) {
    secretHash = hash;
  }
}
