package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.bookings.StatusChanged;
import dev.frontdesk.booking.diary.bookings.VisitChanged;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.hypermedia.fields.Values;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.ObserverMethod;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Changes waitlist entries: when one joins or leaves, and when its offer or patient changes. If two
 * doctors' offers race for one entry, the entry's version lets only one commit.
 */
@Singleton
final class WaitlistService {

  private final EventLog events;
  private final Diary diary;
  private final BookingRepository bookings;
  private final WaitlistEntryRepository entries;

  WaitlistService(
      EventLog events, Diary diary, BookingRepository bookings, WaitlistEntryRepository entries) {
    this.events = events;
    this.diary = diary;
    this.bookings = bookings;
    this.entries = entries;
  }

  void join(WaitlistEntry entry, Actor actor) {
    entries.persist(entry);
    record(EventType.WAITLIST_JOINED, entry, actor);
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
        booking.waitlistEntryId() == null ? null : entries.findById(booking.waitlistEntryId());
    if (entry == null || !booking.id().equals(entry.offerId())) {
      return;
    }
    boolean offered = entry.status() == WaitlistEntry.State.OFFERED;
    if (offered && (booking.status().blocksTime() || booking.wasAccepted())) {
      entry.become(WaitlistEntry.State.BOOKED, booking.id());
      record(EventType.WAITLIST_BOOKED, entry, change.actor());
    } else if (offered) {
      resume(entry, change.actor());
    } else if (cameToNothing(booking) && entry.patient().inUse()) {
      resume(entry, change.actor());
      // The patient may have joined again while the request waited.
      keepOneLike(entry, change.actor());
    }
  }

  /** Nobody waits for an earlier time of a visit that is off, or has begun. */
  void followVisit(@Observes StatusChanged change) {
    if (change.booking().replaces() == null && !change.booking().status().isPlanned()) {
      entries.openFor(change.booking()).forEach(entry -> leave(entry, change.actor()));
    }
  }

  void followVisit(@Observes VisitChanged change) {
    entries.openFor(change.booking()).forEach(entry -> entry.follow(change.booking()));
  }

  /** Whether an offer that became a request has ended, and left its patient without the time. */
  private static boolean cameToNothing(Booking request) {
    return request.replaces() == null
        ? request.status() == BookingStatus.DECLINED
        : !request.status().blocksTime() && !request.wasAccepted();
  }

  private void resume(WaitlistEntry entry, Actor actor) {
    entry.become(WaitlistEntry.State.WAITING, null);
    Optional.ofNullable(entry.replaces()).ifPresent(entry::follow);
    record(EventType.WAITLIST_RESUMED, entry, actor);
  }

  /**
   * Removes a patient's duplicate entries (those with the same wishes). The one that holds an offer
   * stays, or else the earliest.
   */
  private void keepOneLike(WaitlistEntry entry, Actor actor) {
    entries.openLike(entry).stream()
        .sorted(Comparator.comparing(each -> each.offerId() == null))
        .skip(1)
        .toList()
        .forEach(each -> leave(each, actor));
  }

  /**
   * Moves a merged duplicate's entries to the record that stays. It runs after the observer that
   * moves their offers.
   */
  void handOver(@Observes @Priority(ObserverMethod.DEFAULT_PRIORITY + 1) PatientsMerged merge) {
    List<WaitlistEntry> moved = entries.of(merge.duplicate());
    moved.forEach(entry -> entry.handTo(merge.kept()));
    moved.stream()
        .filter(WaitlistEntry::isOpen)
        .forEach(entry -> keepOneLike(entry, merge.actor()));
  }

  /**
   * An entry that has taken an offer is included, since it waits again if its request is declined.
   */
  void keepClockTimes(@Observes ClocksChanged change, Clock clock) {
    entries
        .withDates(change.clinic(), clock.instant())
        .forEach(entry -> entry.keepClockTimes(change));
  }

  void dropErased(@Observes PatientErased erasure) {
    entries.of(erasure.patient()).stream()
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
