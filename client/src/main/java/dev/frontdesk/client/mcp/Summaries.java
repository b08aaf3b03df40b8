package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Cuts the API's documents down to what an assistant needs. */
final class Summaries {

  private static final DateTimeFormatter IN_WORDS =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm", Locale.ENGLISH);

  private Summaries() {}

  /** Those of the fields that have a value. */
  static ObjectNode of(Resource resource, String... fields) {
    ObjectNode summary = Json.object();
    for (String field : fields) {
      JsonNode value = resource.document().fields().path(field);
      if (value.isContainerNode() ? !value.isEmpty() : !value.asText("").isEmpty()) {
        summary.set(field, value);
      }
    }
    return summary;
  }

  /** Assistants are poor at working out a date's weekday, so it is spelled out. */
  static String inWords(String start) {
    return IN_WORDS.format(OffsetDateTime.parse(start));
  }

  /** A visit in a list, which has its clinic embedded. */
  static ObjectNode listedVisit(Resource booking) {
    return visit(booking, booking.embedded("clinic").stream().findFirst());
  }

  /** A visit that a call has just changed. */
  static ObjectNode changedVisit(Resource booking) {
    return visit(booking, linked(booking, "clinic"))
        .setAll(of(booking, "reason", "cancelReason", "answers", "unanswered"));
  }

  /** Nothing if there is no such link, or it fails: a change stands, and must not seem to fail. */
  static Optional<Resource> linked(Resource resource, String relation) {
    try {
      return Optional.of(resource.follow(relation));
    } catch (ClientException e) {
      return Optional.empty();
    }
  }

  private static ObjectNode visit(Resource booking, Optional<Resource> clinic) {
    ObjectNode visit = of(booking, "id", "status", "start", "end");
    visit.put("when", inWords(booking.text("start")));
    clinic.ifPresent(
        at -> visit.put("timeZone", at.text("timeZone")).put("clinicName", at.text("name")));
    visit.setAll(
        of(booking, "patientName", "doctorName", "visitTypeName", "roomNames", "expiresAt"));
    linked(booking, "replaces").ifPresent(other -> visit.put("isNewTimeOfVisit", other.id()));
    linked(booking, "replacement").ifPresent(other -> visit.put("hasPendingMove", other.id()));
    return visit;
  }

  /** One numbered page of a collection. */
  static ObjectNode page(String name, Resource page, Function<Resource, ObjectNode> summary) {
    ObjectNode result = of(page, "total").put("more", page.hasLink("next"));
    result.putArray(name).addAll(Lookup.items(page).stream().map(summary).toList());
    return result;
  }
}
