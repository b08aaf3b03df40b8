package dev.frontdesk.identity.invitations;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.Membership;
import dev.frontdesk.identity.accounts.RoleName;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The offer of a role to whoever reads one mailbox. Accepting it deletes it. */
@Entity
public class StaffInvitation extends VersionedEntity {
  static final Duration LIFE = Duration.ofDays(7);

  private @Nullable UUID clinic;
  private @Nullable String clinicName;

  @Enumerated(EnumType.STRING)
  private RoleName role;

  private String email;

  /** Only a query reads it. */
  @Column(nullable = false)
  private String tokenHash;

  private String name;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Account maker;

  private int makerGeneration;
  private Instant expiresAt;

  protected StaffInvitation() {}

  StaffInvitation(UUID id, Offer offer, Account maker, String tokenHash, Instant now) {
    super(id);
    this.clinic = offer.membership().clinic();
    this.clinicName = offer.clinicName();
    this.role = offer.membership().role();
    this.email = offer.email();

    this.name = offer.name();
    this.tokenHash = tokenHash;
    this.maker = maker;
    this.makerGeneration = maker.proof().generation();
    this.expiresAt = now.plus(LIFE);
  }

  /** What the admin has filled in. The role operator has no clinic. */
  record Offer(String email, String name, Membership membership, @Nullable String clinicName) {}

  /** It ends with its maker's right to give the role. */
  boolean works(Instant now) {
    return now.isBefore(expiresAt)
        && maker.holds(
            new Right(Right.Holder.ACCOUNT, maker.id(), makerGeneration, clinic, Role.ADMIN));
  }

  Membership membership() {
    return new Membership(clinic, role);
  }

  /** Whom the person would work for. */
  String employer() {
    return requireNonNullElse(clinicName, "Frontdesk");
  }

  public String email() {
    return email;
  }

  String name() {
    return name;
  }

  String makerName() {
    return maker.name().name();
  }

  Instant expiresAt() {
    return expiresAt;
  }
}
