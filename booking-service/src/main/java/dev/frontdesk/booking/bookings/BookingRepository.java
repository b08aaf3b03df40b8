package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.VisitType;
import dev.frontdesk.kit.caller.Caller;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The questions that are asked of stored bookings. */
@ApplicationScoped
public class BookingRepository implements PanacheRepositoryBase<Booking, UUID> {

  /**
   * The live booking that this caller has already made for the patient, visit type and start, with
   * one of the doctors.
   */
  public Optional<Booking> sameAs(
      Caller caller,
      Patient patient,
      List<Doctor> doctors,
      VisitType type,
      Instant start,
      Instant now) {
    return list("patient = ?1 and startsAt = ?2 and visitType = ?3", patient, start, type).stream()
        .filter(
            booking ->
                booking.bookedBy().equals(caller.subject())
                    && booking.status(now).blocksTime()
                    && doctors.stream()
                        .anyMatch(doctor -> doctor.id().equals(booking.doctor().id())))
        .findFirst();
  }

  public Optional<Booking> madeBy(UUID conversation) {
    return find("conversationId", conversation).firstResultOptional();
  }

  public List<Booking> offersFor(UUID waitlistEntry) {
    return list("waitlistEntryId", waitlistEntry);
  }

  /** Whether the account's patients have as many holds and upcoming visits as the clinic allows. */
  public boolean atLimit(UUID account, Clinic clinic, Instant now) {
    return count(
            "patient.accountId = ?1 and clinic = ?2 and endsAt > ?3 and status in ?4 and (expiresAt"
                + " is null or expiresAt > ?3)",
            account,
            clinic,
            now,
            Status.PLANNED)
        >= clinic.maxBookingsPerAccount();
  }

  List<Booking> lapsedHolds(UUID doctor, Instant now) {
    return list(
        "doctor.id = ?1 and status = HELD and expiresAt <= ?2 order by expiresAt, id", doctor, now);
  }

  List<UUID> doctorsWithLapsedHolds(Instant now) {
    return getSession()
        .createSelectionQuery(
            "select distinct doctor.id from Booking where status = HELD and expiresAt <= :now",
            UUID.class)
        .setParameter("now", now)
        .getResultList();
  }

  /** The doctor's planned visits that are not over. No visit is longer than a day. */
  List<Booking> planned(Doctor doctor, Instant now) {
    return list(
        "doctor = ?1 and startsAt > ?2 and endsAt > ?3 and status in ?4",
        doctor,
        now.minus(Duration.ofDays(1)),
        now,
        Status.PLANNED);
  }

  List<Booking> of(Patient patient) {
    return list("patient", patient);
  }
}
