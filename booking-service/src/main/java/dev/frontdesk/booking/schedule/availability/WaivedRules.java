package dev.frontdesk.booking.schedule.availability;

/**
 * Which rules a booking is excused from. None of these allows an overlap, an extra seat or a
 * missing room.
 */
public enum WaivedRules {
  NONE,
  /** An offer may take new hours, which others get only after the waitlist. */
  OFFER,
  /** A visit that the clinic has stranded is excused from notice, horizon and grid. */
  REBOOKING,
  /** An offer or a request is accepted. The rules were checked when it took the time. */
  ACCEPTED,
  /** Staff lift notice, horizon, grid, hours and daily limits, as for a walk-in. */
  OVERRIDE,
  /** A record from another system is taken as it is, also for a doctor who has left. */
  IMPORT;

  boolean keepDailyLimits() {
    return this == NONE || this == OFFER || this == REBOOKING;
  }
}
