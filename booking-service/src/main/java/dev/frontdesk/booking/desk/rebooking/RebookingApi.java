package dev.frontdesk.booking.desk.rebooking;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The resource types and forms of rebooking plans. */
public final class RebookingApi {
  private static final ValueType<String> TEXT = Values.text(500);

  static final Field<List<Move>> MOVES =
      Field.optional(
          "moves",
          Message.of("booking.rebooking.field.moves"),
          Move.LIST,
          "The moves to make, at most 200, also as JSON in a string. If left out, those that the"
              + " plan proposes at that moment.");
  static final Field<List<UUID>> BOOKINGS =
      Field.optional(
          "bookings",
          Message.of("booking.rebooking.field.bookings"),
          Values.listOf(Values.id()),
          "The ids of the visits that the plan showed. If left out, those that it has at that"
              + " moment.");

  static final Field<List<UUID>> HANDLED =
      Field.optional(
          "handled",
          Message.of("booking.rebooking.field.handled"),
          Values.listOf(Values.id()),
          "The ids of visits that a plan has dealt with, to see where they stand now.");

  private static final Field<BookingStatus> STATUS =
      Field.required(
          "status", Message.NONE, Values.choice(BookingStatus.class), "The booking's status.");
  private static final Field<Boolean> STRANDED =
      Field.required(
          "needsAttention", Message.NONE, Values.flag(), "Whether the visit is stranded.");
  private static final Field<String> PATIENT_NAME =
      Field.required("patientName", Message.NONE, TEXT, "The patient's name.");
  private static final Field<String> PHONE =
      Field.optional("phone", Message.NONE, TEXT, "The patient's phone number.");
  private static final Field<Boolean> GETS_MAIL =
      Field.required(
          "getsMail",
          Message.NONE,
          Values.flag(),
          "Whether the patient has an address to which the change is mailed.");
  private static final Field<String> TYPE_NAME =
      Field.required("visitTypeName", Message.NONE, TEXT, "The visit type's name.");
  private static final Field<String> DOCTOR_NAME =
      Field.required("doctorName", Message.NONE, TEXT, "That doctor's name.");
  private static final Field<ZonedDateTime> PREVIOUS_START =
      Field.optional(
          "previousStart", Message.NONE, Times.instant(), "The start that it is moved from.");
  private static final Field<List<JsonNode>> ALTERNATIVES =
      Field.required(
          "alternatives",
          Message.NONE,
          Values.rows(List.of(Move.BOOKING, Move.DOCTOR, Move.START, DOCTOR_NAME), row -> row),
          "A few other moves for this visit. Two visits may be shown the same time.");
  private static final Field<Result.Outcome> OUTCOME =
      Field.required(
          "outcome",
          Message.NONE,
          Values.choice(Result.Outcome.class),
          "unchanged if it was no longer stranded; failed if it could not have the new time.");
  private static final Field<String> DETAIL =
      Field.optional("detail", Message.NONE, TEXT, "Why nothing was done.");

  static final Field<List<Result>> RESULTS =
      Field.optional(
          "results",
          Message.of("booking.rebooking.field.results"),
          Values.rows(
              columns(PREVIOUS_START, OUTCOME, DETAIL),
              result ->
                  result
                      .visit()
                      .put(OUTCOME.name(), Values.word(result.outcome()))
                      .put(DETAIL.name(), result.detail())),
          "What became of each visit. Only in the answer to a form.");

  /**
   * A repeat must be answered also when nothing is stranded any more, so only the offer depends on
   * that.
   */
  private static final Rule<Plan> OFFERED =
      (view, plan) ->
          Verdict.state(
              !plan.lines().isEmpty(), Messages.get("booking.rebooking.nothing-stranded"));

  static final Action<Plan> APPLY =
      Action.change(
              "apply",
              Message.of("booking.rebooking.form.apply"),
              "Makes the moves, each on its own, and answers with their results and what is left. A"
                  + " visit that is no longer stranded is not moved.",
              OFFERED)
          .withFields(MOVES)
          .fittedBy(
              (view, plan, draft) ->
                  draft.change(
                      MOVES, moves -> moves.withValue(MOVES.write(plan.moves()).toString())));

  static final Action<Plan> CANCEL_ALL =
      Action.change(
              "cancel-all",
              Message.of("booking.rebooking.form.cancel-all"),
              "Cancels the visits that are still stranded, and answers with their results.",
              OFFERED)
          .withFields(BOOKINGS, BookingTransition.CANCEL_REASON)
          .fittedBy(
              (view, plan, draft) ->
                  draft.put(
                      Property.hidden(
                          BOOKINGS.name(),
                          plan.bookings().stream().map(UUID::toString).collect(joining(",")))));

