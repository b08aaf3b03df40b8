package dev.frontdesk.booking.schedule.copy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * A clinic with all its doctors and visit types, each oldest first. Threads share it, and no
 * session manages its entities.
 *
 * @param position the version of the last change to any of them
 */
public record ClinicSnapshot(
    long position, Clinic clinic, Map<UUID, Doctor> doctors, List<VisitType> visitTypes) {
  public Optional<Doctor> doctor(UUID id) {
    return Optional.ofNullable(doctors.get(id));
  }

  /** Those who take bookings. */
  public List<Doctor> activeDoctors() {
    return doctors.values().stream().filter(Doctor::active).toList();
  }

  /** The visit types that can be booked with at least one of the doctors. */
  public List<VisitType> offeredBy(List<Doctor> some) {
    return visitTypes.stream()
        .filter(type -> type.active() && some.stream().anyMatch(doctor -> doctor.offers(type)))
        .toList();
  }
}
