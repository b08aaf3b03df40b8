package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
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
import java.util.List;
import java.util.UUID;

/** The resource types, fields and forms of rooms and their time off. */
public final class RoomApi {
  /** The limits bound the size of a clinic in the feed, which holds all of its rooms. */
  static final int MOST = 200;

  private static final int MOST_TIMES_OFF = 100;

  public static final Field<String> NAME =
      Field.required(
          "name",
          Message.of("scheduling.room.field.name"),
          Values.text(200),
          "What patients and staff know it by. Unique in the clinic.");
  static final Field<String> KIND =
      Field.required(
          "kind",
          Message.of("scheduling.room.field.kind"),
          VisitTypeApi.ROOM_KIND,
          "What a visit type names in needs, in any letter case. Rooms of one kind can stand in for"
              + " each other.");
  static final Field<List<UUID>> IDS =
      Field.optional(
          "ids",
          Message.of("scheduling.room.field.ids"),
          Values.listOf(Values.id()),
          "Only the rooms with these ids.");

  private static final Rule<Room> ADMIN = Rule.adminOf(Room::clinicId);

  static final Action<Clinic> CREATE =
      Action.create(
          Message.of("scheduling.room.form.create"),
          "room",
          List.of(NAME, KIND),
          Rule.adminOf(Clinic::id)
              .and(
                  (view, clinic) ->
                      Verdict.state(
                          clinic.rooms().size() < MOST,
                          Messages.get("scheduling.room.too-many", MOST))));
  static final Action<Room> UPDATE =
      Action.update(Message.of("scheduling.room.form.update"), List.of(NAME, KIND), ADMIN);
  static final Action<Room> DEACTIVATE =
      Action.change(
          "deactivate",
          Message.of("scheduling.room.form.deactivate"),
          "Stops using it. Its upcoming visits get another room of its kind, or are flagged.",
          ADMIN.and(
              (view, room) ->
                  Verdict.unlessDone(!room.active(), Messages.get("scheduling.room.not-active"))));
  static final Action<Room> ACTIVATE =
      Action.change(
          "activate",
          Message.of("scheduling.room.form.activate"),
          "Lets the room be used again.",
          ADMIN.and(
              (view, room) ->
                  Verdict.unlessDone(room.active(), Messages.get("scheduling.room.active"))));
  static final Action<Room> ADD_TIME_OFF =
      Action.of(
              "add-time-off",
              Message.of("scheduling.room.form.add-time-off"),
              "Takes the room out of use for a time. Its visits then get another room of its kind,"
                  + " or are flagged.",
              Action.Style.ADD,
              List.of(TimeOffApi.START, TimeOffApi.END, TimeOffApi.NOTE),
              Rule.staffOf(Room::clinicId)
                  .and(
                      (view, room) ->
                          Verdict.state(
                              room.awayAfter(view.now()).size() < MOST_TIMES_OFF,
                              Messages.get("scheduling.time-off.too-many", MOST_TIMES_OFF))))
          .yielding("room-time-off");
  static final Action<RoomTimeOff> REMOVE_TIME_OFF =
      Action.<RoomTimeOff>change(
              "remove",
              Message.of("scheduling.time-off.form.remove"),
              "Gives the time back. The answer is the room.",
              Rule.staffOf(timeOff -> timeOff.clinic().id()))
          .yielding("room");

  public static final ResourceType<RoomTimeOff> TIME_OFF =
      TimeOffApi.withTimes(
              ResourceType.of(
                  "room-time-off",
                  RoomTimeOff.class,
                  Paths.ROOM_TIME_OFF,
                  "A time when a room cannot be used."))
          .titled(
              timeOff ->
                  Messages.get(
                      "scheduling.room.title.time-off",
                      Times.prompt(timeOff.startsAt(), timeOff.clinic().timeZone()),
                      Times.prompt(timeOff.endsAt(), timeOff.clinic().timeZone())))
          .link(Relation.UP, (view, timeOff) -> view.urls().local(Paths.ROOM, timeOff.room().id()))
          .linkToPlace(
              Relation.REBOOKING_PLAN,
              PlaceNames.CLINIC_REBOOKING_PLAN,
              (view, timeOff) ->
                  ClinicApi.readsAsStaff(view, timeOff.clinic().id())
                      ? timeOff.clinic().id()
                      : null)
          .action(REMOVE_TIME_OFF)
          .openToAnyone();

  public static final ResourceType<Room> ROOM =
      ResourceType.of(
              "room",
              Room.class,
              Paths.ROOM,
              "A room or a piece of equipment, which one visit uses at a time.")
          .titled(Room::name)
          .field(NAME, Room::name)
          .field(KIND, Room::kind)
          .field(VisitTypeApi.ACTIVE, Room::active)
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Room::clinicId)
          .link(
              Relation.COLLECTION.titled(Message.of("scheduling.clinic.link.rooms")),
              (view, room) -> view.urls().local(Paths.CLINIC_ROOMS, room.clinicId()))
          .contains(TimeOffApi.RELATION, TIME_OFF, (view, room) -> room.awayAfter(view.now()))
          .action(UPDATE)
          .action(DEACTIVATE)
          .action(ACTIVATE)
          .action(ADD_TIME_OFF)
          .openToAnyone();

  public static final CollectionType<Clinic, Room> OF_CLINIC =
      new CollectionType<>(
          ResourceType.of(
                  "rooms",
                  Clinic.class,
                  Paths.CLINIC_ROOMS,
                  "A clinic's rooms and equipment, oldest first. That is also the order in which"
                      + " they are given out.")
              .titled(clinic -> Messages.get("scheduling.room.title.rooms", clinic.name()))
              .query(IDS)
              .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, clinic) -> clinic.id())
              .action(CREATE)
              .openToAnyone(),
          ROOM);

  private RoomApi() {}
}