  public static final ResourceType<Plan> OF_DOCTOR =
      describe(
          "rebooking-plan",
          Paths.REBOOKING_PLAN,
          "New times for a doctor's stranded visits: the same time with a colleague, or else the"
              + " nearest. It reserves nothing.");
  public static final ResourceType<Plan> OF_CLINIC =
      describe(
          "clinic-rebooking-plan",
          Paths.CLINIC_REBOOKING_PLAN,
          "The same plan for the stranded visits of all of a clinic's doctors, as after a"
              + " closure.");

  private RebookingApi() {}

  /** A visit as it stands. */
  static ObjectNode row(Booking visit) {
    Patient patient = visit.patient();
    return Json.object()
        .put(Move.BOOKING.name(), visit.id().toString())
        .put(Move.DOCTOR.name(), visit.doctor().id().toString())
        .put(Move.START.name(), Times.print(visit.start(), visit.clinic().zone()))
        .put(DOCTOR_NAME.name(), visit.doctor().name())
        .put(TYPE_NAME.name(), visit.visitType().name())
        .put(PATIENT_NAME.name(), patient.name())
        .put(PHONE.name(), patient.details().phone())
        .put(GETS_MAIL.name(), patient.getsMail())
        .put(STATUS.name(), Values.word(visit.status()))
        .put(STRANDED.name(), visit.needsAttention());
  }

  static ObjectNode movedRow(Booking visit, Instant from) {
    return row(visit).put(PREVIOUS_START.name(), Times.print(from, visit.clinic().zone()));
  }

  private static ResourceType<Plan> describe(String name, String path, String meaning) {
    return ResourceType.of(name, Plan.class, path, meaning)
        .titled(
            plan ->
                Messages.get(
                    "booking.rebooking.title",
                    plan.doctor() == null ? plan.clinic().name() : plan.doctor().name()))
        .field(
            Field.required(
                "moves",
                Message.of("booking.rebooking.field.moves"),
                Values.<JsonNode>rows(columns(PREVIOUS_START, ALTERNATIVES), row -> row),
                "The proposed doctor and start for each visit, earliest visit first."),
            plan ->
                plan.lines().stream()
                    .filter(line -> !line.places().isEmpty())
                    .map(line -> proposal(plan, line))
                    .toList())
        .field(
            Field.required(
                "unplaced",
                Message.of("booking.rebooking.field.unplaced"),
                Values.<JsonNode>rows(columns(), row -> row),
                "The visits for which no time is free within 62 days, as they stand."),
            plan ->
                plan.lines().stream()
                    .filter(line -> line.places().isEmpty())
                    .<JsonNode>map(line -> row(line.visit()))
                    .toList())
        .field(
            Field.required(
                "more",
                Message.of("booking.rebooking.field.more"),
                Values.flag(),
                "Whether more visits are stranded than the 200 that a plan holds."),
            Plan::more)
        .query(HANDLED)
        .field(
            Field.required(
                "handled",
                Message.of("booking.rebooking.field.handled"),
                Values.<JsonNode>rows(columns(), row -> row),
                "The visits that the query names, as they stand."),
            plan -> plan.handled().stream().<JsonNode>map(RebookingApi::row).toList())
        .shownOnce(RESULTS)
        .linkTo(
            Relation.DOCTOR,
            PlaceNames.DOCTOR,
            plan -> plan.doctor() == null ? null : plan.doctor().id())
        .linkTo(Relation.CLINIC, PlaceNames.CLINIC, plan -> plan.clinic().id())
        .action(APPLY)
        .action(CANCEL_ALL)
        .visibleTo((caller, plan) -> caller.worksFor(plan.clinic().id()));
  }

  private static JsonNode proposal(Plan plan, Plan.Line line) {
    List<ObjectNode> places =
        line.places().stream()
            .map(
                place ->
                    plan.move(line.visit(), place)
                        .write()
                        .put(DOCTOR_NAME.name(), place.doctor().name()))
            .toList();
    ObjectNode row = movedRow(line.visit(), line.visit().start()).setAll(places.get(0));
    row.putArray(ALTERNATIVES.name()).addAll(places.subList(1, places.size()));
    return row;
  }

  private static List<Field<?>> columns(Field<?>... more) {
    return Stream.concat(
            Stream.of(
                Move.BOOKING,
                Move.DOCTOR,
                Move.START,
                DOCTOR_NAME,
                TYPE_NAME,
                PATIENT_NAME,
                PHONE,
                GETS_MAIL,
                STATUS,
                STRANDED),
            Stream.of(more))
        .toList();
  }
}
