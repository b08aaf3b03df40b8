package dev.frontdesk.booking.imports;

import static java.util.Map.entry;

import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.patients.PatientDetails;
import dev.frontdesk.booking.patients.Patients;
import dev.frontdesk.booking.patients.Register;
import dev.frontdesk.booking.spreadsheets.Dates;
import dev.frontdesk.booking.spreadsheets.Layout;
import dev.frontdesk.booking.spreadsheets.Row;
import dev.frontdesk.booking.tasks.Fault;
import dev.frontdesk.booking.tasks.RowOutcome;
import dev.frontdesk.booking.tasks.Task;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.ValueType;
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
  private static final Layout LAYOUT =
      new Layout(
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
          "name, or firstName and lastName");

  private final KnownPatients known;
  private final Register register;
  private final Clock clock;

  PatientImporter(KnownPatients known, Register register, Clock clock) {
    this.clock = clock;
    this.known = known;
    this.register = register;
  }

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public String dateColumn() {
    return Patients.BIRTH_DATE.name();
  }

  @Override
  public int pieceSize() {
    return PIECE;
  }

  @Override
  public Pass begin(Dates dates) {
    return new PatientPass(dates);
  }

  private final class PatientPass implements Pass {
    private final Field<LocalDate> birthDate;
    private final List<Field<?>> fields;

    /** The rows that the database cannot show: this piece's, and in a dry run all earlier ones. */
    private final Map<String, List<Likeness>> unwritten = new HashMap<>();

    PatientPass(Dates dates) {
      birthDate =
          Field.optional(
              dateColumn(),
              "",
              ValueType.ofString(Input.TEXT, dates::birthDate, LocalDate::toString),
              "");
      fields =
          List.of(
              PersonName.NAME,
              PersonName.FIRST_NAME,
              PersonName.LAST_NAME,
              RowForm.keptAsText(Patients.REFERENCE),
              Patients.EMAIL,
              RowForm.keptAsText(Patients.PHONE),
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
          byLine.put(row.line(), RowForm.rejected(row, refusal));
        }
      }
      List<KnownPatients.Match> matches = known.find(task.clinic().id(), people);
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
      Submission form = RowForm.read(row, fields);
      return new PatientDetails(
          PersonName.from(form),
          form.orNull(Patients.REFERENCE),
          form.orNull(Patients.EMAIL),
          form.orNull(Patients.PHONE),
          form.orNull(birthDate));
    }

    private RowOutcome judge(
        Row row, PatientDetails person, KnownPatients.Match match, LocalDate today) {
      // The reference of a merged duplicate stays on an emptied record, with nothing to compare.
      if (!match.patients().stream().allMatch(Patient::inUse)) {
        return RowOutcome.UNCHANGED;
      }
      boolean byReference = person.reference() != null;
      String referenceKey = "reference " + match.reference();
      String nameKey = "born " + person.birthDate() + " " + match.name();
      Likeness likeness = Likeness.of(person);
      List<Likeness> others =
          Stream.concat(
                  match.patients().stream().map(patient -> Likeness.of(patient.details())),
                  unwritten.getOrDefault(byReference ? referenceKey : nameKey, List.of()).stream())
              .toList();
      if (others.isEmpty()) {
        try {
          person.requireSound(null, today);
        } catch (ProblemException refusal) {
          return RowForm.rejected(row, refusal);
        }

        if (byReference) {
          unwritten.put(referenceKey, List.of(likeness));
        }
        unwritten.computeIfAbsent(nameKey, key -> new ArrayList<>(1)).add(likeness);
        return RowOutcome.ADDED;
      }
      if (byReference && others.stream().noneMatch(likeness::hasNameAndBirthOf)) {
        return refuse(
            row,
            "A patient with another name or birth date has this reference, here or earlier in the"
                + " file. Correct the row or that patient.");
      }
      if (!byReference
          && person.birthDate() == null
          && others.stream().noneMatch(likeness::hasContactsOf)) {
        return refuse(
            row,
            "A patient with another phone or e-mail address has this name. Give a reference or a"
                + " birth date to tell the two apart.");
      }
      return RowOutcome.UNCHANGED;
    }
  }

  private static RowOutcome refuse(Row row, String detail) {
    return RowOutcome.rejected(List.of(new Fault(row.line(), Patients.REFERENCE.name(), detail)));
  }

  private void add(Task task, List<PatientDetails> people) {
    try {
      register.addAll(task.clinic(), people, task.actor());
      register.flush();
    } catch (ConstraintViolationException e) {
      if ("patient_reference".equals(e.getConstraintName())) {
        // Someone gave out one of these references after the look-up.
        throw new Transactions.StartOver();
      }
      throw e;
    }
  }
}
