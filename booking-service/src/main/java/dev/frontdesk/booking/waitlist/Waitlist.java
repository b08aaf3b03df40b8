package dev.frontdesk.booking.waitlist;

import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.BookingRepository;
import dev.frontdesk.booking.bookings.Diary;
import dev.frontdesk.booking.bookings.Status;
import dev.frontdesk.booking.bookings.StatusChanged;
import dev.frontdesk.booking.bookings.Transition;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.events.EventLog;
import dev.frontdesk.booking.events.EventType;
import dev.frontdesk.booking.patients.PatientErased;
import dev.frontdesk.booking.patients.PatientsMerged;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.hypermedia.fields.Values;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Keeps entries in step with their offers and their patients. An entry's version settles a race
 * between two doctors' offers.
 */
@ApplicationScoped
public class Waitlist implements PanacheRepositoryBase<WaitlistEntry, UUID> {
  private final EventLog events;
  private final Diary diary;
  private final BookingRepository bookings;

  Waitlist(EventLog events, Diary diary, BookingRepository bookings) {
    this.events = events;
    this.diary = diary;
    this.bookings = bookings;
  }

  void join(WaitlistEntry entry, Actor actor) {
    persist(entry);
    record(EventType.WAITLIST_JOINED, entry, actor);
  }

  /** Those who wait for this doctor or for any, first come first. */
  List<WaitlistEntry> waitingFor(Doctor doctor, Instant now) {
    return list(
        "clinic.id = ?1 and status = WAITING and (doctorId is null or doctorId = ?2) and"
            + " (wantedUntil is null or wantedUntil > ?3) order by id",
        doctor.clinicId(),
        doctor.id(),
        now);
  }

  long openFor(UUID account, Clinic clinic, Instant now) {
    return count(
        "patient.accountId = ?1 and clinic = ?2 and status in (WAITING, OFFERED) and (wantedUntil"
            + " is null or wantedUntil > ?3)",
        account,
        clinic,
        now);
  }

  void offered(WaitlistEntry entry, Booking offer) {
    entry.become(WaitlistEntry.State.OFFERED, offer.id());
    record(EventType.WAITLIST_OFFERED, entry, Actor.SYSTEM);
  }

  /** Takes an entry off the list. An offer that it holds goes on to the next. */
  void leave(WaitlistEntry entry, Actor actor) {
    Optional<Booking> offer = Optional.ofNullable(entry.offerId()).map(bookings::findById);
    entry.become(WaitlistEntry.State.LEFT, null);
    offer.ifPresent(
        booking -> {
          diary.open(booking);
          if (booking.status() == Status.HELD) {
            diary.advance(booking, Transition.CANCEL, actor);
          }
        });
    record(EventType.WAITLIST_LEFT, entry, actor);
  }

  void followOffer(@Observes StatusChanged change) {
    Booking booking = change.booking();
    Optional.ofNullable(booking.waitlistEntryId())
        .map(this::findById)
        .filter(
            entry ->
                entry.status() == WaitlistEntry.State.OFFERED
                    && booking.id().equals(entry.offerId()))
        .ifPresent(
            entry -> {
              boolean taken = booking.status().blocksTime();
              entry.become(
                  taken ? WaitlistEntry.State.BOOKED : WaitlistEntry.State.WAITING,
                  taken ? booking.id() : null);
              record(
                  taken ? EventType.WAITLIST_BOOKED : EventType.WAITLIST_RESUMED,
                  entry,
                  change.actor());
            });
  }

  void handOver(@Observes PatientsMerged merge) {
    list("patient", merge.duplicate()).forEach(entry -> entry.handTo(merge.kept()));
  }

  void dropErased(@Observes PatientErased erasure) {
    list("patient", erasure.patient()).stream()
        .filter(WaitlistEntry::isOpen)
        .forEach(entry -> leave(entry, erasure.actor()));
  }

  private void record(EventType type, WaitlistEntry entry, Actor actor) {
    events.record(
        type,
        entry.clinic(),
        entry.patient().id(),
        actor,
        event -> event.aboutWaitlistEntry(entry.id(), Values.word(entry.status())));
  }
}
