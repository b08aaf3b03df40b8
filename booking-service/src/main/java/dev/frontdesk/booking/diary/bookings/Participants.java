package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records that a command's {@link BookingNames} stand for, as far as they are known.
 *
 * @param patient null while it is not known, and for an account that has no record here yet
 * @param forCaller whether the caller said {@code me}
 * @param doctors the doctor who was named, or all active doctors for {@code any}
 */
public record Participants(
    @Nullable Clinic clinic,
    @Nullable Patient patient,
    boolean forCaller,
    @Nullable List<Doctor> doctors,
    boolean anyDoctor,
    @Nullable VisitType visitType) {
  static final Participants UNKNOWN = new Participants(null, null, false, null, false, null);

  public static Participants at(Clinic clinic) {
    return new Participants(clinic, null, false, null, false, null);
  }

  /** Those of a booking. */
  public static Participants of(Booking booking) {
    return at(booking.clinic())
        .withPatient(booking.patient())
        .withDoctor(booking.doctor())
        .withVisitType(booking.visitType());
  }

  public Participants withPatient(Patient record) {
    return new Participants(clinic, record, false, doctors, anyDoctor, visitType);
  }

  Participants withCaller(@Nullable Patient ownRecord) {
    return new Participants(clinic, ownRecord, true, doctors, anyDoctor, visitType);
  }

  public Participants withDoctor(Doctor doctor) {
    return new Participants(clinic, patient, forCaller, List.of(doctor), false, visitType);
  }

  Participants withAnyOf(List<Doctor> all) {
    return new Participants(clinic, patient, forCaller, all, true, visitType);
  }

  public Participants withVisitType(@Nullable VisitType type) {
    return new Participants(clinic, patient, forCaller, doctors, anyDoctor, type);
  }

  public boolean hasPatient() {
    return patient != null || forCaller;
  }

  /** The doctors who could take the visit, in the order of their ids. */
  public List<Doctor> candidates() {
    if (doctors == null || visitType == null) {
      return List.of();
    }
    return anyDoctor ? doctors.stream().filter(each -> each.offers(visitType)).toList() : doctors;
  }

  /** Names that lead to the same records again. They are ids, and so hold nothing personal. */
  public BookingNames ids() {
    String patientId = patient == null ? null : patient.id().toString();
    String doctorId = doctors == null || anyDoctor ? null : doctors.get(0).id().toString();
    return new BookingNames(
        clinic == null ? null : clinic.id().toString(),
        forCaller ? PatientRepository.ME : patientId,
        anyDoctor ? Doctor.ANY : doctorId,
        visitType == null ? null : visitType.id().toString());
  }
}
