package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Looks up clinics, doctors and visit types in the copy. */
@Singleton
public final class ScheduleLookup {
  private final ClinicCache clinicCache;
  private final TimetableCache timetables;
  private final ClinicRepository clinics;
  private final DoctorRepository doctors;

  ScheduleLookup(
      ClinicCache clinicCache,
      TimetableCache timetables,
      ClinicRepository clinics,
      DoctorRepository doctors) {
    this.clinicCache = clinicCache;
    this.timetables = timetables;
    this.clinics = clinics;
    this.doctors = doctors;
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
                    .orElseThrow(
                        () ->
                            given.refuse(
                                field, Messages.get("booking.schedule-lookup.unknown-clinic"))));
  }

  /** The clinic that something in the copy belongs to. */
  public Clinic clinic(UUID id) {
    return findClinic(id).orElseThrow();
  }

  /**
   * Locks the doctor. If the clinic's zone rules, rooms or limits changed during the wait, it
   * restarts the transaction, which has read the old ones.
   */
  public Timetable lockUnderSameClocks(Doctor doctor) {
    ClinicSnapshot seen = clinicCache.ofClinic(doctor.clinicId()).orElseThrow();
    long version = doctors.lock(doctor.id());
    if (seen.doctor(doctor.id()).filter(known -> known.position() == version).isEmpty()
        && !clinics.stillHasRules(seen.clinic())) {
      throw new Transactions.StartOver();
    }
    return timetables.at(doctor.id(), version);
  }

  /**
   * The doctor's timetable, without a lock. The rows are refused unless it and the clinic are still
   * as they were seen, and the doctor can be locked at once.
   */
  public Timetable requireUnchanged(Doctor doctor, GuardedInsert rows) {
    ClinicSnapshot seen = clinicCache.ofClinic(doctor.clinicId()).orElseThrow();
    clinics.requireVersion(doctor.clinicId(), seen.position(), rows);
    doctors.requireUnchanged(doctor, rows);
    return timetables.of(doctor);
  }

  /** The first clinics by name. */
  public List<Clinic> clinics(int limit) {
    return clinics.firstByName(limit);
  }

  public Optional<Doctor> findDoctor(UUID id) {
    return clinicCache.ofDoctor(id).flatMap(snapshot -> snapshot.doctor(id));
  }

  /** A doctor of the clinic, by id or else by reference. */
  public Optional<Doctor> findDoctor(UUID clinic, String idOrReference) {
    return Values.asId(idOrReference)
        .flatMap(this::findDoctor)
        .filter(doctor -> doctor.clinicId().equals(clinic))
        .or(() -> doctors.byReference(clinic, idOrReference));
  }

  /** The doctor with this id, or else the doctors of all clinics who have this reference. */
  public List<Doctor> findDoctorsAtAnyClinic(String idOrReference) {
    return Values.asId(idOrReference)
        .flatMap(this::findDoctor)
        .map(List::of)
        .orElseGet(() -> doctors.byReferenceAtAnyClinic(idOrReference));
  }

  /** The clinic's doctors who take bookings, oldest entry first. */
  public List<Doctor> activeDoctors(UUID clinic) {
    return clinicCache.ofClinic(clinic).orElseThrow().activeDoctors();
  }

  /** All of the clinic's doctors, also those who have left. */
  public List<Doctor> doctors(UUID clinic) {
    return List.copyOf(clinicCache.ofClinic(clinic).orElseThrow().doctors().values());
  }

  /** All of the clinic's visit types, oldest first. */
  public List<VisitType> visitTypes(UUID clinic) {
    return clinicCache.ofClinic(clinic).orElseThrow().visitTypes();
  }

  /** The visit types that can be booked with at least one of the doctors. */
  public List<VisitType> offeredBy(UUID clinic, List<Doctor> some) {
    return clinicCache.ofClinic(clinic).orElseThrow().offeredBy(some);
  }
}
