package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.EventType;
import java.util.Set;

/** Where a booking is in its life. */
public enum BookingStatus {
  HELD,
  REQUESTED,
  BOOKED,
  ARRIVED,
  NO_SHOW,
  COMPLETED,
  CANCELLED,
  DECLINED,
  EXPIRED;

  /** The statuses of a visit that is still to take place. */
  static final Set<BookingStatus> PLANNED = Set.of(HELD, REQUESTED, BOOKED);

  public boolean blocksTime() {
    return this != CANCELLED && this != DECLINED && this != EXPIRED;
  }

  /** The event that tells of reaching this status. */
  EventType event() {
    return EventType.valueOf("BOOKING_" + name());
  }
}
