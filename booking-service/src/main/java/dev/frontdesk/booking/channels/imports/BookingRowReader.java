package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Reads the rows of one piece of a booking file, in that piece's transaction. */
final class BookingRowReader {
  static final String START = "start";
  static final ColumnLayout LAYOUT =
      new ColumnLayout(
          List.of("patient", "doctor", START, "visitType", "minutes", "reason", "status"),
          Map.of(
              "patientreference",
              "patient",
              "doctorreference",
              "doctor",
              "starttime",
              START,
              "duration",
              "minutes"),
          columns -> columns.containsAll(List.of("patient", "doctor", START)),
          "patient, doctor and start");

  private static final Field<String> PATIENT =
      RowValidator.keptAsText(Field.required("patient", "", Values.text(100), ""));
  private static final Field<String> DOCTOR = Field.required("doctor", "", Values.text(100), "");
  private static final Field<String> VISIT_TYPE =
      Field.optional("visitType", "", Values.text(200), "");
  private static final Field<Integer> MINUTES =
      Field.optional("minutes", "", Values.number(1, Times.MINUTES_A_DAY), "");
  private static final Pattern CALLED_OFF = Pattern.compile("(?i)cancell?ed|declined|expired");

  private final ScheduleLookup schedule;
  private final PatientRepository patients;
  private final UUID clinic;
  private final Field<Instant> start;
  private final List<VisitType> types;
  private final Map<String, Optional<Doctor>> doctors = new HashMap<>();

  BookingRowReader(
      ScheduleLookup schedule, PatientRepository patients, Clinic clinic, DateParser dates) {
    this.schedule = schedule;
    this.patients = patients;
    this.clinic = clinic.id();
    start =
        Field.required(
            START,
            "",
            ValueType.ofString(
                Input.TEXT, text -> dates.start(text, clinic.zone()), Instant::toString),
            "");
    // A type that is in use wins over a retired one of the same name.
    types =
        schedule.visitTypes(clinic.id()).stream()
            .sorted(Comparator.comparing(type -> !type.active()))
            .toList();
  }

  /** Throws a refusal that names the bad cells. */
  BookingRow read(Row row) {
    Submission form =
        RowValidator.read(
            row, List.of(PATIENT, DOCTOR, start, VISIT_TYPE, MINUTES, BookingApi.REASON));
    Patient patient =
        patient(form.get(PATIENT))
            .orElseThrow(
                () ->
                    form.refuse(
                        PATIENT,
                        "This clinic has no patient with this reference. Import the patients"
                            + " first."));
    Doctor doctor =
        doctors
            .computeIfAbsent(form.get(DOCTOR), text -> schedule.findDoctor(clinic, text))
            .orElseThrow(
                () -> form.refuse(DOCTOR, "This clinic has no doctor with this reference."));
    VisitType type = type(form, doctor);
    VisitLength usual = type.visit();
    VisitLength visit =
        new VisitLength(
            form.find(MINUTES).orElse(usual.minutes()),
            usual.bufferBeforeMinutes(),
            usual.bufferAfterMinutes());
    return new BookingRow(
        patient,
        doctor,
        type,
        visit,
        form.get(start).truncatedTo(ChronoUnit.SECONDS),
        form.orNull(BookingApi.REASON),
        CALLED_OFF.matcher(row.cells().getOrDefault("status", "")).matches(),
        row.cells().getOrDefault("status", "").equalsIgnoreCase("held"));
  }

  private Optional<Patient> patient(String referenceOrId) {
    return patients
        .byReference(clinic, referenceOrId)
        .or(
            () ->
                Values.asId(referenceOrId)
                    .flatMap(patients::findByIdOptional)
                    .map(patients::afterMerges))
        .filter(patient -> patient.clinicId().equals(clinic));
  }

  private VisitType type(Submission form, Doctor doctor) {
    String named = form.orNull(VISIT_TYPE);
    return types.stream()
        .filter(type -> named == null ? doctor.offers(type) : type.isCalled(named))
        .findFirst()
        .orElseThrow(
            () ->
                form.refuse(
                    VISIT_TYPE,
                    named == null
                        ? "This doctor has no visit type. Add one to the clinic first."
                        : "This clinic has no visit type with this name."));
  }
}
