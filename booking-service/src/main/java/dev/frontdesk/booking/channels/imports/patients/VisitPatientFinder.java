package dev.frontdesk.booking.channels.imports.patients;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the patients that a booking file names, and where asked makes them or fills their blanks.
 * One serves a whole file.
 */
public final class VisitPatientFinder {
  private final PatientIndex index;
  private final PersonReader reader;
  private final ImportJob job;

  /**
   * What the file has said of a record that says less. A row that says otherwise is about someone
   * else.
   */
  private final Map<UUID, Said> said = new HashMap<>();

  private record Said(@Nullable String reference, @Nullable LocalDate birthDate) {
    boolean allows(Said other) {
      return (reference == null
              || other.reference == null
              || reference.equalsIgnoreCase(other.reference))
          && (birthDate == null || other.birthDate == null || birthDate.equals(other.birthDate));
    }

    Said and(Said other) {
      return new Said(
          reference == null ? other.reference : reference,
          birthDate == null ? other.birthDate : birthDate);
    }
  }

  public VisitPatientFinder(PatientIndex index, ImportJob job, DateParser dates) {
    this.index = index;
    this.job = job;
    reader = new PersonReader(dates);
  }

  /** Fetches the patients that a piece's rows may name. */
  public void begin(Task task, List<PatientNaming> rows) {
    index.begin(task, rows.stream().flatMap(row -> row.texts().stream()));
    List<PatientNaming> unknown = rows.stream().filter(row -> byReference(row).isEmpty()).toList();
    index.seekReferences(task, unknown.stream().flatMap(row -> otherSpellings(row).stream()));
    index.seek(
        task,
        unknown.stream()
            .flatMap(row -> readable(row).stream())
            .flatMap(
                person ->
                    Stream.of(person.name(), Names.bare(person.name()))
                        .map(name -> new PatientMatchRepository.Sought(name, person.birthDate()))));
  }

  /** Nothing if the clinic has no such patient. Refuses a row that only a person can decide. */
  public Optional<KnownPatient> find(PatientNaming row) {
    Optional<KnownPatient> holder =
        byReference(row).or(() -> withOtherZeros(row)).map(index::afterMerges);
    holder.flatMap(KnownPatient::storedId).ifPresent(row.report()::noteMatch);
    if (holder.isEmpty()) {
      return row.hasName()
          ? byName(row, reader.read(row.report(), row.name(), null, false))
          : Optional.empty();
    }
    boolean someoneElse = namesSomeoneElse(row, holder.get());
    // A patient may have changed their name since an export.
    if (someoneElse
        && job.createPatients()
        && row.report().row().best(PersonColumns.ID).isEmpty()) {
      throw refusal(Messages.get("booking.import.reference-taken"));
    }
    if (someoneElse) {
      row.report()
          .warn(PatientNaming.PATIENT, Messages.get("booking.import.reference-has-another-name"));
    }
    return holder;
  }

  /**
   * Makes the patient whom {@link #find} did not find, or says why not.
   *
   * @param today the date at the clinic
   */
  public KnownPatient create(Task task, PatientNaming row, LocalDate today) {
    if (!row.hasName()) {
      throw refusal(
          job.createPatients()
              ? Messages.get("booking.import.no-name-to-create")
              : Messages.get("booking.import.unknown-reference"));
    }
    if (!job.createPatients()) {
      Person person = reader.read(row.report(), row.name(), null, false);
      throw refusal(
          row.reference() != null && !namesakes(person).isEmpty()
              ? Messages.get("booking.import.name-has-another-reference")
              : Messages.get("booking.import.unknown-name"));
    }
    Person person = reader.read(row.report(), row.name(), row.reference(), true);
    person.entry().requireSound(task.clinic(), today);
    row.report().notePatientAdded();
    return index.add(person);
  }

  /**
   * Fills the patient's blanks from the row, if the sender has asked for that, and says whether
   * there were any.
   */
  public boolean fill(KnownPatient patient, PatientNaming row, LocalDate today) {
    if (!job.fillBlanks() || !row.hasName()) {
      return false;
    }
    Person person =
        reader.read(
            row.report(), row.name(), byReference(row).isEmpty() ? row.reference() : null, true);
    boolean same =
        patient.mayBeBornOn(person.birthDate())
            && Names.haveSameWords(Names.bare(patient.name()), Names.bare(person.name()));
    return same && index.fill(patient, person, today);
  }

