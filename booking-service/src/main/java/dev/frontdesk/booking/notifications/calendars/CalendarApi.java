package dev.frontdesk.booking.notifications.calendars;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The resource types and forms of calendars and their subscriptions. */
public final class CalendarApi {
  private static final String TYPE = "calendar-subscription";

  static final Field<String> LABEL =
      Field.optional(
          "label",
          Message.of("booking.calendar.field.label"),
          Values.text(100),
          "Tells this subscription from others, such as the device that it is for.");

  static final Field<String> URL =
      Field.optional(
          "url",
          Message.of("booking.calendar.field.url"),
          Values.text("url", 2000),
          "What to give a calendar program. Anyone who has it can read the calendar. Only the"
              + " answer to create holds it.");

  static final Action<CalendarOwner> CREATE =
      Action.create(
          Message.of("booking.calendar.form.create"),
          TYPE,
          List.of(LABEL),
          (view, owner) ->
              Verdict.state(owner.inUse(), Messages.get("booking.calendar.record-not-in-use")));

  /** Whoever sees a subscription may end it. */
  static final Action<CalendarSubscription> REMOVE =
      Action.<CalendarSubscription>change(
              "remove",
              Message.of("booking.calendar.form.remove"),
              "Revokes the secret URL for good.",
              (view, subscription) -> Verdict.ALLOWED)
          .yielding("doctor-calendars", "patient-calendars");

  public static final ResourceType<CalendarSubscription> SUBSCRIPTION =
      ResourceType.of(
              TYPE,
              CalendarSubscription.class,
              Paths.CALENDAR_SUBSCRIPTION,
              "A secret URL at which a calendar program reads a doctor's or a patient's visits.")
          .titled(
              subscription ->
                  requireNonNullElse(
                      subscription.label(), Messages.get("booking.calendar.calendar-subscription")))
          .field(LABEL, CalendarSubscription::label)
          .shownOnce(URL)
          .field(
              Field.required(
                  "createdAt",
                  Message.of("booking.calendar.field.createdAt"),
                  Times.instant(),
                  "When it was made."),
              CalendarSubscription::createdAt)
          .field(
              Field.optional(
                  "madeBy",
                  Message.of("booking.calendar.field.madeBy"),
                  Values.text(200),
                  "The name of the member of staff or the client that made it."),
              CalendarSubscription::madeBy)
          // Declared so that the vocabulary lists it. Only the answer to the create form has this
          // link.
          .link(BookingRelations.CALENDAR, (view, subscription) -> null)
          .link(Relation.UP, (view, subscription) -> up(view, subscription.owner()))
          .link(
              Relation.COLLECTION.titled(
                  Message.of("booking.calendar.link.calendar-subscriptions")),
              (view, subscription) -> view.urls().local(subscription.owner().path()))
          .action(REMOVE)
          .visibleTo((caller, subscription) -> subscription.owner().isVisibleTo(caller));

  public static final CollectionType<CalendarOwner, CalendarSubscription> OF_DOCTOR =
      list(
          "doctor-calendars",
          Paths.DOCTOR_CALENDARS,
          "The subscriptions to a doctor's calendar, oldest first.");
  public static final CollectionType<CalendarOwner, CalendarSubscription> OF_PATIENT =
      list(
          "patient-calendars",
          Paths.PATIENT_CALENDARS,
          "The subscriptions to a patient's calendar, oldest first.");

  public static final Operation GET_BOOKING_CALENDAR =
      Operation.get(
          "get-booking-calendar",
          Paths.BOOKING_CALENDAR,
          Operation.Access.TOKEN,
          CalendarFile.MEDIA_TYPE,
          "A booking as an iCalendar file.");
  public static final Operation GET_SUBSCRIBED_CALENDAR =
      Operation.get(
          "get-subscribed-calendar",
          Paths.SUBSCRIBED_CALENDAR,
          Operation.Access.OPEN,
          CalendarFile.MEDIA_TYPE,
          "A doctor's or a patient's visits as an iCalendar file. The URL is the secret.");

  private CalendarApi() {}

  static CollectionType<CalendarOwner, CalendarSubscription> of(CalendarOwner owner) {
    return owner instanceof CalendarOwner.OfDoctor ? OF_DOCTOR : OF_PATIENT;
  }

  private static CollectionType<CalendarOwner, CalendarSubscription> list(
      String name, String path, String meaning) {
    return new CollectionType<>(
        ResourceType.of(name, CalendarOwner.class, path, meaning)
            .titled(owner -> Messages.get("booking.calendar.title.calendar-subscriptions"))
            .link(Relation.UP, CalendarApi::up)
            .action(CREATE)
            .visibleTo((caller, owner) -> owner.isVisibleTo(caller)),
        SUBSCRIPTION);
  }

  private static @Nullable String up(Viewpoint view, CalendarOwner owner) {
    return view.urls().place(owner.attribute(), owner.id()).orElse(null);
  }
}
