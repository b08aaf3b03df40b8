package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.events.EventType;
import java.util.Set;

/** Where a booking is in its life. */
public enum Status {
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
  static final Set<Status> PLANNED = Set.of(HELD, REQUESTED, BOOKED);

  public boolean blocksTime() {
    return this != CANCELLED && this != DECLINED && this != EXPIRED;
  }

  /** The event that tells of reaching this status. */
  EventType event() {
    return EventType.valueOf("BOOKING_" + name());
  }
}
