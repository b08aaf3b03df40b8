package dev.frontdesk.booking.support.contract;

import dev.frontdesk.kit.resource.Relation;

/** The relations that more than one of this service's resources has. */
public final class BookingRelations {
  public static final Relation PATIENT =
      new Relation("patient", "Patient", "The patient that this is for.");
  public static final Relation VISIT_TYPE =
      new Relation("visit-type", "Visit type", "The kind of visit.");
  public static final Relation BOOKING =
      new Relation("booking", "Booking", "The booking that this is about.");
  public static final Relation CALENDAR =
      new Relation(
          "calendar",
          "Add to a calendar",
          "An iCalendar file: a booking's visit, or all those of a new subscription.",
          "text/calendar");
  public static final Relation WAITLIST =
      new Relation(
          "waitlist", "Waitlist", "Who waits for a time to become free. Its create form joins it.");

  private BookingRelations() {}
}
