package dev.frontdesk.booking.support.contract;

import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.Relation;

/** The relations that more than one of this service's resources has. */
public final class BookingRelations {
  public static final Relation PATIENT =
      new Relation(
          "patient", Message.of("booking.shared.link.patient"), "The patient that this is for.");
  public static final Relation VISIT_TYPE =
      new Relation(
          "visit-type", Message.of("booking.shared.link.visit-type"), "The kind of visit.");
  public static final Relation BOOKING =
      new Relation(
          "booking", Message.of("booking.shared.link.booking"), "The booking that this is about.");
  public static final Relation CALENDAR =
      new Relation(
          "calendar",
          Message.of("booking.shared.link.calendar"),
          "An iCalendar file: a booking's visit, or all those of a new subscription.",
          "text/calendar");
  public static final Relation WAITLIST =
      new Relation(
          "waitlist",
          Message.of("booking.shared.link.waitlist"),
          "Who waits for a time to become free. Its create form joins it.");

  public static final Relation REPLACES =
      new Relation(
          "replaces",
          Message.of("booking.shared.link.replaces"),
          "The visit that moves, and keeps its id, once the new time is confirmed or approved.");

  public static final Relation SERIES =
      new Relation(
          "series",
          Message.of("booking.shared.link.series"),
          "The series that the visit belongs to.");
  public static final Relation GROUP =
      new Relation(
          "group",
          Message.of("booking.shared.link.group"),
          "The group that the visit is a seat in.");

  private BookingRelations() {}
}
