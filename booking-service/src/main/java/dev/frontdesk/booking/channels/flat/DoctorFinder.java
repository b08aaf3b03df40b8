package dev.frontdesk.booking.channels.flat;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Fills in what the conversation would ask for, since a flat request cannot be asked. */
@Singleton
final class DoctorFinder {
  private final ScheduleLookup schedule;
  private final Session session;

  DoctorFinder(ScheduleLookup schedule, Session session) {
    this.schedule = schedule;
    this.session = session;
  }

  DoctorChoice find(Caller caller, Submission given) {
    Doctor doctor = doctor(caller, given);
    Optional<String> wanted = given.find(FlatBookingApi.VISIT_TYPE);
    VisitType type =
        schedule.offeredBy(doctor.clinicId(), List.of(doctor)).stream()
            .filter(each -> wanted.map(each::isCalled).orElse(true))
            .findFirst()
            .orElseThrow(
                () ->
                    given.refuse(
                        FlatBookingApi.VISIT_TYPE,
                        wanted.isPresent()
                            ? "The doctor offers no visit type with this id or name."
                            : "The doctor offers no kind of visit."));
    return new DoctorChoice(schedule.clinic(doctor.clinicId()), doctor, type);
  }

  private Doctor doctor(Caller caller, Submission given) {
    Optional<UUID> clinic = schedule.clinicIn(given, FlatBookingApi.CLINIC).map(Clinic::id);
    List<Doctor> all =
        called(given.get(FlatBookingApi.DOCTOR)).stream()
            .filter(doctor -> doctor.active() && clinic.map(doctor.clinicId()::equals).orElse(true))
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
      throw given.refuse(
          FlatBookingApi.DOCTOR, "No doctor with this reference or id takes bookings.");
    }
    if (meant.size() > 1) {
      throw given.refuse(
          FlatBookingApi.CLINIC,
          "Several clinics have a doctor with this reference. Give the clinic's id.");
    }
    return meant.get(0);
  }

  private List<Doctor> called(String text) {
    return Values.asId(text)
        .flatMap(schedule::findDoctor)
        .map(List::of)
        .orElseGet(
            () ->
                session
                    .createSelectionQuery(
                        "from Doctor where fold_case(reference) = fold_case(:reference)",
                        Doctor.class)
                    .setParameter("reference", text)
                    .getResultList());
  }
}
