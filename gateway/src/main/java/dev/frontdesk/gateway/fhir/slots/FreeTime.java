package dev.frontdesk.gateway.fhir.slots;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.protocol.DateRange;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A start that the API lists as free.
 *
 * @param seatsLeft for a group type
 */
public record FreeTime(
    SlotId id, OffsetDateTime start, OffsetDateTime end, @Nullable Integer seatsLeft) {

  /** Asks the booking service alone. */
  public static Optional<FreeTime> at(FhirCall call, SlotId id) {
    DateRange moment = new DateRange(id.start().toString(), id.start().plusSeconds(1).toString());
    return list(call, id.doctor(), id.visitType(), moment, 1).stream().findFirst();
  }

  /** The first ones in a range. A doctor or a type that the API does not offer has none. */
  static List<FreeTime> list(
      FhirCall call, String doctor, String visitType, DateRange range, int limit) {
    PathAndQuery slots =
        call.api()
            .place(PlaceNames.DOCTOR_SLOTS, UUID.fromString(doctor))
            .with("visitType", visitType)
            .with("limit", limit);
    try {
      return call.api()
          .get(range.narrow(slots))
          .fields()
          .path("slots")
          .valueStream()
          .map(row -> of(doctor, visitType, row))
          .toList();
    } catch (ProblemException refusal) {
      if (refusal.problem().type().status() == Problems.NOT_FOUND.status()
          || ApiAccess.blamesOnly(refusal, "visitType")) {
        return List.of();
      }
      throw refusal;
    }
  }

  private static FreeTime of(String doctor, String visitType, JsonNode row) {
    OffsetDateTime start = OffsetDateTime.parse(row.path("start").asText());
    return new FreeTime(
        new SlotId(doctor, visitType, start.toInstant()),
        start,
        OffsetDateTime.parse(row.path("end").asText()),
        row.has("seatsLeft") ? Integer.valueOf(row.get("seatsLeft").asInt()) : null);
  }
}
