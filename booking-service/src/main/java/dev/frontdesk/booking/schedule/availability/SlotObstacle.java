package dev.frontdesk.booking.schedule.availability;

/** Why a start cannot be booked. */
public enum SlotObstacle {
  DOCTOR_INACTIVE("The doctor takes no bookings."),
  TOO_SOON("That time is past, or sooner than the clinic's notice allows."),
  TOO_FAR("That time is further ahead than the clinic takes bookings."),
  OUTSIDE_HOURS("The visit does not fit in the doctor's working hours."),
  OFF_GRID("The doctor's visits do not start at that time."),
  TIME_OFF("The doctor is away then, or the clinic is closed."),
  UNOFFERED("That time is new, and is being offered to the waitlist first."),
  TAKEN("The doctor has another visit then.");

  private final String reason;

  SlotObstacle(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
