package dev.frontdesk.acceptance.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import java.net.URI;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Sends FHIR requests as one caller. Every answer must pass HAPI's validator. */
record Fhir(FrontdeskClient caller) {

  static final String JSON = "application/fhir+json";

  static String base() {
    return Frontdesk.anonymous().home().link("fhir").href();
  }

  /** JSON with apostrophes for its quotation marks. */
  static ObjectNode json(String template, Object... values) {
    return (ObjectNode)
        Json.stored(String.format(Locale.ROOT, template.replace('\'', '"'), values));
  }

  static ObjectNode appointment(String... actors) {
    ObjectNode appointment = json("{'resourceType': 'Appointment', 'status': 'booked'}");
    for (String actor : actors) {
      appointment
          .withArrayProperty("participant")
          .add(json("{'actor': {'reference': '%s'}, 'status': 'accepted'}", actor));
    }
    return appointment;
  }

  static ObjectNode inSlot(ObjectNode appointment, JsonNode slot) {
    appointment.putArray("slot").addObject().put("reference", "Slot/" + slot.path("id").asText());
    return appointment;
  }

  static String instant(OffsetDateTime time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  static List<JsonNode> resources(JsonNode bundle) {
    return bundle.path("entry").valueStream().map(entry -> entry.path("resource")).toList();
  }

  static Optional<String> link(JsonNode bundle, String relation) {
    return bundle
        .path("link")
        .valueStream()
        .filter(link -> link.path("relation").asText().equals(relation))
        .map(link -> link.path("url").asText())
        .findFirst();
  }

  /** The status, and the codes of FHIR and of Frontdesk, of a refusal. */
  static String refusal(RawAnswer answer) {
    JsonNode issue = answer.json().path("issue").path(0);
    return answer.status()
        + " "
        + issue.path("code").asText()
        + " "
        + issue.at("/details/coding/0/code").asText();
  }

  static RawAnswer valid(RawAnswer answer) {
    assertThat(answer.header("Content-Type")).as("%s", answer).startsWith(JSON);
    assertThat(FhirValidation.errors(answer.body())).as(answer.body()).isEmpty();
    if (answer.status() >= 400) {
      assertThat(answer.json().path("resourceType").asText()).isEqualTo("OperationOutcome");
    }
    return answer;
  }

  static ObjectNode expect(int status, RawAnswer answer) {
    assertThat(answer.status()).as(answer.body()).isEqualTo(status);
    return (ObjectNode) answer.json();
  }

  /** To a path below the base, or to a whole URL. */
  RawRequest to(String path) {
    String url = path.startsWith("http") ? path : Frontdesk.url().resolve("/fhir/") + path;
    RawRequest request = RawRequest.to(URI.create(url.replace("|", "%7C"))).accept(JSON);
    return caller.accessToken().isPresent() ? request.as(caller) : request;
  }

  RawRequest writing(String method, String path, JsonNode resource) {
    return to(path).body(method, JSON, Json.bytes(resource));
  }

  RawAnswer get(String path) {
    return valid(to(path).send());
  }

  ObjectNode read(String path) {
    return expect(200, get(path));
  }

  RawAnswer post(String path, JsonNode resource) {
    return valid(writing("POST", path, resource).send());
  }

  RawAnswer put(JsonNode appointment) {
    return valid(putting(appointment).send());
  }

  RawRequest putting(JsonNode appointment) {
    return writing("PUT", "Appointment/" + appointment.path("id").asText(), appointment);
  }

  /** The resources of every page of a search. */
  List<JsonNode> all(String search) {
    List<JsonNode> found = new ArrayList<>();
    for (Optional<String> next = Optional.of(search); next.isPresent(); ) {
      JsonNode page = read(next.get());
      found.addAll(resources(page));
      next = link(page, "next");
    }
    return found;
  }

  List<String> ids(String search) {
    return all(search).stream().map(resource -> resource.path("id").asText()).toList();
  }

  /** The free slot of the clinic's first visit type at a time of its day. */
  JsonNode slot(TestClinic clinic, Resource doctor, String time) {
    List<JsonNode> slots =
        all(
            "Slot?schedule=%s&service-type=%s&start=%sT%s"
                .formatted(doctor.id(), clinic.visitType().id(), clinic.day(), time));
    assertThat(slots).hasSize(1);
    return slots.get(0);
  }
}
