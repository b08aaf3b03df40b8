package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Looks up clinics, doctors and visit types in the copy. */
@Singleton
public final class ScheduleLookup {
  private final Session session;
  private final ClinicCache clinicCache;
  private final TimetableCache timetables;

  ScheduleLookup(Session session, ClinicCache clinicCache, TimetableCache timetables) {
    this.session = session;
    this.clinicCache = clinicCache;
    this.timetables = timetables;
  }

  public Optional<Clinic> findClinic(UUID id) {
    return clinicCache.ofClinic(id).map(ClinicSnapshot::clinic);
  }

  /** The clinic whose id was given in the field, if one was. An unknown id is refused. */
  public Optional<Clinic> clinicIn(Submission given, Field<?> field) {
    return given
        .find(field)
        .map(
            id ->
                Values.asId(id.toString())
                    .flatMap(this::findClinic)
                    .orElseThrow(() -> given.refuse(field, "There is no clinic with this id.")));
  }

  /** The clinic that something in the copy belongs to. */
  public Clinic clinic(UUID id) {
    return findClinic(id).orElseThrow();
  }

  /**
   * Starts the transaction over if the clinic's clocks changed while it waited for the doctor's
   * lock, since it has read its times by the old ones.
   */
  public Timetable lockUnderSameClocks(Doctor doctor) {
    ClinicSnapshot seen = clinicCache.ofClinic(doctor.clinicId()).orElseThrow();
    long version = timetables.lockRow(doctor.id());
    if (seen.doctor(doctor.id()).filter(known -> known.position() == version).isEmpty()
        && !clinicCache.stillHasClocks(seen.clinic())) {
      throw new Transactions.StartOver();
    }
    return timetables.at(doctor.id(), version);
  }

  /** The first clinics by name. */
  public List<Clinic> clinics(int limit) {
    return session
        .createSelectionQuery(
            "from Clinic where not gone order by fold_case(name), id", Clinic.class)
        .setMaxResults(limit)
        .getResultList();
  }

  public Optional<Doctor> findDoctor(UUID id) {
    return clinicCache.ofDoctor(id).flatMap(practice -> practice.doctor(id));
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
                        "from Doctor where clinicId = :clinic and fold_case(reference) ="
                            + " fold_case(:reference) order by active desc, case when reference ="
                            + " :reference then 0 else 1 end, id",
                        Doctor.class)
                    .setParameter("clinic", clinic)
                    .setParameter("reference", idOrReference)
                    .getResultList()
                    .stream()
                    .findFirst());
  }

  /** The clinic's doctors who take bookings, oldest entry first. */
  public List<Doctor> activeDoctors(UUID clinic) {
    return clinicCache.ofClinic(clinic).orElseThrow().activeDoctors();
  }

  /** All of the clinic's visit types, oldest first. */
  public List<VisitType> visitTypes(UUID clinic) {
    return clinicCache.ofClinic(clinic).orElseThrow().visitTypes();
  }

  /** The visit types that can be booked with at least one of the doctors. */
  public List<VisitType> offeredBy(UUID clinic, List<Doctor> doctors) {
    return clinicCache.ofClinic(clinic).orElseThrow().offeredBy(doctors);
  }
}
