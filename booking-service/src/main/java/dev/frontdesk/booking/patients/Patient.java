package dev.frontdesk.booking.patients;

import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.Stored;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One clinic's record of a person. Rows are never deleted: an erased or merged one stays, empty, so
 * that links to it still lead somewhere.
 */
@Entity
public class Patient extends Stored {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private String name;
  private String firstName;
  private String lastName;
  private @Nullable String reference;
  private @Nullable String email;
  private @Nullable String phone;
  private @Nullable LocalDate birthDate;

  @Column(nullable = false)
  private String searchText;

  private @Nullable UUID accountId;
  private boolean own;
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
    reference = details.reference();
    email = details.email();
    phone = details.phone();
    birthDate = details.birthDate();
    searchText = SearchText.fold(reference == null ? name : name + " " + reference);
  }

  void describe(PatientDetails details) {
    store(details);
  }

  void link(@Nullable UUID account, boolean asOwn) {
    accountId = account;
    own = asOwn;
    invitation = null;
    invitedUntil = null;
  }

  /** Opens an invitation, which ends any earlier one. */
  void invite(UUID nonce, Instant until) {
    invitation = nonce;
    invitedUntil = until;
  }

  void erase() {
    store(PatientDetails.named("Erased patient"));
    link(null, false);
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

  public @Nullable UUID accountId() {
    return accountId;
  }

  public boolean own() {
    return own;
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
}
