package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.hypermedia.fields.Choice;
import java.util.Set;

/** Where a booking is in its life. */
public enum BookingStatus implements Choice {
  HELD("booking.visit.status.held"),
  REQUESTED("booking.visit.status.requested"),
  BOOKED("booking.visit.status.booked"),
  ARRIVED("booking.visit.status.arrived"),
  NO_SHOW("booking.visit.status.no-show"),
  COMPLETED("booking.visit.status.completed"),
  CANCELLED("booking.visit.status.cancelled"),
  DECLINED("booking.visit.status.declined"),
  EXPIRED("booking.visit.status.expired");

  /** The statuses of a visit that is still to take place. */
  static final Set<BookingStatus> PLANNED = Set.of(HELD, REQUESTED, BOOKED);

  private final String promptKey;

  BookingStatus(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }

  public boolean isPlanned() {
    return PLANNED.contains(this);
  }

  public boolean blocksTime() {
    return this != CANCELLED && this != DECLINED && this != EXPIRED;
  }

  /** The event that tells of reaching this status. */
  EventType event() {
    return EventType.valueOf("BOOKING_" + name());
  }
}
