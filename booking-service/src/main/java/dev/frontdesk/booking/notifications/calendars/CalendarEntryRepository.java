package dev.frontdesk.booking.notifications.calendars;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;

/** Finds what goes into a calendar. Every method needs a transaction. */
@Singleton
public final class CalendarEntryRepository {
  private static final Duration LOOKS_BACK = Duration.ofDays(30);

  /** Bounds the ids that one download keeps. It is fifty visits a day for over a year. */
  private static final int MOST = 20_000;

  /**
   * A subscriber's calendar drops what the file no longer holds, so visits that are off are left
   * out.
   */
  private static final Set<BookingStatus> SHOWN =
      Set.of(
          BookingStatus.REQUESTED,
          BookingStatus.BOOKED,
          BookingStatus.ARRIVED,
          BookingStatus.NO_SHOW,
          BookingStatus.COMPLETED);

  /** One statement, so that a booking and the count of its events are of the same moment. */
  private static final String WITH_REVISIONS =
      """
      select b,
        (select count(*) from Event e where e.bookingId = b.id),
        (select max(e.occurredAt) from Event e where e.bookingId = b.id)
      from Booking b where
      """;

  private final Session session;

  CalendarEntryRepository(Session session) {
    this.session = session;
  }

  public Optional<CalendarEntry> one(UUID booking, Instant now) {
    return session
        .createSelectionQuery(WITH_REVISIONS + "b.id = :id", Object[].class)
        .setParameter("id", booking)
        .uniqueResultOptional()
        .map(row -> entry(row, now));
  }

  /** The ids of the visits in an owner's calendar, earliest first. */
  List<UUID> of(CalendarOwner owner, Instant now) {
    return session
        .createSelectionQuery(
            "select id from Booking b where b."
                + owner.attribute()
                + ".id = :id and b.startsAt > :since and b.status in :shown order by b.startsAt,"
                + " b.id",
            UUID.class)
        .setParameter("id", owner.id())
        .setParameter("since", now.minus(LOOKS_BACK))
        .setParameter("shown", SHOWN)
        .setMaxResults(MOST)
        .getResultList();
  }

  /** Those of the visits that are still the owner's, and still shown. */
  List<CalendarEntry> some(CalendarOwner owner, List<UUID> ids, Instant now) {
    return session
        .createSelectionQuery(
            WITH_REVISIONS
                + "b.id in :ids and b."
                + owner.attribute()
                + ".id = :id and b.status in :shown order by b.startsAt, b.id",
            Object[].class)
        .setParameter("ids", ids)
        .setParameter("id", owner.id())
        .setParameter("shown", SHOWN)
        .getResultList()
        .stream()
        .map(row -> entry(row, now))
        .toList();
  }

  private static CalendarEntry entry(Object[] row, Instant now) {
    Booking booking = (Booking) row[0];
    return new CalendarEntry(
        booking,
        booking.doctor(),
        booking.time(),
        booking.status(now),
        ((Long) row[1]).intValue() - 1,
        (Instant) row[2]);
  }
}
