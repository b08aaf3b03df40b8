package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.diary.bookings.BookingNames.Part;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the clinic, patient, doctor and visit type that a command names. Nothing is remembered
 * between calls, so a right that the caller has lost counts at once. Needs a transaction.
 */
@Singleton
public final class BookingResolver {
  private static final int MAX_CLINICS_TO_CHOOSE_FROM = 200;

  private final ScheduleLookup schedule;
  private final PatientRepository patients;

  BookingResolver(ScheduleLookup schedule, PatientRepository patients) {
    this.schedule = schedule;
    this.patients = patients;
  }

  /**
   * Fills in every part that is named or implied, and refuses a name that matches nothing. The
   * other parts need the clinic, and the visit type needs the doctor, so some may stay open.
   */
  public BookingCommand fill(BookingCommand command) {
    BookingCommand filled = command;
    if (filled.participants().clinic() == null) {
      Optional<Clinic> clinic = clinic(command, command.source().booker().orElseThrow());
      if (clinic.isEmpty()) {
        return command;
      }
      filled = filled.knowing(Participants.at(clinic.get()));
    }
    filled = filled.knowing(withPatient(filled));
    filled = filled.knowing(withDoctors(filled));
    return filled.knowing(withVisitType(filled));
  }

  /**
   * The clinics that the caller is asked to choose from. Staff are asked only about their own,
   * though an account may name any other.
   */
  public List<Clinic> clinicsFor(Caller caller) {
    Set<UUID> own = caller.onlyClinic() == null ? caller.clinics() : Set.of(caller.onlyClinic());
    if (own.isEmpty() || caller.runsEverything()) {
      return schedule.clinics(MAX_CLINICS_TO_CHOOSE_FROM);
    }
    List<Clinic> clinics =
        own.stream()
            .flatMap(id -> schedule.findClinic(id).stream())
            .sorted(Comparator.comparing(Clinic::name))
            .toList();
    if (clinics.isEmpty()) {
      throw Problems.NOT_FOUND.because(Messages.get("booking.resolver.own-clinic-not-known-yet"));
    }
    return clinics;
  }

