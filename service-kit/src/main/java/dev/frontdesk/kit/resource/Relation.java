package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Link;
import org.jspecify.annotations.Nullable;

/**
 * A kind of link.
 *
 * @param type the target's media type, where it is not a document
 */
public record Relation(String name, String title, String meaning, @Nullable String type) {
  public static final Relation HOME =
      new Relation("home", "Home", "The root document, from which everything is reached.");
  public static final Relation COLLECTION =
      new Relation("collection", "All of these", "The collection that this is an item of.");
  public static final Relation UP = new Relation("up", "Up", "The resource that this belongs to.");
  public static final Relation NEXT = new Relation("next", "Next page", "The page after this one.");
  public static final Relation CLINIC =
      new Relation("clinic", "Clinic", "The clinic that this belongs to.");
  public static final Relation DOCTOR =
      new Relation("doctor", "Doctor", "The doctor that this is about.");
  public static final Relation START_BOOKING =
      new Relation(
          "start-booking",
          "Book an appointment",
          "Begins the booking conversation, with what this resource knows already answered.");
  public static final Relation BOOKINGS =
      new Relation("bookings", "Bookings", "The bookings that the caller may see, by start.");
  public static final Relation CALENDAR_SUBSCRIPTIONS =
      new Relation(
          "calendar-subscriptions",
          "Calendar subscriptions",
          "The secret URLs at which a calendar program reads these visits. Its create form makes"
              + " one.");
  public static final Relation LOGIN =
      new Relation("login", "Sign in", "How to get an access token.");
  public static final Relation OAUTH_METADATA =
      new Relation(
          "oauth-metadata",
          "OAuth server metadata",
          "The RFC 8414 description of the OAuth endpoints.",
          Form.JSON);

  public Relation(String name, String title, String meaning) {
    this(name, title, meaning, null);
  }

  public Relation titled(String other) {
    return new Relation(name, other, meaning, type);
  }

  public Link to(String href) {
    return new Link(href, title, type, null);
  }
}
