package dev.frontdesk.booking.records.patients;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * One clinic's record of a person. Rows are never deleted: an erased or merged one stays, empty, so
 * that links to it still lead somewhere.
 */
@Entity
public class Patient extends VersionedEntity implements PatientData {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private String name;
  private String firstName;
  private String lastName;
  private @Nullable String reference;
  private @Nullable String referenceSystem;
  private @Nullable String email;

  /**
   * Null where release 0.1 stored the address. Setting it later does not raise the version, because
   * it changes nothing that a form holds.
   */
  @Enumerated(EnumType.STRING)
  @OptimisticLock(excluded = true)
  private @Nullable EmailSource emailSource;

  private boolean mailRefused;
  private @Nullable String phone;
  private ContactChoice contact = ContactChoice.USUAL;

  @Enumerated(EnumType.STRING)
  private @Nullable TextFailure textFailure;

  private @Nullable LocalDate birthDate;

  @Column(nullable = false)
  private String searchText;

  // The database works these three out, and only searches read them.
  @Column(insertable = false, updatable = false)
  private @Nullable String nameKey;

  @Column(insertable = false, updatable = false)
  private @Nullable String phoneKey;

  @Column(insertable = false, updatable = false)
  private @Nullable String emailKey;

  /** For staff only. It is no part of {@link #details}, so that no file or message can hold it. */
  private @Nullable String note;

  private @Nullable UUID accountId;
  private boolean own;

  /** Whose own record this was until staff unlinked it, so that an erasure finds what they did. */
  private @Nullable UUID formerAccountId;

  /**
   * Whether the account had not verified its address when it was linked. Read by the formula below.
   */
  @Column(nullable = false)
  private boolean linkedUnverified;

  /** An account gets a mailbox when it verifies its address. */
  @Formula(
      "(linked_unverified and not exists (select 1 from account_mailbox m where m.account_id ="
          + " account_id and m.clinic_id = clinic_id))")
  private boolean accountUnverified;

  private boolean blocked;
  private boolean erased;
  private @Nullable UUID mergedInto;
  private @Nullable UUID invitation;
  private @Nullable Instant invitedUntil;

  protected Patient() {}

  Patient(UUID id, Clinic clinic, PatientDetails details) {
    super(id);
    this.clinic = clinic;
    store(details);
  }

  private void store(PatientDetails details) {
    name = details.names().name();
    firstName = details.names().firstName();
    lastName = details.names().lastName();
    referenceSystem = Objects.equals(reference, details.reference()) ? referenceSystem : null;
    reference = details.reference();
    if (!hasEmail(details.email())) {
      emailSource = EmailSource.CLINIC;
      mailRefused = false;
    }
    email = details.email();
    textFailure = Objects.equals(phone, details.phone()) ? textFailure : null;
    phone = details.phone();
    birthDate = details.birthDate();
    searchText = SearchText.fold(reference == null ? name : name + " " + reference);
  }

  void describe(PatientDetails details) {
    store(details);
  }

  /**
   * Fills this record's blanks from a duplicate. If it takes the duplicate's address, it takes that
   * address's source too.
   */
  void absorb(PatientDetails completed, @Nullable EmailSource source) {
    boolean hadAddress = email != null;
    store(completed);
    emailSource = hadAddress ? emailSource : source;
  }

  /** Says whose numbering the present reference is from. Without a reference it does nothing. */
  void setReferenceSystem(@Nullable String system) {
    referenceSystem = reference == null ? null : system;
  }

  @Nullable String referenceSystem() {
    return referenceSystem;
  }

  void setEmailSource(EmailSource source) {
    emailSource = source;
  }

  void setMailRefused(boolean refused) {
    mailRefused = refused;
  }

  void setContact(ContactChoice choice) {
    contact = choice;
    textFailure = choice.contactBy().takesTexts() ? textFailure : null;
  }

  void setTextFailure(@Nullable TextFailure failure) {
    textFailure = failure;
  }

  void setNote(@Nullable String note) {
    this.note = note;
  }

  void setBlocked(boolean blocked) {
    this.blocked = blocked;
  }

  void setAccountUnverified(boolean unverified) {
    linkedUnverified = unverified;
    accountUnverified = unverified;
  }

  boolean accountUnverified() {
    return accountUnverified;
  }

  void endInvitation() {
    invitation = null;
    invitedUntil = null;
  }

