package dev.frontdesk.booking.diary.bookings;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventApi;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.contract.WaitFields;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resource types, links and forms of bookings. {@link BookingFields} has their fields. */
public final class BookingApi {

  public static final Relation RESCHEDULE =
      new Relation(
          "reschedule",
          Message.of("booking.visit.link.reschedule"),
          "A required-fields conversation that moves this booking.");

  public static final Action<Booking> WAIT_FOR_EARLIER =
      Action.<Booking>of(
              "wait-for-earlier",
              Message.of("booking.visit.form.wait-for-earlier"),
              "Makes a waitlist entry for an earlier time. The visit keeps its own until an offer"
                  + " is confirmed, and then moves.",
              Action.Style.ADD,
              List.of(),
              BookingApi::mayWait)
          .withFields(
              WaitFields.ANY_DOCTOR, WaitFields.FROM, WaitFields.EARLIEST, WaitFields.LATEST)
          .yielding("waitlist-entry")
          .findingEqual();

  public static final ResourceType<Booking> BOOKING = booking();

  /**
   * A booking among hundreds in a diary: all of its fields, but only the links and forms that a
   * diary needs.
   */
  public static final ResourceType<Booking> IN_DIARY = inDiary();

  public static final CollectionType<Root, Booking> ALL =
      new CollectionType<>(
          ResourceType.of(
                  "bookings",
                  Root.class,
                  Paths.BOOKINGS,
                  "The bookings that the caller may see, by start.")
              .titled(Message.of("booking.visit.title.bookings"))
              .query(
                  BookingSearch.CLINIC,
                  BookingSearch.DOCTOR,
                  BookingSearch.PATIENT,
                  BookingSearch.STATUS,
                  BookingSearch.FROM,
                  BookingSearch.TO,
                  BookingSearch.NEEDS_ATTENTION,
                  CollectionType.IDS)
              .link(
                  Relation.START_BOOKING,
                  (view, root) -> view.urls().local(FixedPaths.START_BOOKING))
              .link(
                  CsvApi.EXPORT,
                  (view, root) -> view.urls().local(Paths.BOOKINGS + CsvApi.EXPORT_PATH))
              .action(CsvApi.IMPORT)
              .visibleTo((caller, root) -> true),
          BOOKING);

  public static final CollectionType<Booking, Event> HISTORY =
      new CollectionType<>(
          ResourceType.of(
                  "history",
                  Booking.class,
                  Paths.HISTORY,
                  "Who changed a booking, how and when, oldest first.")
              .titled(Message.of("booking.visit.title.history"))
              .linkToPlace(Relation.UP, "booking", (view, booking) -> booking.id())
              .visibleTo(BOOKING.visible()),
          EventApi.EVENT);

  private BookingApi() {}

  private static ResourceType<Booking> booking() {
    ResourceBuilder<Booking> type =
        withParticipants()
            .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Booking::clinicId)
            .link(RESCHEDULE, BookingTransition::mayMove, BookingApi::reschedule)
            .linkTo(
                new Relation(
                    "replacement",
                    Message.of("booking.visit.link.replacement"),
                    "The offer or request that would move this visit, while one is open."),
                "booking",
                booking -> idOf(booking.replacement()))
            .link(
                new Relation(
                    "rooms",
                    Message.of("booking.visit.link.rooms"),
                    "The rooms that the visit has."),
                BookingApi::rooms)
            .link(
                BookingRelations.CALENDAR,
                (view, booking) -> view.urls().local(Paths.BOOKING_CALENDAR, booking.id()))
            .link(
                new Relation(
                    "history",
                    Message.of("booking.visit.link.history"),
                    "Who changed this booking, how and when."),
                (view, booking) -> view.urls().local(Paths.HISTORY, booking.id()))
            .linkToPlace(Relation.UP, "patient", (view, booking) -> booking.patient().id())
            .link(
                Relation.COLLECTION.titled(Message.of("booking.visit.link.bookings")),
                (view, booking) -> view.urls().local(Paths.BOOKINGS));
    Stream.of(BookingTransition.values()).map(BookingTransition::action).forEach(type::action);
    return type.action(VisitEditApi.UPDATE)
        .action(RoomChangeApi.CHANGE_ROOM)
        .action(WAIT_FOR_EARLIER)
        .action(PatientReplyApi.ANSWER)
        .action(PatientReplyApi.CONFIRM_ATTENDANCE)
        .visibleTo((caller, booking) -> booking.patient().isVisibleTo(caller));
  }

  private static ResourceType<Booking> inDiary() {
    ResourceBuilder<Booking> type =
        withParticipants()
            .link(
                RESCHEDULE,
                Rule.<Booking>quietly(BookingTransition::mayMove),
                BookingApi::reschedule);
    Stream.of(
            BookingTransition.APPROVE,
            BookingTransition.CHECK_IN,
            BookingTransition.MARK_NO_SHOW,
            BookingTransition.COMPLETE)
        .map(step -> step.action().quietly())
        .forEach(type::action);
    return type.visibleTo(BOOKING.visible());
  }

  private static ResourceBuilder<Booking> withParticipants() {
    return PatientReplyApi.showOn(BookingFields.describe())
        .linkTo(BookingRelations.PATIENT, "patient", booking -> booking.patient().id())
        .linkTo(Relation.DOCTOR, PlaceNames.DOCTOR, booking -> booking.doctor().id())
        .linkTo(
            BookingRelations.VISIT_TYPE, PlaceNames.VISIT_TYPE, booking -> booking.visitType().id())
        .linkTo(BookingRelations.REPLACES, "booking", booking -> idOf(booking.replaces()))
        .link(
            BookingRelations.SERIES,
            (view, booking) ->
                booking.series() == null
                    ? null
                    : view.urls().local(Paths.SERIES, booking.series().seriesId()))
        .link(
            BookingRelations.GROUP,
            (view, booking) ->
                booking.sharing().groupId() == null
                    ? null
                    : view.urls().local(Paths.GROUP, booking.sharing().groupId()));
  }

  private static @Nullable String rooms(Viewpoint view, Booking booking) {
    List<UUID> rooms = booking.sharing().rooms();
    return rooms.isEmpty()
        ? null
        : view.urls()
            .place(PlaceNames.CLINIC_ROOMS, booking.clinicId())
            .map(
                url ->
                    Urls.withQuery(
                        url,
                        Map.of("ids", rooms.stream().map(UUID::toString).collect(joining(",")))))
            .orElse(null);
  }

  private static String reschedule(Viewpoint view, Booking booking) {
    return view.urls().local(Paths.RESCHEDULE, booking.id());
  }

  private static Verdict mayWait(Viewpoint view, Booking booking) {
    BookingStatus status = booking.status(view.now());
    if (status != BookingStatus.BOOKED) {
      return Verdict.state(false, BookingTransition.reason(booking, status));
    }
    if (!booking.patient().inUse()) {
      return Verdict.state(false, Messages.get("booking.transition.patient-record-erased"));
    }
    return booking.start().isAfter(view.now())
        ? BookingTransition.mayMove(view, booking)
        : Verdict.state(false, Messages.get("booking.transition.visit-start-passed"));
  }

  private static @Nullable UUID idOf(@Nullable Booking booking) {
    return booking == null ? null : booking.id();
  }
}
