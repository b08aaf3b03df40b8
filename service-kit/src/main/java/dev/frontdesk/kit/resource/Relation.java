package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.messages.Message;
import org.jspecify.annotations.Nullable;

/**
 * A kind of link.
 *
 * @param type the target's media type, where it is not a document
 */
public record Relation(String name, Message label, String meaning, @Nullable String type) {
  public static final Relation HOME =
      new Relation(
          "home",
          Message.of("kit.shared.link.home"),
          "The root document, from which everything is reached.");
  public static final Relation COLLECTION =
      new Relation(
          "collection",
          Message.of("kit.shared.link.collection"),
          "The collection that this is an item of.");
  public static final Relation UP =
      new Relation("up", Message.of("kit.shared.link.up"), "The resource that this belongs to.");
  public static final Relation NEXT =
      new Relation("next", Message.of("kit.shared.link.next"), "The page after this one.");
  public static final Relation CLINIC =
      new Relation(
          "clinic", Message.of("kit.shared.link.clinic"), "The clinic that this belongs to.");
  public static final Relation DOCTOR =
      new Relation(
          "doctor", Message.of("kit.shared.link.doctor"), "The doctor that this is about.");
  public static final Relation START_BOOKING =
      new Relation(
          "start-booking",
          Message.of("kit.shared.link.start-booking"),
          "Begins the booking conversation, with what this resource knows already answered.");
  public static final Relation BOOKINGS =
      new Relation(
          "bookings",
          Message.of("kit.shared.link.bookings"),
          "The bookings that the caller may see, by start.");
  public static final Relation CALENDAR_SUBSCRIPTIONS =
      new Relation(
          "calendar-subscriptions",
          Message.of("kit.shared.link.calendar-subscriptions"),
          "The secret URLs at which a calendar program reads these visits. Its create form makes"
              + " one.");
  public static final Relation REBOOKING_PLAN =
      new Relation(
          "rebooking-plan",
          Message.of("kit.shared.link.rebooking-plan"),
          "The visits that a change to the schedule has stranded, and a new time for each.");
  public static final Relation LOGIN =
      new Relation("login", Message.of("kit.shared.link.login"), "How to get an access token.");
  public static final Relation OAUTH_METADATA =
      new Relation(
          "oauth-metadata",
          Message.of("kit.shared.link.oauth-metadata"),
          "The RFC 8414 description of the OAuth endpoints.",
          Form.JSON);

  public Relation(String name, Message label, String meaning) {
    this(name, label, meaning, null);
  }

  public Relation titled(Message other) {
    return new Relation(name, other, meaning, type);
  }

  public Link to(String href) {
    return new Link(href, title(), type, null);
  }

  public String title() {
    return label.text();
  }
}