  private Optional<KnownPatient> byReference(PatientNaming row) {
    return row.texts().stream().flatMap(text -> index.withReference(text).stream()).findFirst();
  }

  /** Only where the row's name, if it has one, agrees. Otherwise 17 is simply a new reference. */
  private Optional<KnownPatient> withOtherZeros(PatientNaming row) {
    List<KnownPatient> fitting =
        otherSpellings(row).stream().flatMap(other -> index.withReference(other).stream()).toList();
    if (fitting.size() != 1 || namesSomeoneElse(row, fitting.get(0))) {
      return Optional.empty();
    }
    row.report().warn(PatientNaming.PATIENT, Messages.get("booking.import.leading-zeros"));
    return Optional.of(fitting.get(0));
  }

  private static List<String> otherSpellings(PatientNaming row) {
    return LeadingZeros.otherSpellings(requireNonNullElse(row.reference(), ""));
  }

  private boolean namesSomeoneElse(PatientNaming row, KnownPatient holder) {
    return holder.inUse()
        && row.reference() != null
        && readable(row)
            .filter(
                person ->
                    !holder.mayBeBornOn(person.birthDate())
                        || !Names.mayBeTheSame(person.name(), holder.name()))
            .isPresent();
  }

  private Optional<KnownPatient> byName(PatientNaming row, Person person) {
    Said says = new Said(row.reference(), person.birthDate());
    List<KnownPatient> fitting =
        namesakes(person).stream()
            .filter(patient -> row.reference() == null || patient.reference() == null)
            .filter(patient -> said.getOrDefault(patient.id(), says).allows(says))
            .toList();
    fitting =
        preferring(fitting, patient -> person.birthDate() != null && patient.birthDate() != null);
    fitting =
        preferring(
            fitting,
            patient ->
                person.birthDate() != null || Names.areSpelledAlike(patient.name(), person.name()));
    if (fitting.stream()
        .allMatch(
            patient ->
                patient.sharesAContactWith(person) || patient.hasOtherContactsThan(person))) {
      fitting = preferring(fitting, patient -> patient.sharesAContactWith(person));
    }
    if (fitting.size() > 1) {
      throw refusal(Messages.get("booking.import.several-patients-fit"));
    }
    for (KnownPatient patient : fitting) {
      patient.storedId().ifPresent(row.report()::noteMatch);
      checkSameness(row, person, patient);
      if (row.reference() != null || (person.birthDate() != null && patient.birthDate() == null)) {
        said.merge(patient.id(), says, Said::and);
      }
    }
    return fitting.stream().findFirst();
  }

  /** Without birth dates to compare, the one patient of that name may be somebody else. */
  private void checkSameness(PatientNaming row, Person person, KnownPatient patient) {
    if ((person.birthDate() != null && patient.birthDate() != null)
        || patient.sharesAContactWith(person)) {
      return;
    }
    boolean otherContacts = patient.hasOtherContactsThan(person);
    if (otherContacts && job.createPatients()) {
      throw refusal(Messages.get("booking.import.namesake"));
    }
    if (otherContacts
        || patient.hasAccount()
        || person.birthDate() != null
        || row.reference() != null) {
      row.report()
          .warn(PatientNaming.PATIENT, Messages.get("booking.import.matched-without-birth-date"));
    }
  }

  private List<KnownPatient> namesakes(Person person) {
    List<KnownPatient> asWritten = index.named(person.name(), person.birthDate());
    return asWritten.isEmpty()
        ? index.named(Names.bare(person.name()), person.birthDate())
        : asWritten;
  }

  /** The row's patient, unless a cell is bad. That is reported only where the cell is needed. */
  private Optional<Person> readable(PatientNaming row) {
    RowReport scratch = new RowReport(row.report().row());
    return row.hasName()
        ? scratch.attempt(() -> Optional.of(reader.read(scratch, row.name(), null, false)))
        : Optional.empty();
  }

  private static List<KnownPatient> preferring(
      List<KnownPatient> patients, Predicate<KnownPatient> better) {
    List<KnownPatient> best = patients.stream().filter(better).toList();
    return best.isEmpty() ? patients : best;
  }

  private static ProblemException refusal(String detail) {
    return Problems.INVALID_FIELDS.at(PatientNaming.PATIENT, detail);
  }
}
