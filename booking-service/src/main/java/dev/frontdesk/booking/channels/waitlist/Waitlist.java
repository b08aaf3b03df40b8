package dev.frontdesk.booking.channels.waitlist;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.bookings.StatusChanged;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.fields.Values;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.ObserverMethod;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Keeps entries in step with their offers and their patients. An entry's version settles a race
 * between two doctors' offers.
 */
@ApplicationScoped
public class Waitlist implements PanacheRepositoryBase<WaitlistEntry, UUID> {
  private static final String WAITING_FOR =
      " from WaitlistEntry where clinic.id = :clinic and status = WAITING and (doctorId is null or"
          + " doctorId = :doctor) and (wantedUntil is null or wantedUntil > :now)";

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

  /** The next of those who wait for this doctor or for any, first come first. */
  List<WaitlistEntry> waitingFor(Doctor doctor, Instant now, @Nullable UUID after, int most) {
    return getSession()
        .createSelectionQuery(WAITING_FOR + " and id > :after order by id", WaitlistEntry.class)
        .setParameter("clinic", doctor.clinicId())
        .setParameter("doctor", doctor.id())
        .setParameter("now", now)
        .setParameter("after", requireNonNullElse(after, new UUID(0, 0)))
        .setMaxResults(most)
        .getResultList();
  }

  /** The kinds of visit that somebody waits for and the doctor can give. */
  List<VisitType> typesWantedOf(Doctor doctor, Instant now) {
    return getSession()
        .createSelectionQuery("select distinct visitType" + WAITING_FOR, VisitType.class)
        .setParameter("clinic", doctor.clinicId())
        .setParameter("doctor", doctor.id())
        .setParameter("now", now)
        .getResultList()
        .stream()
        .filter(type -> type.active() && doctor.offers(type))
        .toList();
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
          if (booking.status() == BookingStatus.HELD) {
            diary.advance(booking, BookingTransition.CANCEL, actor);
          }
        });
    record(EventType.WAITLIST_LEFT, entry, actor);
  }

  void followOffer(@Observes StatusChanged change) {
    Booking booking = change.booking();
    WaitlistEntry entry =
        booking.waitlistEntryId() == null ? null : findById(booking.waitlistEntryId());
    if (entry == null || !booking.id().equals(entry.offerId())) {
      return;
    }
    boolean offered = entry.status() == WaitlistEntry.State.OFFERED;
    if (offered && booking.status().blocksTime()) {
      entry.become(WaitlistEntry.State.BOOKED, booking.id());
      record(EventType.WAITLIST_BOOKED, entry, change.actor());
    } else if (offered) {
      resume(entry, change.actor());
    } else if (booking.status() == BookingStatus.DECLINED && entry.patient().inUse()) {
      resume(entry, change.actor());
      // The patient may have joined again while the request waited.
      keepOneLike(entry, change.actor());
    }
  }

  private void resume(WaitlistEntry entry, Actor actor) {
    entry.become(WaitlistEntry.State.WAITING, null);
    record(EventType.WAITLIST_RESUMED, entry, actor);
  }

  /** Of entries with the same wishes, one that holds an offer stays, or else the first. */
  private void keepOneLike(WaitlistEntry entry, Actor actor) {
    openLike(entry).stream()
        .sorted(Comparator.comparing(each -> each.offerId() == null))
        .skip(1)
        .toList()
        .forEach(each -> leave(each, actor));
  }

  /** It comes after the offers have been handed over. */
  void handOver(@Observes @Priority(ObserverMethod.DEFAULT_PRIORITY + 1) PatientsMerged merge) {
    List<WaitlistEntry> entries = list("patient", merge.duplicate());
    entries.forEach(entry -> entry.handTo(merge.kept()));
    entries.stream()
        .filter(WaitlistEntry::isOpen)
        .forEach(entry -> keepOneLike(entry, merge.actor()));
  }

  /**
   * An entry that has taken an offer is included, since it waits again if its request is declined.
   */
  void keepClockTimes(@Observes ClocksChanged change, Clock clock) {
    list(
            "clinic.id = ?1 and status <> ?3 and (wantedUntil > ?2 or wantedUntil is null and"
                + " wantedFrom is not null)",
            change.clinic(),
            clock.instant(),
            WaitlistEntry.State.LEFT)
        .forEach(entry -> entry.keepClockTimes(change));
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
