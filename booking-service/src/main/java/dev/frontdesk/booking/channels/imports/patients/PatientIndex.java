package dev.frontdesk.booking.channels.imports.patients;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientEntry;
import dev.frontdesk.booking.records.patients.PatientRegister;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Transactions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.exception.ConstraintViolationException;
import org.jspecify.annotations.Nullable;

/**
 * A clinic's patients as one pass over a file sees them: the stored ones that the present piece may
 * name, and what the file has added or filled in without the database showing it yet.
 */
public final class PatientIndex {
  /** Bounds the work for a file in which everyone has one name. It is more than a piece holds. */
  private static final int MOST_NAMESAKES = 1000;

  private final PatientMatchRepository stored;
  private final PatientRepository patients;
  private final PatientRegister register;
  private final IdGenerator ids;

  private final Map<String, PatientMatchRepository.Found> references = new HashMap<>();
  private Map<PatientMatchRepository.Sought, PatientMatchRepository.Found> names = Map.of();
  private final Map<UUID, KnownPatient> loaded = new HashMap<>();
  private final Map<UUID, PatientEntry> additions = new LinkedHashMap<>();
  private final List<Map.Entry<UUID, PatientEntry>> fillings = new ArrayList<>();

  // These last for one piece, and in a dry run for the whole file.
  private final Map<String, KnownPatient> unwrittenByReference = new HashMap<>();
  private final Map<String, List<KnownPatient>> unwrittenByName = new HashMap<>();
  private final Map<UUID, KnownPatient> filled = new HashMap<>();

  PatientIndex(
      PatientMatchRepository stored,
      PatientRepository patients,
      PatientRegister register,
      IdGenerator ids) {
    this.stored = stored;
    this.patients = patients;
    this.register = register;
    this.ids = ids;
  }

  /** Begins a piece, and fetches the patients with these references or ids. */
  void begin(Task task, Stream<String> referencesOrIds) {
    additions.clear();
    fillings.clear();
    loaded.clear();
    if (!task.job().dryRun()) {
      unwrittenByReference.clear();
      unwrittenByName.clear();
      filled.clear();
    }
    references.clear();
    seekReferences(task, referencesOrIds);
  }

  /** Fetches the patients with further references. */
  void seekReferences(Task task, Stream<String> referencesOrIds) {
    List<String> texts = referencesOrIds.distinct().toList();
    references.putAll(stored.byReference(task.clinic().id(), texts));
    load(
        task,
        Stream.concat(
            references.values().stream().flatMap(found -> found.patients().stream()),
            texts.stream().flatMap(text -> Values.asId(text).stream())));
  }

  /** Fetches the patients who may have these names. */
  void seek(Task task, Stream<PatientMatchRepository.Sought> sought) {
    names = stored.byName(task.clinic().id(), sought.distinct().toList());
    load(task, names.values().stream().flatMap(found -> found.patients().stream()));
  }

  Optional<KnownPatient> withId(String id) {
    return Values.asId(id).map(loaded::get);
  }

  /** The patient with this reference, or else with this id. */
  Optional<KnownPatient> withReference(String reference) {
    PatientMatchRepository.Found found = requireNonNull(references.get(reference));
    return found.patients().stream()
        .findFirst()
        .map(loaded::get)
        .or(() -> Optional.ofNullable(unwrittenByReference.get(found.key())))
        .or(() -> withId(reference));
  }

  /** The patients with the name's words in any order, and no other birth date. */
  List<KnownPatient> named(String name, @Nullable LocalDate birthDate) {
    PatientMatchRepository.Found found = found(name, birthDate);
    return Stream.concat(
            found.patients().stream().flatMap(id -> Stream.ofNullable(loaded.get(id))),
            unwrittenByName.getOrDefault(found.key(), List.of()).stream())
        .filter(patient -> patient.mayBeBornOn(birthDate))
        .toList();
  }

  /** The record that a merged one has given way to. */
  KnownPatient afterMerges(KnownPatient patient) {
    return patient.inUse() ? patient : known(patients.afterMerges(patients.findById(patient.id())));
  }

  KnownPatient add(Person person) {
    KnownPatient patient = new KnownPatient(ids.next(), person.entry());
    additions.put(patient.id(), person.entry());
    List<KnownPatient> namesakes =
        unwrittenByName.computeIfAbsent(
            found(person.name(), person.birthDate()).key(), key -> new ArrayList<>(1));
    if (namesakes.size() < MOST_NAMESAKES) {
      namesakes.add(patient);
    }
    noteReference(patient);
    return patient;
  }

  /**
   * Fills a patient's blanks, and says whether there were any. Refuses a value that a form would.
   *
   * @param today the date at the clinic
   */
  boolean fill(KnownPatient patient, Person person, LocalDate today) {
    if (!patient.inUse() || !patient.hasBlanksFor(person.entry())) {
      return false;
    }
    patient.details().completedBy(person.entry().details()).requireSound(patient.details(), today);
    boolean getsReference = patient.reference() == null;
    patient.fillFrom(person.entry());
    filled.put(patient.id(), patient);
    fillings.add(Map.entry(patient.id(), person.entry()));
    if (getsReference) {
      noteReference(patient);
    }
    return true;
  }

  /** Stores the piece's new patients, unless this is a dry run. */
  public void writeAdditions(Task task) {
    write(task, () -> register.addAll(task.clinic(), additions, task.actor()));
  }

  /**
   * The same for the blanks that it has filled. This locks patients, so it comes after any doctor's
   * lock.
   */
  public void writeFillings(Task task) {
    write(
        task,
        () ->
            fillings.forEach(
                each ->
                    register.fillBlanks(
                        patients.findById(each.getKey()), each.getValue(), task.actor())));
  }

  private void write(Task task, Runnable changes) {
    if (task.job().dryRun()) {
      return;
    }
    try {
      changes.run();
      patients.flush();
    } catch (ConstraintViolationException e) {
      if ("patient_reference".equals(e.getConstraintName())) {
        // Another transaction has used one of these references since the look-up.
        throw new Transactions.StartOver();
      }
      throw e;
    }
  }

  private void noteReference(KnownPatient patient) {
    Optional.ofNullable(patient.reference())
        .map(references::get)
        .ifPresent(found -> unwrittenByReference.put(found.key(), patient));
  }

  private PatientMatchRepository.Found found(String name, @Nullable LocalDate birthDate) {
    return requireNonNull(names.get(new PatientMatchRepository.Sought(name, birthDate)));
  }

  private void load(Task task, Stream<UUID> wanted) {
    stored
        .load(task.clinic().id(), wanted.filter(id -> !loaded.containsKey(id)).distinct().toList())
        .forEach(this::known);
  }

  private KnownPatient known(Patient patient) {
    return loaded.computeIfAbsent(
        patient.id(), id -> filled.containsKey(id) ? filled.get(id) : new KnownPatient(patient));
  }
}
