package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * Works out what a caller has answered, from the seal and from the request. Everything is looked up
 * anew on each step, so a right that was lost meanwhile is gone.
 */
@Singleton
final class AnswerReader {
  static final Option ANY_DOCTOR = new Option("Any doctor", Doctor.ANY);

  private static final int MAX_CLINIC_OPTIONS = 200;

  private final ScheduleLookup schedule;
  private final PatientRepository patients;

  AnswerReader(ScheduleLookup schedule, PatientRepository patients) {
    this.schedule = schedule;
    this.patients = patients;
  }

  /** Reads the answers. An account that names a time but no patient means itself. */
  Answers hear(Caller caller, ConversationState sealed, Submission given) {
    Clinic clinic =
        answer(
                ConversationFields.CLINIC,
                sealed,
                given,
                text ->
                    Values.asId(text)
                        .flatMap(schedule::findClinic)
                        .filter(each -> caller.mayBookAt(each.id())),
                Clinic::id,
                "There is no clinic with this id at which you can book.")
            .or(() -> impliedClinic(caller, given))
            .orElse(null);
    if (clinic == null) {
      return new Answers(null, null, null, null);
    }
    Answers.Who patient =
        answer(
                ConversationFields.PATIENT,
                sealed,
                given,
                text -> who(caller, clinic, text),
                who -> Optional.ofNullable(who.record()).map(Patient::id),
                "This clinic has no patient with this id or reference for whom you can book.")
            .or(
                () ->
                    given.has(ConversationFields.SLOT) && !caller.worksFor(clinic.id())
                        ? who(caller, clinic, PatientRepository.ME)
                        : Optional.empty())
            .orElse(null);
    Answers.With doctor =
        answer(
                ConversationFields.DOCTOR,
                sealed,
                given,
                text -> with(clinic, text),
                with -> with.answer().value(),
                "This clinic has no doctor with this id or reference who takes bookings.")
            .orElse(null);
    if (doctor == null) {
      return new Answers(clinic, patient, null, null);
    }
    List<VisitType> offered = schedule.offeredBy(clinic.id(), doctor.doctors());
    VisitType type =
        answer(
                ConversationFields.VISIT_TYPE,
                sealed,
                given,
                text -> VisitType.called(text, offered),
                VisitType::id,
                "The doctor offers no visit type with this id or name.")
            .orElse(offered.size() == 1 ? offered.get(0) : null);
    return new Answers(clinic, patient, doctor, type);
  }

  /**
   * The clinics to choose from. Those who work for clinics are asked only about those, though an
   * account may name any other.
   */
  List<Clinic> clinicsFor(Caller caller) {
    Set<UUID> own = caller.onlyClinic() == null ? caller.clinics() : Set.of(caller.onlyClinic());
    if (own.isEmpty() || caller.runsEverything()) {
      return schedule.clinics(MAX_CLINIC_OPTIONS);
    }
    List<Clinic> clinics =
        own.stream()
            .flatMap(id -> schedule.findClinic(id).stream())
            .sorted(Comparator.comparing(Clinic::name))
            .toList();
    if (clinics.isEmpty()) {
      throw Problems.NOT_FOUND.because("Your clinic is not known here yet. Try again in a moment.");
    }
    return clinics;
  }

  static Option me(Caller caller) {
    return new Option("Me (" + caller.profile().name() + ")", PatientRepository.ME);
  }

  /**
   * The sealed answer, or else the one given now. The same thing may be spelled in another way, but
   * not changed.
   */
  private static <T> Optional<T> answer(
      Field<String> field,
      ConversationState sealed,
      Submission given,
      Function<String, Optional<T>> lookUp,
      Function<T, Object> identity,
      String unknown) {
    Optional<String> earlier = sealed.answer(field);
    Optional<T> answer =
        earlier
            .or(() -> given.find(field))
            .map(text -> lookUp.apply(text).orElseThrow(() -> given.refuse(field, unknown)));
    Optional<String> respelled =
        given.find(field).filter(text -> earlier.isPresent() && !earlier.get().equals(text));
    if (respelled.isPresent()
        && !respelled.flatMap(lookUp).map(identity).equals(answer.map(identity))) {
      throw BookingProblems.ANSWER_CHANGED.at(
          field.name(),
          "This field is read-only now. Send it back unchanged, or follow start-booking to begin"
              + " again.");
    }
    return answer;
  }

  private Optional<Clinic> impliedClinic(Caller caller, Submission given) {
    Optional<UUID> doctorId = given.find(ConversationFields.DOCTOR).flatMap(Values::asId);
    Optional<Clinic> named =
        doctorId
            .flatMap(schedule::findDoctor)
            .map(Doctor::clinicId)
            .or(
                () ->
                    given
                        .find(ConversationFields.PATIENT)
                        .flatMap(id -> patients.byId(caller, id))
                        .map(Patient::clinicId))
            .filter(caller::mayBookAt)
            .map(schedule::clinic);
    if (named.isPresent()) {
      return named;
    }
    List<Clinic> clinics = clinicsFor(caller);
    if (clinics.size() != 1 && doctorId.isPresent()) {
      throw given.refuse(
          ConversationFields.DOCTOR, "There is no doctor with this id with whom you can book.");
    }
    return clinics.size() == 1 ? Optional.of(clinics.get(0)) : Optional.empty();
  }

  private Optional<Answers.Who> who(Caller caller, Clinic clinic, String text) {
    if (text.equalsIgnoreCase(PatientRepository.ME)) {
      return caller.isAccount()
          ? Optional.of(
              new Answers.Who(
                  me(caller), patients.ownRecord(caller.accountId(), clinic.id()).orElse(null)))
          : Optional.empty();
    }
    return patients
        .named(caller, clinic.id(), text)
        .filter(Patient::inUse)
        .map(
            patient ->
                new Answers.Who(new Option(patient.name(), patient.id().toString()), patient));
  }

  private Optional<Answers.With> with(Clinic clinic, String text) {
    if (text.equalsIgnoreCase(Doctor.ANY)) {
      return Optional.of(new Answers.With(ANY_DOCTOR, schedule.activeDoctors(clinic.id())));
    }
    return schedule
        .findDoctor(clinic.id(), text)
        .filter(Doctor::active)
        .map(doctor -> new Answers.With(doctor.option(), List.of(doctor)));
  }
}
