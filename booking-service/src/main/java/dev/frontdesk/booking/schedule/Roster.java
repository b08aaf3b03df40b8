package dev.frontdesk.booking.schedule;

import dev.frontdesk.hypermedia.fields.Values;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Looks up clinics, doctors and visit types in the copy. */
@Singleton
public final class Roster {
  private final Session session;

  Roster(Session session) {
    this.session = session;
  }

  public Optional<Clinic> findClinic(UUID id) {
    return Optional.ofNullable(session.find(Clinic.class, id));
  }

  /** The clinic that something in the copy belongs to. */
  public Clinic clinic(UUID id) {
    return findClinic(id).orElseThrow();
  }

  /** The first clinics by name. */
  public List<Clinic> clinics(int limit) {
    return session
        .createSelectionQuery("from Clinic order by name, id", Clinic.class)
        .setMaxResults(limit)
        .getResultList();
  }

  public Optional<Doctor> findDoctor(UUID id) {
    return Optional.ofNullable(session.find(Doctor.class, id));
  }

  /** A doctor of the clinic, by id or else by reference. */
  public Optional<Doctor> findDoctor(UUID clinic, String idOrReference) {
    return Values.asId(idOrReference)
        .flatMap(this::findDoctor)
        .filter(doctor -> doctor.clinicId().equals(clinic))
        .or(
            () ->
                session
                    .createSelectionQuery(
                        "from Doctor where clinicId = :clinic and lower(reference) ="
                            + " lower(:reference)",
                        Doctor.class)
                    .setParameter("clinic", clinic)
                    .setParameter("reference", idOrReference)
                    .getResultList()
                    .stream()
                    .findFirst());
  }

  /** The clinic's doctors who take bookings, oldest entry first. */
  public List<Doctor> activeDoctors(UUID clinic) {
    return session
        .createSelectionQuery(
            "from Doctor where clinicId = :clinic and active order by id", Doctor.class)
        .setParameter("clinic", clinic)
        .getResultList();
  }

  /** All of the clinic's visit types, oldest first. */
  public List<VisitType> visitTypes(UUID clinic) {
    return session
        .createSelectionQuery(
            "from VisitType where clinicId = :clinic order by id", VisitType.class)
        .setParameter("clinic", clinic)
        .getResultList();
  }

  /** The visit types that can be booked with at least one of the doctors. */
  public List<VisitType> offeredBy(UUID clinic, List<Doctor> doctors) {
    return visitTypes(clinic).stream()
        .filter(type -> type.active() && doctors.stream().anyMatch(doctor -> doctor.offers(type)))
        .toList();
  }
}
