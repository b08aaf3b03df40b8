package dev.frontdesk.booking.channels.imports.patients;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Decides which known patient a row of a patient file is, if any. One serves a whole file. */
final class PatientMatcher {
  private final PatientIndex index;
  private final boolean fillBlanks;

  /** The first row that was taken for each patient. */
  private final Map<UUID, FirstRow> firstRows = new HashMap<>();

  private record FirstRow(int line, long digest, @Nullable LocalDate birthDate) {}

  PatientMatcher(PatientIndex index, boolean fillBlanks) {
    this.index = index;
    this.fillBlanks = fillBlanks;
  }

  /**
   * The patient whom the row names by id or by reference. Refuses a reference that is someone
   * else's.
   */
  private Optional<KnownPatient> named(Row row, Person person) {
    Optional<KnownPatient> holder =
        Optional.ofNullable(person.reference()).flatMap(index::withReference);
    Optional<KnownPatient> exported = row.best(PersonColumns.ID).flatMap(index::withId);
    if (exported.isEmpty()
        && holder.filter(patient -> patient.inUse() && !isLike(patient, person)).isPresent()) {
      throw Problems.INVALID_FIELDS.at(
          PatientLayout.REFERENCE, Messages.get("booking.import.reference-taken"));
    }
    return exported.or(() -> holder);
  }

  static boolean isLike(KnownPatient patient, Person person) {
    return Names.haveSameWords(patient.name(), person.name())
        && patient.mayBeBornOn(person.birthDate());
  }

  /** Nothing for a new patient. Refuses a row that only a person can decide. */
  Optional<KnownPatient> match(RowReport report, Person person) {
    return named(report.row(), person).or(() -> byName(report, person));
  }

  /**
   * Takes the row for this patient. Refuses it if an earlier row was, and is not the same in every
   * cell.
   */
  void claim(Row row, Person person, KnownPatient patient) {
    Optional<FirstRow> other = otherRow(row, patient);
    if (other.isPresent()) {
      throw Problems.INVALID_FIELDS.at(
          PatientLayout.REFERENCE,
          Messages.get("booking.import.differs-from-earlier-row", other.get().line()));
    }
    firstRows.merge(
        patient.id(),
        new FirstRow(row.line(), row.digest(), person.birthDate()),
        (first, next) -> first.line() < next.line() ? first : next);
  }

  private Optional<KnownPatient> byName(RowReport report, Person person) {
    boolean hasReference = person.reference() != null;
    List<KnownPatient> all = index.named(person.name(), person.birthDate());
    Optional<KnownPatient> renumbered =
        all.stream()
            .filter(
                patient ->
                    hasReference
                        && patient.reference() != null
                        && LeadingZeros.otherSpellings(requireNonNull(person.reference()))
                            .contains(patient.reference()))
            .findFirst();
    if (renumbered.isPresent()) {
      report.warn(PatientLayout.REFERENCE, Messages.get("booking.import.leading-zeros"));
      return renumbered;
    }
    // Any other reference means another person.
    List<KnownPatient> namesakes =
        all.stream().filter(patient -> !hasReference || patient.reference() == null).toList();
    List<KnownPatient> equal =
        namesakes.stream()
            .filter(patient -> Objects.equals(patient.birthDate(), person.birthDate()))
            .filter(
                patient ->
                    person.birthDate() != null
                        || (!hasReference && Names.areSpelledAlike(patient.name(), person.name())))
            .toList();
    if (equal.isEmpty()) {
      return withoutBirthDate(report, person, namesakes);
    }
    if (hasReference && equal.size() > 1) {
      report.warn(PatientLayout.NAME, Messages.get("booking.import.added-beside-several"));
      return Optional.empty();
    }
    List<KnownPatient> fitting =
        equal.stream()
            .filter(patient -> person.birthDate() != null || !patient.hasOtherContactsThan(person))
            .toList();
    if (fitting.isEmpty()) {
      throw Problems.INVALID_FIELDS.at(
          PatientLayout.REFERENCE, Messages.get("booking.import.namesake"));
    }
    if (fillBlanks
        && fitting.size() > 1
        && fitting.stream().filter(patient -> patient.sharesAContactWith(person)).count() != 1) {
      throw Problems.INVALID_FIELDS.at(
          PatientLayout.NAME, Messages.get("booking.import.several-patients-fit"));
    }
    return fitting.stream()
        .min(
            Comparator.<KnownPatient, Boolean>comparing(
                    patient -> !patient.sharesAContactWith(person))
                .thenComparing(patient -> otherRow(report.row(), patient).isPresent()));
  }

  /**
   * A namesake where the row or the record lacks a birth date. A shared number or address makes it
   * the same person. The name alone does only where that cannot open a record to a stranger's
   * account.
   */
  private Optional<KnownPatient> withoutBirthDate(
      RowReport report, Person person, List<KnownPatient> namesakes) {
    List<KnownPatient> open =
        namesakes.stream()
            .filter(
                patient ->
                    otherRow(report.row(), patient)
                        .map(first -> mayRepeat(first, person, patient))
                        .orElse(true))
            .toList();
    if (open.isEmpty()) {
      return Optional.empty();
    }
    List<KnownPatient> possible =
        open.stream()
            .filter(
                patient ->
                    patient.sharesAContactWith(person) || !patient.hasOtherContactsThan(person))
            .toList();
    Optional<KnownPatient> same =
        possible.stream()
            .findFirst()
            .filter(
                only ->
                    possible.size() == 1
                        && (only.sharesAContactWith(person) || nameWillDo(only, person)));
    report.warn(
        PatientLayout.NAME,
        same.isPresent()
            ? Messages.get("booking.import.matched-without-birth-date")
            : Messages.get("booking.import.added-beside-namesake"));
    return same;
  }

  /**
   * Whether a row may be about the same person as the earlier one that was taken for this patient.
   */
  private static boolean mayRepeat(FirstRow first, Person person, KnownPatient patient) {
    return patient.sharesAContactWith(person)
        && (first.birthDate() == null || person.birthDate() == null);
  }

  private boolean nameWillDo(KnownPatient patient, Person person) {
    return !patient.hasAccount()
        && Names.areSpelledAlike(patient.name(), person.name())
        && (fillBlanks || (patient.birthDate() == null && person.birthDate() == null));
  }

  private Optional<FirstRow> otherRow(Row row, KnownPatient patient) {
    // A later line is left from a transaction that was rolled back.
    return Optional.ofNullable(firstRows.get(patient.id()))
        .filter(first -> first.line() < row.line() && first.digest() != row.digest());
  }
}
