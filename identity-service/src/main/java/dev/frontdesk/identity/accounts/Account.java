package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/** A person who can sign in. */
@Entity
public class Account extends VersionedEntity {
  private String username;

  /** The first operator starts without one, and a code can take one that was never verified. */
  private @Nullable String email;

  private @Nullable String emailKey;
  private boolean emailVerified;
  private @Nullable String mailbox;
  private boolean crowdedMailbox;
  private boolean addressReplaced;
  private String name;
  private String firstName;
  private String lastName;
  private String passwordHash;
  private int generation;
  private boolean active = true;
  private boolean deactivatedByOperator;
  private boolean operator;
  private @Nullable UUID homeClinic;

  /** Signing in changes it, which must not make an admin's open form stale. */
  @OptimisticLock(excluded = true)
  private @Nullable SecondFactor secondFactor;

  @ElementCollection
  @CollectionTable(name = "membership", joinColumns = @JoinColumn(name = "account_id"))
  @MapKeyColumn(name = "clinic")
  @Column(name = "role")
  @Enumerated(EnumType.STRING)
  private Map<UUID, Role> roles = new HashMap<>();

  protected Account() {}

  Account(
      UUID id, String username, PersonName person, String passwordHash, @Nullable UUID homeClinic) {
    super(id);
    this.username = username;
    this.name = person.name();
    this.firstName = person.firstName();
    this.lastName = person.lastName();
    this.passwordHash = passwordHash;
    this.homeClinic = homeClinic;
  }

  /** The spelling by which usernames and addresses are compared. */
  static String key(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** For someone who chose none. The end of an id is random. */
  static String madeUpUsername(String prefix, UUID id) {
    return prefix + id.toString().substring(id.toString().lastIndexOf('-'));
  }

  public String username() {
    return username;
  }

  public @Nullable String email() {
    return email;
  }

  public boolean emailVerified() {
    return emailVerified;
  }

  public PersonName name() {
    return new PersonName(name, firstName, lastName);
  }

  public boolean active() {
    return active;
  }

  public boolean operator() {
    return operator;
  }

  @Nullable UUID homeClinic() {
    return homeClinic;
  }

  String passwordHash() {
    return passwordHash;
  }

  public Map<UUID, Role> roles() {
    return Collections.unmodifiableMap(roles);
  }

  boolean worksSomewhere() {
    return operator || !roles.isEmpty();
  }

  public boolean hasAddress(String address) {
    return key(address).equals(emailKey);
  }

  /**
   * The proof that a code, refresh token, key or mailed link stores, to check later that no new
   * password or deactivation has voided it.
   */
  public SignInProof proof() {
    return new SignInProof(id(), generation);
  }

  /** Whether this account still has a right that one of its tokens had. */
  public boolean holds(Right right) {
    Role held = right.clinic() == null ? null : roles.get(right.clinic());
    return active
        && (right.generation() == null || right.generation() == generation)
        && (right.role() == null || operator || held == Role.ADMIN || held == right.role());
  }

  void rename(PersonName person) {
    name = person.name();
    firstName = person.firstName();
    lastName = person.lastName();
  }

  void setAddress(String address) {
    addressReplaced = addressReplaced || (emailVerified && !hasAddress(address));
    emailVerified = emailVerified && hasAddress(address);
    email = address;
    emailKey = key(address);
    mailbox = EmailAddresses.mailbox(address);
  }

  void setCrowdedMailbox(boolean crowded) {
    crowdedMailbox = crowded;
  }

  public @Nullable String mailbox() {
    return mailbox;
  }

  /**
   * Whether this is one of many unverified accounts that a stranger may have put on one mailbox.
   */
  public boolean crowdsItsMailbox() {
    return crowdedMailbox && !emailVerified;
  }

  public void verifyAddress() {
    emailVerified = true;
    addressReplaced = false;
  }

  /**
   * Whether it was verified under another address, and so has a holder with a past of their own.
   */
  boolean addressReplaced() {
    return addressReplaced;
  }

  void giveUpAddress() {
    email = null;
    emailKey = null;
    mailbox = null;
  }

  public void changePassword(String hash) {
    passwordHash = hash;
    generation++;
    secondFactor = hasSecondFactor() ? secondFactor : null;
  }

  /** Also one that is still being set up. */
  public Optional<SecondFactor> secondFactor() {
    return Optional.ofNullable(secondFactor);
  }

  public boolean hasSecondFactor() {
    return secondFactor().map(SecondFactor::factorSince).isPresent();
  }

  /**
   * Whether something of that generation is from before the second factor, and so never passed it.
   */
  public boolean gotSecondFactorAfter(int earlier) {
    return secondFactor()
        .map(SecondFactor::factorSince)
        .filter(since -> since > earlier)
        .isPresent();
  }

  public void setSecondFactor(@Nullable SecondFactor factor) {
    secondFactor = factor;
  }

  /** Ends all that was issued without it. */
  public void confirmSecondFactor() {
    generation++;
    secondFactor = secondFactor().orElseThrow().confirmedIn(generation);
  }

  /** Also ends all that was issued, since the lost device may be signed in. */
  public void resetSecondFactor() {
    secondFactor = null;
    generation++;
  }

  boolean deactivatedByOperator() {
    return deactivatedByOperator;
  }

  void activate() {
    active = true;
    deactivatedByOperator = false;
  }

  void deactivate(boolean byOperator) {
    active = false;
    deactivatedByOperator = byOperator;
    generation++;
  }

  void grant(Membership membership) {
    if (membership.clinic() == null) {
      operator = true;
    } else {
      roles.put(membership.clinic(), membership.role() == RoleName.ADMIN ? Role.ADMIN : Role.STAFF);
    }
  }

  /** Takes away the role at a clinic, or with no clinic the operator's. */
  void revoke(@Nullable UUID clinic) {
    if (clinic == null) {
      operator = false;
    } else {
      roles.remove(clinic);
    }
  }
}
