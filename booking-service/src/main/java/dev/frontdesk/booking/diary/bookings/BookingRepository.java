package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.kit.caller.Caller;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

  /** How many holds and upcoming visits the accounts' patients have at the clinic. */
  long countUpcoming(Set<UUID> accounts, Clinic clinic, Instant now) {
    return count(
        "patient.accountId in ?1 and clinic = ?2 and endsAt > ?3 and status in ?4 and (expiresAt is"
            + " null or expiresAt > ?3)",
        accounts,
        clinic,
        now,
        BookingStatus.PLANNED);
  }

  /** Some of the doctor's lapsed holds, nearest to the instant first. */
  List<Booking> lapsedHolds(UUID doctor, Instant now, Instant near, int most) {
    return getSession()
        .createSelectionQuery(
            "from Booking where doctor.id = :doctor and status = HELD and expiresAt <= :now order"
                + " by abs(extract(epoch from startsAt) - :near), id",
            Booking.class)
        .setParameter("doctor", doctor)
        .setParameter("now", now)
        .setParameter("near", near.getEpochSecond())
        .setMaxResults(most)
        .getResultList();
  }

  List<Booking> holdsWith(Doctor doctor) {
    return list("doctor = ?1 and status = HELD and expiresAt is not null order by id", doctor);
  }

  List<Booking> holdsOf(Patient patient) {
    return list("patient = ?1 and status = HELD order by doctor.id, id", patient);
  }

  /**
   * Whether the account took the time itself, or joined the waitlist itself. Staff may go beyond
   * its cap.
   */
  boolean isOwnDoing(Booking hold, Actor actor) {
    UUID entry = hold.waitlistEntryId();
    return entry == null
        ? hold.bookedBy().equals(actor.id())
        : !getSession()
            .createSelectionQuery(
                "select joinedByStaff from WaitlistEntry where id = :id", Boolean.class)
            .setParameter("id", entry)
            .getSingleResult();
  }

  /** The doctor's planned visits that are not over. No visit is longer than a day. */
  List<Booking> planned(Doctor doctor, Instant now) {
    return list(
        "doctor = ?1 and startsAt > ?2 and endsAt > ?3 and status in ?4",
        doctor,
        now.minus(Duration.ofDays(1)),
        now,
        BookingStatus.PLANNED);
  }

  List<Booking> of(Patient patient) {
    return list("patient", patient);
  }
}
