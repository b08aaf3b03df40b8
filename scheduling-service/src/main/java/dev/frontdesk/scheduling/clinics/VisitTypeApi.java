package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The resource types, fields and forms of visit types. */
public final class VisitTypeApi {
  private static final int MOST_NEEDS = 10;
  private static final ValueType<Integer> BUFFER = Values.number(0, Times.MINUTES_A_DAY);

  /** A list of kinds can be written with commas between them, so a kind has none. */
  static final ValueType<String> ROOM_KIND =
      Values.text(60)
          .check(text -> !text.contains(","), Message.of("scheduling.room.kind-has-comma"));

  public static final Field<String> NAME =
      Field.required(
          "name",
          Message.of("scheduling.visit-type.field.name"),
          Values.text(200),
          "What patients choose it by. Unique in the clinic.");
  static final Field<Integer> MINUTES =
      Field.required(
          "minutes",
          Message.of("scheduling.visit-type.field.minutes"),
          Values.number(1, Times.MINUTES_A_DAY),
          "How long the visit takes.");
  static final Field<Integer> BUFFER_BEFORE =
      Field.optional(
              "bufferBeforeMinutes",
              Message.of("scheduling.visit-type.field.bufferBeforeMinutes"),
              BUFFER,
              "Blocks the doctor and the rooms, not the patient, before the visit.")
          .byDefault(0);
  static final Field<Integer> BUFFER_AFTER =
      Field.optional(
              "bufferAfterMinutes",
              Message.of("scheduling.visit-type.field.bufferAfterMinutes"),
              BUFFER,
              "Blocks the doctor and the rooms, not the patient, after the visit.")
          .byDefault(0);
  static final Field<Boolean> NEEDS_APPROVAL =
      Field.optional(
              "needsApproval",
              Message.of("scheduling.visit-type.field.needsApproval"),
              Values.flag(),
              "Whether a patient's booking is only requested until staff approve it.")
          .byDefault(false);
  static final Field<Boolean> MOVE_NEEDS_APPROVAL =
      Field.optional(
              "moveNeedsApproval",
              Message.of("scheduling.visit-type.field.moveNeedsApproval"),
              Values.flag(),
              "Whether a patient's move is only requested. The visit keeps its time until staff"
                  + " approve.")
          .byDefault(false);
  static final Field<String> COLOUR =
      Field.optional(
          "colour",
          Message.of("scheduling.visit-type.field.colour"),
          Values.colour(),
          "Marks its visits in the diary. Written as #rrggbb.");
  static final Field<String> DESCRIPTION =
      Field.optional(
          "description",
          Message.of("scheduling.visit-type.field.description"),
          Values.lines(500),
          "Tells patients what it is for.");
  static final Field<Boolean> STAFF_ONLY =
      Field.optional(
              "staffOnly",
              Message.of("scheduling.visit-type.field.staffOnly"),
              Values.flag(),
              "Whether only the clinic's staff can book it. Others do not find it in lists or"
                  + " forms.")
          .byDefault(false);
  static final Field<List<String>> NEEDS =
      Field.optional(
          "needs",
          Message.of("scheduling.visit-type.field.needs"),
          Values.listOf(ROOM_KIND)
              .check(
                  kinds -> kinds.size() <= MOST_NEEDS,
                  Message.of("scheduling.visit-type.too-many-needs", MOST_NEEDS)),
          "Up to ten kinds of room. A visit is given one free room of each.");
  static final Field<Integer> CAPACITY =
      Field.optional(
              "capacity",
              Message.of("scheduling.visit-type.field.capacity"),
              Values.number(1, 200),
              "How many patients share one visit. Above 1 it is a group. It cannot go under the"
                  + " seats of a group that is not over.")
          .byDefault(1);
  static final Field<Integer> MAX_PER_DAY =
      Field.optional(
          "maxPerDay",
          Message.of("scheduling.visit-type.field.maxPerDay"),
          Values.number(1, 1000),
          "How many visits of this type each doctor takes on one date of the clinic. A group counts"
              + " once.");
  static final Field<SeriesAccess> ALLOW_SERIES =
      Field.optional(
              "allowSeries",
              Message.of("scheduling.visit-type.field.allowSeries"),
              Values.choice(SeriesAccess.class),
              "Who is offered repeat, which books a series.")
          .byDefault(SeriesAccess.NO);
  public static final Field<Boolean> ACTIVE =
      Field.required(
          "active",
          Message.of("scheduling.visit-type.field.active"),
          Values.flag(),
          "Whether it can be booked.");

