package dev.frontdesk.booking.schedule.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.schedule.availability.DoctorLimits;
import dev.frontdesk.booking.schedule.availability.Room;
import dev.frontdesk.booking.schedule.availability.Rooms;
import dev.frontdesk.booking.schedule.availability.Shift;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes rooms and limits in the form that scheduling publishes. */
final class PublishedRules {
  private PublishedRules() {}

  static Rooms rooms(JsonNode rooms) {
    return new Rooms(
        rooms
            .valueStream()
            .map(
                room ->
                    new Room(
                        UUID.fromString(room.path("id").asText()),
                        room.path("name").asText(),
                        room.path("kind").asText(),
                        room.path("active").asBoolean(),
                        new PackedIntervals(room.path("away"))))
            .toList());
  }

  /** Null for a clinic that uses no room, group or limit on a visit type. */
  static @Nullable String tag(JsonNode clinic) {
    List<JsonNode> rules =
        Stream.concat(
                clinic.path("rooms").valueStream(),
                clinic
                    .path("visitTypes")
                    .valueStream()
                    .filter(
                        type ->
                            !type.path("needs").isEmpty()
                                || type.path("capacity").asInt() > 1
                                || type.hasNonNull("maxPerDay")))
            .toList();
    return rules.isEmpty()
        ? null
        : UUID.nameUUIDFromBytes(rules.toString().getBytes(UTF_8)).toString();
  }

  static DoctorLimits limits(JsonNode doctor) {
    return new DoctorLimits(
        number(doctor.path("maxPerDay")),
        doctor
            .path("shifts")
            .valueStream()
            .map(
                shift ->
                    new Shift(
                        shift
                            .path("visitTypes")
                            .valueStream()
                            .map(id -> UUID.fromString(id.asText()))
                            .toList(),
                        number(shift.path("releaseHours")),
                        new PackedIntervals(shift.path("periods"))))
            .toList(),
        Instant.ofEpochSecond(doctor.path("releasedAt").asLong()));
  }

  static void write(DoctorLimits limits, ObjectNode doctor) {
    ArrayNode shifts =
        doctor
            .put("maxPerDay", limits.maxPerDay())
            .put("releasedAt", limits.releasedAt().getEpochSecond())
            .putArray("shifts");
    for (Shift shift : limits.shifts()) {
      ObjectNode json = shifts.addObject().put("releaseHours", shift.releaseHours());
      shift.visitTypes().stream().map(UUID::toString).forEach(json.putArray("visitTypes")::add);
      json.set("periods", PackedIntervals.write(shift.periods()));
    }
  }

  static @Nullable Integer number(JsonNode value) {
    return value.isNumber() ? value.asInt() : null;
  }
}
