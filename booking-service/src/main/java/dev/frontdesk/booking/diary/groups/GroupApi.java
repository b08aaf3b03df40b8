package dev.frontdesk.booking.diary.groups;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingFields;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Instant;
import java.util.List;

/** The resource type and form of a group. */
public final class GroupApi {
  private static final ValueType<String> NAME = Values.text(200);
  private static final ValueType<Integer> SEATS = Values.number(0, Integer.MAX_VALUE);

  static final Action<Group> CANCEL =
      Action.change(
              "cancel",
              Message.of("booking.group.form.cancel"),
              "Cancels every seat whose patient has not arrived. Each patient is told.",
              Rule.<Group>staffOf(group -> group.any().clinicId())
                  .and(
                      (view, group) ->
                          Verdict.unlessDone(
                              planned(group, view.now()).isEmpty(),
                              Messages.get("booking.group.nothing-to-cancel"))))
          .withFields(BookingTransition.CANCEL_REASON);

  public static final ResourceType<Group> GROUP =
      ResourceType.of(
              "group",
              Group.class,
              Paths.GROUP,
              "One visit that several patients share. For staff, its items are the seats that are"
                  + " taken. A patient who has a seat sees no items.")
          .titled(group -> BookingApi.BOOKING.title().apply(group.any()))
          .field(
              Field.required(
                  "start",
                  Message.of("booking.visit.field.start"),
                  Times.instant(),
                  "When it starts."),
              group -> group.any().start().atZone(group.any().clinic().zone()))
          .field(
              Field.required(
                  "end", Message.of("booking.visit.field.end"), Times.instant(), "When it ends."),
              group -> group.any().time().end().atZone(group.any().clinic().zone()))
          .field(
              Field.required(
                  "doctorName",
                  Message.of("booking.visit.field.doctorName"),
                  NAME,
                  "The doctor's name."),
              group -> group.any().doctor().name())
          .field(
              Field.required(
                  "visitTypeName",
                  Message.of("booking.visit.field.visitTypeName"),
                  NAME,
                  "The visit type's name."),
              group -> group.any().visitType().name())
          .field(BookingFields.ROOM_NAMES, group -> group.any().roomNames())
          .fieldFor(
              Field.required(
                  "capacity",
                  Message.of("booking.group.field.capacity"),
                  SEATS,
                  "How many patients it takes."),
              (view, group) -> group.capacity(view.now()))
          .fieldFor(
              Field.required(
                  "seatsLeft",
                  Message.of("booking.group.field.seatsLeft"),
                  SEATS,
                  "How many seats are neither booked, requested nor held."),
              (view, group) -> group.capacity(view.now()) - group.seats(view.now()).size())
          .fieldFor(CollectionType.COUNT, (view, group) -> shown(view, group).size())
          .field(SlotApi.TIME_ZONE, group -> group.any().clinic().zone())
          .linkToPlace(
              Relation.DOCTOR, PlaceNames.DOCTOR, (view, group) -> group.any().doctor().id())
          .linkToPlace(
              BookingRelations.VISIT_TYPE,
              PlaceNames.VISIT_TYPE,
              (view, group) -> group.any().visitType().id())
          .linkToPlace(Relation.CLINIC, PlaceNames.CLINIC, (view, group) -> group.any().clinicId())
          .contains(CollectionType.ITEM, BookingApi.BOOKING, GroupApi::shown)
          .action(CANCEL)
          .visibleTo(
              (caller, group) ->
                  group.bookings().stream().anyMatch(seat -> seat.patient().isVisibleTo(caller)));

  private GroupApi() {}

  static List<Booking> planned(Group group, Instant now) {
    return group.bookings().stream().filter(seat -> seat.status(now).isPlanned()).toList();
  }

  private static List<Booking> shown(Viewpoint view, Group group) {
    return view.caller().worksFor(group.any().clinicId()) ? group.seats(view.now()) : List.of();
  }
}
