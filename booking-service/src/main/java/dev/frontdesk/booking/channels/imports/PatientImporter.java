package dev.frontdesk.booking.channels.imports;

import static java.util.Map.entry;

import dev.frontdesk.booking.channels.tasks.ImportFault;
import dev.frontdesk.booking.channels.tasks.RowOutcome;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.records.patients.PatientDetails;
import dev.frontdesk.booking.records.patients.PatientRegister;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hibernate.exception.ConstraintViolationException;

/** Adds the patients that the clinic does not have yet. It never changes one that it has. */
@Singleton
final class PatientImporter implements Importer {
  private static final int PIECE = 500;
  private static final ColumnLayout LAYOUT =
      new ColumnLayout(
          List.of("name", "firstName", "lastName", "reference", "email", "phone", "birthDate"),
          Map.ofEntries(
              entry("fullname", "name"),
              entry("patientname", "name"),
              entry("givenname", "firstName"),
              entry("forename", "firstName"),
              entry("surname", "lastName"),
              entry("familyname", "lastName"),
              entry("ref", "reference"),
              entry("patientreference", "reference"),
              entry("emailaddress", "email"),
              entry("phonenumber", "phone"),
              entry("telephone", "phone"),
              entry("mobile", "phone"),
              entry("dateofbirth", "birthDate"),
              entry("dob", "birthDate")),
          columns ->
              columns.contains("name") || columns.containsAll(List.of("firstName", "lastName")),
          Message.of("booking.import.required-patient-columns"));

  private final PatientMatchRepository known;
  private final PatientRepository patients;
  private final Clock clock;
  private final PatientRegister register;

  PatientImporter(
      PatientMatchRepository known,
      PatientRepository patients,
      Clock clock,
      PatientRegister register) {
    this.clock = clock;
    this.known = known;
    this.patients = patients;
    this.register = register;
  }

  @Override
  public ColumnLayout layout() {
    return LAYOUT;
  }

  @Override
  public String dateColumn() {
    return PatientApi.BIRTH_DATE.name();
  }

  @Override
  public int pieceSize() {
    return PIECE;
  }

  @Override
  public Pass begin(DateParser dates) {
    return new PatientPass(dates);
  }

  private final class PatientPass implements Pass {
    private final Field<LocalDate> birthDate;
    private final List<Field<?>> fields;

    /** The rows that the database cannot show: this piece's, and in a dry run all earlier ones. */
    private final Map<String, List<IdentifyingDetails>> unwritten = new HashMap<>();

    PatientPass(DateParser dates) {
      birthDate =
          Field.optional(
              dateColumn(),
              Message.NONE,
              ValueType.ofString(Input.TEXT, dates::birthDate, LocalDate::toString),
              "");
      fields =
          List.of(
              PersonName.NAME,
              PersonName.FIRST_NAME,
              PersonName.LAST_NAME,
              RowValidator.keptAsText(PatientApi.REFERENCE),
              PatientApi.EMAIL,
              RowValidator.keptAsText(PatientApi.PHONE),
              birthDate);
    }

    @Override
    public List<RowOutcome> take(Task task, List<Row> rows) {
      if (!task.job().dryRun()) {
        unwritten.clear();
      }
      Map<Integer, RowOutcome> byLine = new TreeMap<>();
      List<Row> readable = new ArrayList<>();
      List<PatientDetails> people = new ArrayList<>();
      for (Row row : rows) {
        try {
          people.add(read(row));
          readable.add(row);
        } catch (ProblemException refusal) {
          byLine.put(row.line(), RowValidator.rejected(row, refusal));
        }
      }
      List<PatientMatchRepository.Match> matches = known.find(task.clinic().id(), people);
      List<PatientDetails> fresh = new ArrayList<>();
      LocalDate today = LocalDate.ofInstant(clock.instant(), task.clinic().zone());
      for (int i = 0; i < people.size(); i++) {
        RowOutcome outcome = judge(readable.get(i), people.get(i), matches.get(i), today);
        byLine.put(readable.get(i).line(), outcome);
        if (outcome.added()) {
          fresh.add(people.get(i));
        }
      }
      if (!task.job().dryRun()) {
        add(task, fresh);
      }
      return List.copyOf(byLine.values());
    }

    private PatientDetails read(Row row) {
      Submission form = RowValidator.read(row, fields);
      return new PatientDetails(
          PersonName.from(form),
          form.orNull(PatientApi.REFERENCE),
          form.orNull(PatientApi.EMAIL),
          form.orNull(PatientApi.PHONE),
          form.orNull(birthDate));
    }

    private RowOutcome judge(
        Row row, PatientDetails person, PatientMatchRepository.Match match, LocalDate today) {
      // The reference of a merged duplicate stays on an emptied record, with nothing to compare.
      if (!match.patients().stream().allMatch(Patient::inUse)) {
        return RowOutcome.UNCHANGED;
      }
      boolean byReference = person.reference() != null;
      String referenceKey = "reference " + match.reference();
      String nameKey = "born " + person.birthDate() + " " + match.name();
      IdentifyingDetails identifying = IdentifyingDetails.of(person);
      List<IdentifyingDetails> others =
          Stream.concat(
                  match.patients().stream()
                      .map(patient -> IdentifyingDetails.of(patient.details())),
                  unwritten.getOrDefault(byReference ? referenceKey : nameKey, List.of()).stream())
              .toList();
      if (others.isEmpty()) {
        try {
          person.requireSound(null, today);
        } catch (ProblemException refusal) {
          return RowValidator.rejected(row, refusal);
        }

        if (byReference) {
          unwritten.put(referenceKey, List.of(identifying));
        }
        unwritten.computeIfAbsent(nameKey, key -> new ArrayList<>(1)).add(identifying);
        return RowOutcome.ADDED;
      }
      if (byReference && others.stream().noneMatch(identifying::hasNameAndBirthOf)) {
        return refuse(row, Messages.get("booking.import.reference-taken"));
      }
      if (!byReference
          && person.birthDate() == null
          && others.stream().noneMatch(identifying::hasContactsOf)) {
        return refuse(row, Messages.get("booking.import.namesake"));
      }
      return RowOutcome.UNCHANGED;
    }
  }

  private static RowOutcome refuse(Row row, String detail) {
    return RowOutcome.rejected(
        List.of(new ImportFault(row.line(), PatientApi.REFERENCE.name(), detail)));
  }

  private void add(Task task, List<PatientDetails> people) {
    try {
      register.addAll(task.clinic(), people, task.actor());
      patients.flush();
    } catch (ConstraintViolationException e) {
      if ("patient_reference".equals(e.getConstraintName())) {
        // Another transaction has used one of these references since the look-up.
        throw new Transactions.StartOver();
      }
      throw e;
    }
  }
}