  private static final List<Field<?>> FIELDS =
      List.of(
          NAME,
          MINUTES,
          BUFFER_BEFORE,
          BUFFER_AFTER,
          NEEDS_APPROVAL,
          MOVE_NEEDS_APPROVAL,
          COLOUR,
          DESCRIPTION,
          STAFF_ONLY,
          NEEDS,
          CAPACITY,
          MAX_PER_DAY,
          ALLOW_SERIES);
  private static final Rule<VisitType> ADMIN = Rule.adminOf(VisitType::clinicId);

  static final Action<Clinic> CREATE =
      Action.create(
              Message.of("scheduling.visit-type.form.create"),
              PlaceNames.VISIT_TYPE,
              FIELDS,
              Rule.adminOf(Clinic::id))
          .fittedBy((view, clinic, draft) -> offerKinds(draft, clinic, List.of()));
  static final Action<VisitType> UPDATE =
      Action.update(Message.of("scheduling.visit-type.form.update"), FIELDS, ADMIN)
          .fittedBy((view, type, draft) -> offerKinds(draft, type.clinic(), type.needs()));
  static final Action<VisitType> DEACTIVATE =
      Action.change(
          "deactivate",
          Message.of("scheduling.visit-type.form.deactivate"),
          "Stops new bookings of this type. Booked visits stay.",
          ADMIN.and(
              (view, type) ->
                  Verdict.unlessDone(
                      !type.active(), Messages.get("scheduling.visit-type.not-active"))));
  static final Action<VisitType> ACTIVATE =
      Action.change(
          "activate",
          Message.of("scheduling.visit-type.form.activate"),
          "Lets this type be booked again.",
          ADMIN.and(
              (view, type) ->
                  Verdict.unlessDone(type.active(), Messages.get("scheduling.visit-type.active"))));

  public static final ResourceType<VisitType> VISIT_TYPE =
      ResourceType.of(
              PlaceNames.VISIT_TYPE,
              VisitType.class,
              Paths.VISIT_TYPE,
              "A kind of visit, with its length and buffers.")
          .titled(VisitType::name)
          .field(NAME, VisitType::name)
          .field(MINUTES, VisitType::minutes)
          .field(BUFFER_BEFORE, VisitType::bufferBeforeMinutes)
          .field(BUFFER_AFTER, VisitType::bufferAfterMinutes)
          .field(NEEDS_APPROVAL, VisitType::needsApproval)
          .field(MOVE_NEEDS_APPROVAL, VisitType::moveNeedsApproval)
          .field(COLOUR, VisitType::colour)
          .field(DESCRIPTION, VisitType::description)
          .field(STAFF_ONLY, VisitType::staffOnly)
          .field(NEEDS, VisitType::needs)
          .field(CAPACITY, VisitType::capacity)
          .field(MAX_PER_DAY, VisitType::maxPerDay)
          .field(ALLOW_SERIES, VisitType::allowSeries)
          .field(ACTIVE, VisitType::active)
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, VisitType::clinicId)
          .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, type) -> type.clinicId())
          .link(
              Relation.COLLECTION.titled(Message.of("scheduling.visit-type.link.visit-types")),
              (view, type) -> view.urls().local(Paths.CLINIC_VISIT_TYPES, type.clinicId()))
          .action(UPDATE)
          .action(DEACTIVATE)
          .action(ACTIVATE)
          .openToAnyone();

  public static final CollectionType<Clinic, VisitType> OF_CLINIC =
      new CollectionType<>(
          ResourceType.of(
                  "visit-types",
                  Clinic.class,
                  Paths.CLINIC_VISIT_TYPES,
                  "A clinic's visit types, oldest first. Those that are not active, or staffOnly,"
                      + " are listed only for its staff.")
              .titled(
                  clinic -> Messages.get("scheduling.visit-type.title.visit-types", clinic.name()))
              .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, clinic) -> clinic.id())
              .action(CREATE)
              .openToAnyone(),
          VISIT_TYPE);

  private VisitTypeApi() {}

  /** Gives a field the clinic's visit types as its options. */
  public static void offerIn(FormDraft draft, Field<List<UUID>> field, Clinic clinic) {
    List<Option> options =
        clinic.visitTypes().stream()
            .map(type -> new Option(type.name(), type.id().toString()))
            .toList();
    draft.change(field, property -> property.withOptions(options));
  }

  /**
   * A kind that no room has yet is taken too, so that rooms and types can be set up in any order.
   */
  private static void offerKinds(FormDraft draft, Clinic clinic, List<String> present) {
    List<Option> options =
        Room.distinctKinds(Stream.concat(present.stream(), clinic.rooms().stream().map(Room::kind)))
            .stream()
            .map(kind -> new Option(kind, kind))
            .toList();
    draft.change(NEEDS, property -> property.withOptions(options));
  }
}
