package dev.frontdesk.booking.desk.overview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;

/** A clinic's rooms, as its diary lists them. */
final class RoomRows {
  private static final Field<UUID> ROOM =
      Field.required("room", Message.NONE, Values.id(), "The room's id.");
  private static final Field<String> NAME =
      Field.required(
          "name", Message.NONE, Values.text(200), "Its name, as in a visit's roomNames.");
  private static final Field<String> KIND =
      Field.required("kind", Message.NONE, Values.text(200), "Its kind, in lower case.");
  private static final Field<Boolean> ACTIVE =
      Field.required("active", Message.NONE, Values.flag(), "Whether it is in use.");
  private static final Field<ZonedDateTime> START =
      Field.required("start", Message.NONE, Times.instant(), "When it begins.");
  private static final Field<ZonedDateTime> END =
      Field.required("end", Message.NONE, Times.instant(), "When it ends.");
  private static final Field<List<JsonNode>> TIME_OFF =
      Field.required(
          "timeOff",
          Message.NONE,
          Values.rows(List.of(START, END), row -> row),
          "Its time off that touches the dates, as far as it ended no more than three days ago.");

  static final Field<List<JsonNode>> FIELD =
      Field.required(
          "rooms",
          Message.of("booking.visit.link.rooms"),
          Values.rows(List.of(ROOM, NAME, KIND, ACTIVE, TIME_OFF), row -> row),
          "The clinic's rooms, oldest first.");

  private RoomRows() {}

  static List<JsonNode> of(DiaryApi.Days days) {
    ZoneId zone = days.clinic().zone();
    Interval time = new Interval(days.range().start(zone), days.range().end(zone));
    return days.clinic().rooms().all().stream()
        .<JsonNode>map(
            room -> {
              ObjectNode row =
                  Json.object()
                      .put(ROOM.name(), room.id().toString())
                      .put(NAME.name(), room.name())
                      .put(KIND.name(), room.kind())
                      .put(ACTIVE.name(), room.active());
              room.away().stream()
                  .filter(time::overlaps)
                  .map(
                      off ->
                          Json.object()
                              .put(START.name(), Times.print(off.start(), zone))
                              .put(END.name(), Times.print(off.end(), zone)))
                  .forEach(row.putArray(TIME_OFF.name())::add);
              return row;
            })
        .toList();
  }
}
