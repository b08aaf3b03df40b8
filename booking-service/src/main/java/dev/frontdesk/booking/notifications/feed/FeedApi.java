package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import java.util.UUID;

/** The resource type of the event feed. */
public final class FeedApi {
  public static final Relation RELATION =
      new Relation(
          "events",
          Message.of("booking.feed.link.events"),
          "Every change to the caller's clinics' bookings, waitlists and patients, oldest first."
              + " Keep following next; with Prefer: wait=N it waits for news.");

  static final Field<UUID> AT_CLINIC =
      Field.optional(
          "clinic",
          Message.of("booking.feed.field.clinic"),
          Values.id(),
          "Only the events of this clinic.");

  static final Relation FROM_NOW =
      new Relation(
          "from-now",
          Message.of("booking.feed.link.from-now"),
          "The feed after its present end: where a new reader starts.");

  public static final ProblemType CURSOR_EXPIRED =
      new ProblemType(
          "cursor-expired",
          410,
          Message.of("booking.problem.cursor-expired"),
          "Events after this cursor are no longer in the feed, or the cursor is beyond the feed's"
              + " end. Keep the from-now link, read the bookings and patients afresh, then follow"
              + " that link.");

  public static final CollectionType<Root, Event> EVENTS =
      new CollectionType<>(
          ResourceType.of(
                  "events",
                  Root.class,
                  Paths.EVENTS,
                  "The changes of the last "
                      + FeedRetention.KEPT_FOR.toDays()
                      + " days, oldest first. Every page has next, and a reader who follows it gets"
                      + " each event once. With Prefer: wait=N an empty page waits up to N seconds"
                      + " for an event.")
              .titled(Message.of("booking.feed.title.events"))
              .query(AT_CLINIC)
              // Declared so that the vocabulary lists it. Each page fills in its own target.
              .link(FROM_NOW, (view, root) -> null)
              .visibleTo((caller, root) -> true),
          EventApi.EVENT);

  private FeedApi() {}
}
