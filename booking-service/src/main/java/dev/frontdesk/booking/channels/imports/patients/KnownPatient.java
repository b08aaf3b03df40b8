package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientDetails;
import dev.frontdesk.booking.records.patients.PatientEntry;
import dev.frontdesk.booking.records.patients.PhoneNumber;
import dev.frontdesk.hypermedia.fields.PersonName;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an import compares of a patient whom the clinic has, or will have. A dry run holds 100,000
 * of these.
 */
public final class KnownPatient {
  private final UUID id;
  private final String name;
  private final boolean inUse;
  private final boolean hasAccount;
  private @Nullable String reference;
  private @Nullable LocalDate birthDate;
  private @Nullable String email;
  private @Nullable String phone;
  private boolean hasLanguage;
  private boolean hasNote;
  private boolean wasStored;

  KnownPatient(UUID id, PatientEntry entry) {
    this(id, entry, true, false);
  }

  KnownPatient(Patient stored) {
    this(
        stored.id(),
        new PatientEntry(stored.details(), stored.contact(), null),
        stored.inUse(),
        stored.accountId() != null);
    hasNote = stored.hasNote();
    wasStored = true;
  }

  private KnownPatient(UUID id, PatientEntry entry, boolean inUse, boolean hasAccount) {
    this.id = id;
    this.inUse = inUse;
    this.hasAccount = hasAccount;
    name = entry.details().names().name();
    fillFrom(entry);
  }

  public UUID id() {
    return id;
  }

  /** Its id, unless this file is what adds it. */
  public Optional<UUID> storedId() {
    return Optional.of(id).filter(known -> wasStored);
  }

  public String name() {
    return name;
  }

  /** False for a record that was erased or merged into another, and so has nothing to compare. */
  public boolean inUse() {
    return inUse;
  }

  boolean hasAccount() {
    return hasAccount;
  }

  @Nullable String reference() {
    return reference;
  }

  @Nullable LocalDate birthDate() {
    return birthDate;
  }

  PatientDetails details() {
    return new PatientDetails(PersonName.whole(name), reference, email, phone, birthDate);
  }

  void fillFrom(PatientEntry entry) {
    PatientDetails filled = details().completedBy(entry.details());
    reference = filled.reference();
    birthDate = filled.birthDate();
    email = filled.email();
    phone = filled.phone();
    hasLanguage |= entry.contact().language() != null;
    hasNote |= entry.note() != null;
  }

  /** Whether the entry has a value for a field that is empty here. */
  boolean hasBlanksFor(PatientEntry entry) {
    PatientDetails stored = details();
    return !stored.completedBy(entry.details()).equals(stored)
        || (!hasLanguage && entry.contact().language() != null)
        || (!hasNote && entry.note() != null);
  }

  /** Whether the birth dates are equal, or one is not known. */
  boolean mayBeBornOn(@Nullable LocalDate date) {
    return birthDate == null || date == null || birthDate.equals(date);
  }

  boolean sharesAContactWith(Person person) {
    return sharesEmailWith(person) || sharesPhoneWith(person);
  }

  /** Whether both have an address, or both a number, and not the same. */
  boolean hasOtherContactsThan(Person person) {
    return (email != null && !person.emails().isEmpty() && !sharesEmailWith(person))
        || (phone != null && !person.phones().isEmpty() && !sharesPhoneWith(person));
  }

  private boolean sharesEmailWith(Person person) {
    return person.emails().stream().anyMatch(other -> other.equalsIgnoreCase(email));
  }

  private boolean sharesPhoneWith(Person person) {
    String stored = phone;
    return stored != null
        && person.phones().stream()
            .anyMatch(
                other ->
                    other.equalsIgnoreCase(stored)
                        || (other.chars().anyMatch(Character::isDigit)
                            && new PhoneNumber(other, null).isIn(stored)));
  }
}
