package dev.frontdesk.booking.notifications.links;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingFields;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.PatientReplyApi;
import dev.frontdesk.booking.notifications.calendars.CalendarFile;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The document behind the link. Whoever holds a message sees it, so it has no reason or answer. */
public final class VisitLinkApi {
  static final String CALENDAR = "/calendar";

  public static final ProblemType ENDED =
      new ProblemType(
          "visit-link-ended",
          410,
          Message.of("booking.problem.visit-link-ended"),
          "The link in a message ends with its visit, and when the address or number that it was"
              + " sent to changes. One that was cut short gets the same answer.");

  public static final Operation GET_CALENDAR =
      Operation.get(
          "get-visit-link-calendar",
          Paths.VISIT_LINK + CALENDAR,
          Operation.Access.OPEN,
          CalendarFile.MEDIA_TYPE,
          "The visit of a mailed link, as an iCalendar file.");

  static final Action<LinkedVisit> CONFIRM = as(BookingTransition.CONFIRM.action());
  static final Action<LinkedVisit> CONFIRM_ATTENDANCE = as(PatientReplyApi.CONFIRM_ATTENDANCE);
  static final Action<LinkedVisit> CANCEL = as(BookingTransition.CANCEL.action());

  public static final ResourceType<LinkedVisit> TYPE =
      BookingFields.whenAndWho(
              ResourceType.of(
                  "visit-link",
                  LinkedVisit.class,
                  Paths.VISIT_LINK,
                  "One visit, for whoever has the link from a message about it. It needs no token,"
                      + " and opening it changes nothing."),
              LinkedVisit::booking)
          .field(
              PatientReplyApi.ATTENDANCE_CONFIRMED, visit -> visit.booking().attendanceConfirmed())
          .field(
              Field.optional(
                  "requestedStart",
                  Message.of("booking.visit-link.field.requestedStart"),
                  Times.instant(),
                  "The new time that waits for the clinic's approval, if one does."),
              VisitLinkApi::requestedStart)
          .field(
              Field.optional(
                  "presentStart",
                  Message.of("booking.visit-mail.present-time"),
                  Times.instant(),
                  "If this is only a new time for a visit: when that visit starts."),
              visit -> startOf(visit.booking().replaces()))
          .linkToPlace(
              Relation.CLINIC, PlaceNames.CLINIC, (view, visit) -> visit.booking().clinicId())
          .link(
              BookingApi.RESCHEDULE,
              (view, visit) -> BookingTransition.mayMove(view, visit.booking()),
              (view, visit) -> view.urls().local(visit.path() + Paths.MOVE))
          .link(
              BookingRelations.CALENDAR,
              (view, visit) -> view.urls().local(visit.path() + CALENDAR))
          .action(CONFIRM)
          .action(CONFIRM_ATTENDANCE)
          .action(CANCEL)
          .openToAnyone();

  /** A booking at the path of its link. */
  public record LinkedVisit(String path, Booking booking) implements Located {}

  private VisitLinkApi() {}

  /** A booking's own form and rule, for a caller who has no token. */
  private static Action<LinkedVisit> as(Action<Booking> form) {
    return Action.of(
        form.name(),
        form.label(),
        form.meaning(),
        Action.Style.CHANGE,
        form.fields(),
        (view, visit) -> form.rule().check(view, visit.booking()));
  }

  private static @Nullable ZonedDateTime requestedStart(LinkedVisit visit) {
    Booking open = visit.booking().replacement();
    return open != null && open.status() == BookingStatus.REQUESTED ? startOf(open) : null;
  }

  private static @Nullable ZonedDateTime startOf(@Nullable Booking booking) {
    return booking == null ? null : booking.start().atZone(booking.clinic().zone());
  }
}
