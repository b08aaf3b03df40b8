package dev.frontdesk.booking.channels.waitlist;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** The table {@code waitlist_entry}. */
@ApplicationScoped
class WaitlistEntryRepository implements PanacheRepositoryBase<WaitlistEntry, UUID> {

  private static final String WAITING_FOR =
      " from WaitlistEntry where clinic.id = :clinic and status = WAITING and (doctorId is null or"
          + " doctorId in :doctors) and (wantedUntil is null or wantedUntil > :now)";

  /**
   * The next of those who wait for one of these doctors of a clinic or for any, first come first.
   */
  List<WaitlistEntry> waitingFor(
      List<Doctor> doctors, Instant now, @Nullable UUID after, int most) {
    return waiting(WAITING_FOR + " and id > :after order by id", WaitlistEntry.class, doctors, now)
        .setParameter("after", requireNonNullElse(after, new UUID(0, 0)))
        .setMaxResults(most)
        .getResultList();
  }

  /** The kinds of visit that somebody waits for and the doctor can give. */
  List<VisitType> typesWantedOf(Doctor doctor, Instant now) {
    return waiting("select distinct visitType" + WAITING_FOR, VisitType.class, List.of(doctor), now)
        .getResultList()
        .stream()
        .filter(type -> type.active() && doctor.offers(type))
        .toList();
  }

  /** Those of the doctors for whom somebody waits who needs a room. */
  List<Doctor> wantedWithRooms(List<Doctor> doctors, Instant now) {
    if (doctors.isEmpty()) {
      return doctors;
    }
    List<@Nullable UUID> wanted =
        waiting(
                "select distinct doctorId" + WAITING_FOR + " and visitType.needs is not null",
                UUID.class,
                doctors,
                now)
            .getResultList();
    return doctors.stream()
        .filter(doctor -> wanted.stream().anyMatch(id -> id == null || id.equals(doctor.id())))
        .toList();
  }

  /** What those who wait need of the doctor. */
  List<VisitWish> wishesFor(Clinic clinic, Doctor doctor, Instant now) {
    List<VisitType> types = typesWantedOf(doctor, now);
    if (types.isEmpty()) {
      return List.of();
    }
    List<WaitlistEntry> withVisits =
        waiting(
                WAITING_FOR + " and replaces is not null and visitType in :types",
                WaitlistEntry.class,
                List.of(doctor),
                now)
            .setParameter("types", types)
            .getResultList();
    return Stream.concat(
            types.stream().map(type -> VisitWish.of(clinic, type, false)),
            withVisits.stream().map(WaitlistEntry::wish))
        .toList();
  }

  /** The open entries that want this visit earlier. */
  List<WaitlistEntry> openFor(Booking visit) {
    return list("replaces = ?1 and status in (WAITING, OFFERED) order by id", visit);
  }

  /** The open entries of the same patient with the same wishes, first come first. */
  List<WaitlistEntry> openLike(WaitlistEntry entry) {
    return list("patient = ?1 and status in (WAITING, OFFERED) order by id", entry.patient())
        .stream()
        .filter(entry::hasSameWishes)
        .toList();
  }

  long openFor(Set<UUID> accounts, Clinic clinic, Instant now) {
    return count(
        "patient.accountId in ?1 and clinic = ?2 and status in (WAITING, OFFERED) and (wantedUntil"
            + " is null or wantedUntil > ?3)",
        accounts,
        clinic,
        now);
  }

  List<WaitlistEntry> of(Patient patient) {
    return list("patient", patient);
  }

  /** The clinic's entries that have not left, and that name a date which still matters. */
  List<WaitlistEntry> withDates(UUID clinic, Instant now) {
    return list(
        "clinic.id = ?1 and status <> ?3 and (wantedUntil > ?2 or wantedUntil is null and"
            + " wantedFrom is not null)",
        clinic,
        now,
        WaitlistEntry.State.LEFT);
  }

  private <T> SelectionQuery<T> waiting(
      String query, Class<T> result, List<Doctor> doctors, Instant now) {
    return getSession()
        .createSelectionQuery(query, result)
        .setParameter("clinic", doctors.get(0).clinicId())
        .setParameter("doctors", doctors.stream().map(Doctor::id).toList())
        .setParameter("now", now);
  }
}
