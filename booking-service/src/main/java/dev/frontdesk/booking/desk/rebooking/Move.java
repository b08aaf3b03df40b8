package dev.frontdesk.booking.desk.rebooking;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** One line of a plan: a booking, and the doctor and start that it should get. */
record Move(UUID booking, UUID doctor, DateOrTime start) {
  static final int MOST = 200;

  static final Field<UUID> BOOKING =
      Field.required(
          "booking",
          Message.of("booking.rebooking.field.booking"),
          Values.id(),
          "The booking's id.");
  static final Field<UUID> DOCTOR =
      Field.required(
          "doctor",
          Message.of("booking.rebooking.field.doctor"),
          Values.id(),
          "The id of the doctor who would take it.");
  static final Field<DateOrTime> START =
      Field.required(
          "start",
          Message.of("booking.rebooking.field.start"),
          Times.moment(),
          "When it would start.");
  static final List<Field<?>> FIELDS = List.of(BOOKING, DOCTOR, START);

  /**
   * A form's values are text, so the list and each of its lines may also come as JSON in a string.
   */
  static final ValueType<List<Move>> LIST =
      new ValueType<>(
          Input.TEXT,
          Values.<JsonNode>rows(FIELDS, row -> row).schema(),
          List::of,
          Move::readAll,
          moves -> Json.array().addAll(moves.stream().map(Move::write).toList()));

  ObjectNode write() {
    return Json.object()
        .put(BOOKING.name(), booking.toString())
        .put(DOCTOR.name(), doctor.toString())
        .put(START.name(), start.toString());
  }

  private static List<Move> readAll(JsonNode raw) {
    List<JsonNode> lines = parts(raw).flatMap(Move::parts).toList();
    if (lines.size() > MOST) {
      throw new InvalidValueException(Messages.get("booking.rebooking.too-many", MOST));
    }
    List<Move> moves = lines.stream().map(Move::read).toList();
    if (moves.stream().map(Move::booking).distinct().count() < moves.size()) {
      throw new InvalidValueException(Messages.get("booking.rebooking.booking-twice"));
    }
    return moves;
  }

  private static Stream<JsonNode> parts(JsonNode raw) {
    try {
      JsonNode value = raw.isTextual() ? Json.parse(raw.asText()) : raw;
      return value.isArray()
          ? value.valueStream()
          : Stream.of(value).filter(each -> !each.isMissingNode());
    } catch (JsonProcessingException e) {
      throw new InvalidValueException(Messages.get("booking.rebooking.not-moves"));
    }
  }

  private static Move read(JsonNode line) {
    if (!(line instanceof ObjectNode members)) {
      throw new InvalidValueException(Messages.get("booking.rebooking.not-moves"));
    }
    try {
      Submission given = Submission.ofForm(FIELDS, members);
      return new Move(given.get(BOOKING), given.get(DOCTOR), given.get(START));
    } catch (ProblemException refusal) {
      FieldError error = refusal.problem().errors().get(0);
      throw new InvalidValueException(
          Messages.get("booking.rebooking.bad-move", error.field(), error.detail()));
    }
  }
}
