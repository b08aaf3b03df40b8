package dev.frontdesk.booking.notifications.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.records.events.EventApi;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Instant;
import java.util.List;

/** The body of a delivery: the event's document, less all that could name a person. */
final class WebhookPayload {
  /** An allow-list, so that a field added to the event is not sent to receivers unnoticed. */
  private static final List<String> FIELDS =
      List.of(
          "id",
          "eventType",
          "occurredAt",
          "actorId",
          "byStaff",
          "imported",
          "status",
          "start",
          "end",
          "previousStart",
          "override",
          "clinicId",
          "bookingId",
          "patientId",
          "doctorId",
          "waitlistEntryId",
          "squeezedIn",
          "seriesId",
          "groupId",
          "roomIds");

  private WebhookPayload() {}

  static String of(Delivery delivery, Urls urls, Instant now) {
    Document event =
        EventApi.EVENT.present(new Viewpoint(Caller.ANONYMOUS, now, urls), delivery.event());
    ObjectNode data = event.fields().deepCopy().retain(FIELDS).put("position", delivery.position());
    ObjectNode links = data.putObject("_links");
    // Without their titles, one of which names the actor.
    event
        .links()
        .keySet()
        .forEach(
            relation ->
                event
                    .link(relation)
                    .ifPresent(link -> links.putObject(relation).put("href", link.href())));
    return Json.object()
        .put("type", data.path("eventType").asText())
        .put("timestamp", data.path("occurredAt").asText())
        .set("data", data)
        .toString();
  }
}
