package dev.frontdesk.booking.notifications.mail;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.notifications.calendars.CalendarEntry;
import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventRepository;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Works out what a queued message has to say. Needs a transaction. */
@Singleton
public final class VisitNewsReader {
  private final Clock clock;
  private final FormerZoneRepository formerZones;
  private final EventRepository events;
  private final ScheduleLookup schedule;
  private final BookingRepository bookings;

  VisitNewsReader(
      Clock clock,
      FormerZoneRepository formerZones,
      EventRepository events,
      ScheduleLookup schedule,
      BookingRepository bookings) {
    this.clock = clock;
    this.formerZones = formerZones;
    this.events = events;
    this.schedule = schedule;
    this.bookings = bookings;
  }

  /**
   * The news, unless there is nothing left to say. It shows the visit as it was just after its
   * event, so that delayed mails still report the changes in order.
   */
  public Optional<VisitNews> read(Booking booking, UUID eventId, boolean reminder) {
    List<Event> history = events.ofBooking(booking.id());
    int sequence = history.stream().map(Event::id).toList().indexOf(eventId);
    Event event = history.get(sequence);
    Optional<Instant> movedFrom =
        Optional.ofNullable(event.previousStartsAt())
            .map(formerZones.since(event, booking.clinic()));
    CalendarEntry visit = entry(booking, event, sequence);
    Optional<VisitMailKind> occasion =
        reminder
            ? Optional.of(VisitMailKind.REMINDER)
            : kindOf(booking, event, sequence == 0 ? null : status(history.get(sequence - 1)));
    return occasion
        .filter(each -> stillHolds(each, visit))
        .map(
            each ->
                new VisitNews(
                    each,
                    visit,
                    movedFrom,
                    reminder || booking.series() == null ? List.of() : toldWith(event)));
  }

  private List<CalendarEntry> toldWith(Event first) {
    List<Event> all = events.toldWith(first.id());
    return all.size() < 2
        ? List.of()
        : all.stream()
            .map(
                event -> {
                  UUID booking = requireNonNull(event.bookingId());
                  return entry(
                      bookings.findById(booking), event, events.ofBooking(booking).indexOf(event));
                })
            .toList();
  }

  private CalendarEntry entry(Booking booking, Event event, int sequence) {
    Instant start =
        formerZones.since(event, booking.clinic()).apply(requireNonNull(event.startsAt()));
    Duration length = Duration.between(event.startsAt(), requireNonNull(event.endsAt()));
    return new CalendarEntry(
        booking,
        schedule.findDoctor(requireNonNull(event.doctorId())).orElseThrow(),
        new Interval(start, start.plus(length)),
        status(event),
        sequence,
        event.occurredAt());
  }

  private static Optional<VisitMailKind> kindOf(
      Booking booking, Event change, @Nullable BookingStatus before) {
    return booking.replaces() == null
        ? VisitMailKind.of(change, before)
        : VisitMailKind.ofReplacement(change, before, booking.wasAccepted());
  }

  private boolean stillHolds(VisitMailKind occasion, CalendarEntry visit) {
    Booking booking = visit.booking();
    Instant now = clock.instant();
    return switch (occasion) {
      case OFFERED, EARLIER_OFFERED -> booking.status(now) == BookingStatus.HELD;
      // A visit that could not keep its time is flagged, and staff settle it with the patient.
      case ZONE_CORRECTED ->
          visit.status() == BookingStatus.BOOKED
              && booking.status(now) == BookingStatus.BOOKED
              && !booking.needsAttention();
      case REMINDER ->
          booking.status(now) == BookingStatus.BOOKED
              && booking.time().equals(visit.time())
              && booking.doctor().id().equals(visit.doctor().id())
              && now.isBefore(booking.start());
      default -> true;
    };
  }

  private static BookingStatus status(Event event) {
    return BookingStatus.valueOf(
        requireNonNull(event.status()).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