  void link(@Nullable UUID account, boolean asOwn) {
    accountId = account;
    own = asOwn;
    blocked = blocked && account != null;
    setAccountUnverified(accountUnverified && account != null);
    endInvitation();
  }

  void unlink() {
    formerAccountId = own ? accountId : formerAccountId;
    setContact(contact.withoutTexts());
    link(null, false);
  }

  /** Opens an invitation, which ends any earlier one. */
  void invite(UUID nonce, Instant until) {
    invitation = nonce;
    invitedUntil = until;
  }

  void erase() {
    store(PatientDetails.named("Erased patient"));
    link(null, false);
    note = null;
    formerAccountId = null;
    setContact(ContactChoice.USUAL);
    erased = true;
  }

  /**
   * Empties this duplicate. It keeps a reference that the other record does not take over, so that
   * the reference still finds the person.
   */
  void giveWayTo(Patient other) {
    store(
        PatientDetails.named("Merged patient")
            .withReference(other.details().reference() == null ? null : reference));
    link(null, false);
    note = null;
    setContact(ContactChoice.USUAL);
    mergedInto = other.id();
  }

  /** Staff of its clinic, and the account that it is linked to. */
  public boolean isVisibleTo(Caller caller) {
    return caller.worksFor(clinic.id()) || (caller.is(accountId) && caller.reaches(clinic.id()));
  }

  public Clinic clinic() {
    return clinic;
  }

  public UUID clinicId() {
    return clinic.id();
  }

  public String name() {
    return name;
  }

  public PatientDetails details() {
    return new PatientDetails(
        new PersonName(name, firstName, lastName), reference, email, phone, birthDate);
  }

  @Nullable String note() {
    return note;
  }

  public boolean hasNote() {
    return note != null;
  }

  public @Nullable UUID accountId() {
    return accountId;
  }

  @Nullable UUID formerAccountId() {
    return formerAccountId;
  }

  public boolean own() {
    return own;
  }

  /** Whether staff have stopped the linked account from booking at the clinic. */
  public boolean blocked() {
    return blocked;
  }

  boolean hasEmail(@Nullable String address) {
    return email == null ? address == null : address != null && EmailAddresses.same(email, address);
  }

  @Nullable EmailSource emailSource() {
    return emailSource;
  }

  boolean mailRefused() {
    return mailRefused;
  }

  /** Whether a patient gave the address, and nobody vouches for it. */
  public boolean emailUnconfirmed() {
    return email != null
        && (emailSource == EmailSource.TYPED || emailSource == EmailSource.UNLINKED);
  }

  @Nullable EmailStatus emailStatus() {
    if (mailRefused) {
      return EmailStatus.REFUSED;
    }
    if (email == null) {
      return null;
    }
    return emailUnconfirmed() ? EmailStatus.UNCONFIRMED : EmailStatus.CONFIRMED;
  }

  /** Whether a mail about a visit is likely to arrive. */
  public boolean getsMail() {
    return contact.contactBy().takesMail()
        && !accountUnverified
        && !mailRefused
        && (accountId != null || (email != null && !emailUnconfirmed()));
  }

  /**
   * Where mail goes, if anywhere.
   *
   * @param accountAddress the linked account's present address, if that is verified
   */
  public Optional<String> mailAddress(@Nullable String accountAddress) {
    boolean toAccount =
        email == null
            || emailUnconfirmed()
            || (emailSource == EmailSource.ACCOUNT && accountId != null);
    return Optional.ofNullable(
        toAccount || (accountId != null && accountAddress == null) ? accountAddress : email);
  }

  /** Whether it asks for texts. An account that has never been verified causes none. */
  public boolean wantsTexts() {
    return contact.contactBy().takesTexts() && !accountUnverified;
  }

  public Optional<TextNumber> textNumber() {
    return new PhoneNumber(requireNonNullElse(phone, ""), clinic.country()).forTexts();
  }

  public ContactChoice contact() {
    return contact;
  }

  /** What messages to the patient are written in. */
  public Language language() {
    return Language.of(contact.language()).orElseGet(clinic::language);
  }

  @Nullable TextFailure textFailure() {
    return textFailure;
  }

  public boolean erased() {
    return erased;
  }

  public boolean inUse() {
    return !erased && mergedInto == null;
  }

  @Nullable UUID mergedInto() {
    return mergedInto;
  }

  @Nullable UUID invitation() {
    return invitation;
  }

  @Nullable Instant invitedUntil() {
    return invitedUntil;
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.of(new Concern(clinicId(), id()));
  }
}
