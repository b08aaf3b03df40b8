package dev.frontdesk.client.mcp;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.Resource;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Set;

/**
 * A time may be taken by the patient's own visit, which someone else has booked or the waitlist has
 * offered. An assistant that is not told so would book a second one.
 */
final class OwnVisitAtTime {

  private static final int MOST = 5;

  private OwnVisitAtTime() {}

  static ToolFailure addTo(ToolFailure failure, Resource home, Map<String, String> answers) {
    String start = answers.getOrDefault(AssistantDriver.SLOT, "");
    String patient = answers.getOrDefault("patient", "").replaceFirst("(?i)^me$", "");
    if (!Set.of("slot-taken", "patient-busy").contains(failure.result().path("error").asText())
        || (patient.isEmpty() && Lookup.isOfStaff(home))) {
      return failure;
    }
    Map<String, Object> filters =
        Map.of(
            "patient",
            patient,
            "from",
            start,
            "status",
            VisitListTools.STANDING,
            "embed",
            "clinic",
            "limit",
            MOST);
    try {
      Lookup.items(Lookup.search(home, "bookings", filters)).stream()
          .filter(visit -> startsAt(visit, start))
          .map(Summaries::listedVisit)
          .forEach(visit -> failure.result().withArrayProperty("visitsAtThatTime").add(visit));
    } catch (ClientException | ToolFailure e) {
      // The refusal matters more, and a key may not be allowed to read.
    }
    return failure;
  }

  /** A time without an offset is the clinic's, as the visit's own is. */
  private static boolean startsAt(Resource visit, String start) {
    try {
      return OffsetDateTime.parse(start).isEqual(OffsetDateTime.parse(visit.text("start")));
    } catch (DateTimeParseException e) {
      return visit.text("start").startsWith(start.replace(' ', 'T'));
    }
  }
}
