package dev.frontdesk.booking.schedule.availability;

import dev.frontdesk.hypermedia.messages.Messages;

/** Why a start cannot be booked. */
public enum SlotObstacle {
  DOCTOR_INACTIVE("booking.obstacle.doctor-inactive"),
  TOO_SOON("booking.obstacle.too-soon"),
  TOO_FAR("booking.obstacle.too-far"),
  OUTSIDE_HOURS("booking.obstacle.outside-hours"),
  OFF_GRID("booking.obstacle.off-grid"),
  TIME_OFF("booking.obstacle.time-off"),
  UNOFFERED("booking.obstacle.unoffered"),
  TAKEN("booking.obstacle.taken");

  private final String reasonKey;

  SlotObstacle(String reasonKey) {
    this.reasonKey = reasonKey;
  }

  public String reason() {
    return Messages.get(reasonKey);
  }
}
