package dev.frontdesk.booking.schedule.availability;

import dev.frontdesk.hypermedia.messages.Messages;

/** Why a start cannot be booked. */
public enum SlotObstacle implements Decision {
  DOCTOR_INACTIVE("booking.obstacle.doctor-inactive"),
  TOO_SOON("booking.obstacle.too-soon"),
  TOO_FAR("booking.obstacle.too-far"),
  OUTSIDE_HOURS("booking.obstacle.outside-hours"),
  OFF_GRID("booking.obstacle.off-grid"),
  TIME_OFF("booking.obstacle.time-off"),
  UNOFFERED("booking.obstacle.unoffered"),
  OTHER_TYPES("booking.obstacle.other-types"),
  NOT_RELEASED("booking.obstacle.not-released"),
  TAKEN("booking.obstacle.taken"),
  DAY_FULL("booking.obstacle.day-full"),
  NO_ROOM("booking.obstacle.no-room"),
  GROUP_FULL("booking.obstacle.group-full");

  private final String reasonKey;

  SlotObstacle(String reasonKey) {
    this.reasonKey = reasonKey;
  }

  /** Whether other visits are in the way, and not a rule about the time. */
  public boolean isTaken() {
    return this == TAKEN || this == DAY_FULL || this == NO_ROOM || this == GROUP_FULL;
  }

  public String reason() {
    return Messages.get(reasonKey);
  }
}