  /**
   * For {@code /booking}, which cannot ask questions: finds the doctor at any clinic, preferring
   * the caller's own, and takes the doctor's first visit type unless one is named. The patient
   * stays open.
   */
  public Participants findByDoctor(
      Caller caller, @Nullable Clinic clinic, String doctorName, @Nullable String typeName) {
    List<Doctor> all =
        schedule.findDoctorsAtAnyClinic(doctorName).stream()
            .filter(
                doctor ->
                    doctor.active() && (clinic == null || clinic.id().equals(doctor.clinicId())))
            .toList();
    List<Doctor> own =
        all.stream()
            .filter(
                doctor ->
                    caller.clinics().contains(doctor.clinicId())
                        || doctor.clinicId().equals(caller.onlyClinic()))
            .toList();
    List<Doctor> meant = own.isEmpty() ? all : own;
    if (meant.isEmpty()) {
      throw refuse(Part.DOCTOR, Messages.get("booking.resolver.unknown-doctor-at-any-clinic"));
    }
    if (meant.size() > 1) {
      throw refuse(Part.CLINIC, Messages.get("booking.resolver.doctor-at-several-clinics"));
    }
    Participants found =
        Participants.at(schedule.clinic(meant.get(0).clinicId())).withDoctor(meant.get(0));
    BookingCommand command =
        BookingCommand.from(new BookingSource.BookingForm(caller, null, BookingChoices.NONE))
            .naming(BookingNames.NONE.with(Part.VISIT_TYPE, typeName))
            .knowing(found);
    return found.withVisitType(
        visitTypes(command, meant).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    refuse(
                        Part.VISIT_TYPE,
                        Messages.get("booking.resolver.doctor-has-no-visit-type"))));
  }

  /**
   * The named clinic, else that of the doctor or patient named by id, else the caller's only one.
   */
  private Optional<Clinic> clinic(BookingCommand command, Caller caller) {
    BookingNames names = command.names();
    if (names.clinic() != null) {
      return Optional.of(
          Values.asId(names.clinic())
              .flatMap(schedule::findClinic)
              .filter(clinic -> caller.mayBookAt(clinic.id()))
              .orElseThrow(() -> notFound(command, Part.CLINIC)));
    }
    Optional<UUID> doctorId = Optional.ofNullable(names.doctor()).flatMap(Values::asId);
    Optional<Clinic> implied =
        doctorId
            .flatMap(schedule::findDoctor)
            .map(Doctor::clinicId)
            .or(
                () ->
                    Optional.ofNullable(names.patient())
                        .flatMap(id -> patients.byId(caller, id))
                        .map(Patient::clinicId))
            .filter(caller::mayBookAt)
            .map(schedule::clinic);
    if (implied.isPresent()) {
      return implied;
    }
    List<Clinic> clinics = clinicsFor(caller);
    if (clinics.size() != 1 && doctorId.isPresent()) {
      throw refuse(Part.DOCTOR, Messages.get("booking.resolver.unknown-doctor-id"));
    }
    return clinics.size() == 1 ? Optional.of(clinics.get(0)) : Optional.empty();
  }

  private Participants withPatient(BookingCommand command) {
    Participants known = command.participants();
    if (known.hasPatient()) {
      return known;
    }
    UUID clinic = command.clinic().id();
    String name = command.names().patient();
    Caller caller = command.source().booker().orElse(null);
    if (caller != null
        && caller.isAccount()
        && (name == null
            ? meansItself(command, caller)
            : name.equalsIgnoreCase(PatientRepository.ME))) {
      return known.withCaller(patients.ownRecord(caller.accountId(), clinic).orElse(null));
    }
    if (name == null || caller == null) {
      return known;
    }
    Optional<Patient> patient = patients.named(caller, clinic, name).filter(Patient::inUse);
    return known.withPatient(patient.orElseThrow(() -> notFound(command, Part.PATIENT)));
  }

  /**
   * Whether an omitted patient means the caller. It does for a caller who is not staff, once no
   * later step is left to ask in.
   */
  private static boolean meansItself(BookingCommand command, Caller caller) {
    return !caller.worksFor(command.clinic().id())
        && (command.slot() != null || command.source() instanceof BookingSource.WaitlistForm);
  }

  private Participants withDoctors(BookingCommand command) {
    Participants known = command.participants();
    String name = command.names().doctor();
    if (name == null) {
      return known;
    }
    BookingSource source = command.source();
    UUID clinic = command.clinic().id();
    if (name.equalsIgnoreCase(Doctor.ANY)
        && (source instanceof BookingSource.BookingForm
            || source instanceof BookingSource.WaitlistForm)) {
      return known.withAnyOf(schedule.activeDoctors(clinic));
    }
    return known.withDoctor(
        schedule
            .findDoctor(clinic, name)
            .filter(source::accepts)
            .orElseThrow(() -> notFound(command, Part.DOCTOR)));
  }

  /**
   * Fills in the visit type. If several fit, it stays open so that the caller is asked. An imported
   * row cannot be asked, and gets the first.
   */
  private Participants withVisitType(BookingCommand command) {
    Participants known = command.participants();
    List<Doctor> doctors = known.doctors();
    if (doctors == null || known.visitType() != null) {
      return known;
    }
    List<VisitType> types = visitTypes(command, doctors);
    boolean takesFirst =
        command.names().visitType() != null
            || command.source() instanceof BookingSource.ImportedRow;
    return types.size() == 1 || (takesFirst && !types.isEmpty())
        ? known.withVisitType(types.get(0))
        : known;
  }

  /** The visit types that fit the command, best first. */
  private List<VisitType> visitTypes(BookingCommand command, List<Doctor> doctors) {
    String name = command.names().visitType();
    UUID clinic = command.clinic().id();
    // A file may name any type. One that is in use wins over a retired one of the same name.
    List<VisitType> types =
        command.source() instanceof BookingSource.ImportedRow
            ? schedule.visitTypes(clinic).stream()
                .filter(type -> name != null || doctors.get(0).offers(type))
                .sorted(Comparator.comparing(type -> !type.active()))
                .toList()
            : schedule.offeredBy(clinic, doctors).stream()
                .filter(type -> command.source().booker().map(type::isOpenTo).orElse(true))
                .toList();
    return name == null
        ? types
        : List.of(
            VisitType.called(name, types).orElseThrow(() -> notFound(command, Part.VISIT_TYPE)));
  }

  private static ProblemException notFound(BookingCommand command, Part part) {
    return refuse(part, command.source().notFound(part));
  }

  private static ProblemException refuse(Part part, String detail) {
    return Problems.INVALID_FIELDS.at(part.field(), detail);
  }
}
