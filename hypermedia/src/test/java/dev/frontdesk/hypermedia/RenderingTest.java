package dev.frontdesk.hypermedia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.hal.HalReader;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One document, in each JSON format. */
class RenderingTest {
  private static final String ROOT = "https://example.org/";
  private static final Document DOCTOR =
      Document.builder("doctor")
          .field("id", "d1")
          .link("self", new Link(ROOT + "d1", "Jane"))
          .build();
  private static final Form CANCEL =
      new Form(
          "cancel",
          "Cancel",
          "POST",
          ROOT + "b1/cancel",
          List.of(
              Property.hidden("version", "0"),
              new Property(
                  "by",
                  "By",
                  Input.TEXT,
                  true,
                  false,
                  List.of("clinic"),
                  List.of(new Option("Patient", "patient"), new Option("Clinic", "clinic")))));
  private static final Document BOOKING =
      Document.builder("booking")
          .field("id", "b1")
          .field("doctor", "d1")
          .field("room", "r1")
          .field("status", "booked")
          .link("self", new Link(ROOT + "b1", "Visit"))
          .link("doctor", new Link(ROOT + "d1", "Doctor", null, new Link.Identity("doctor", "d1")))
          .link("room", new Link(ROOT + "r1", "Room"))
          .link("slots", new Link(ROOT + "slots{?from}", "Free times"))
          .embed("doctor", DOCTOR)
          .form(CANCEL)
          .withhold("check-in", new Withheld("Check in", "Too early."))
          .build();

  @Test
  void halFormsKeepsToWhatEveryClientAccepts() throws IOException {
    JsonNode json = render(Format.HAL_FORMS, BOOKING);

    assertThat(json.at("/_links/slots/templated").asBoolean()).isTrue();
    assertThat(json.at("/_links/cancel").isMissingNode()).isTrue();
    assertThat(json.at("/_templates/cancel/properties/0"))
        .hasToString(
            "{\"name\":\"version\",\"type\":\"hidden\",\"readOnly\":true,\"value\":\"0\"}");
    assertThat(json.at("/_templates/cancel/properties/1/options"))
        .hasToString(
            "{\"maxItems\":1,\"inline\":[{\"prompt\":\"Clinic\",\"value\":\"clinic\"},{\"prompt\":\"Patient\",\"value\":\"patient\"}]}");
    assertThat(json.at("/_unavailable/check-in/reason").asText()).isEqualTo("Too early.");
  }

  @Test
  void whatIsReadBackIsWrittenTheSame() throws IOException {
    JsonNode json = render(Format.HAL_FORMS, BOOKING);

    assertThat(render(Format.HAL_FORMS, HalReader.document("booking", json))).isEqualTo(json);
  }

  @Test
  void inPlainHalAFormIsALinkToo() throws IOException {
    assertThat(render(Format.HAL, BOOKING).at("/_links/cancel"))
        .hasToString(
            "{\"href\":\"https://example.org/b1/cancel\",\"title\":\"Cancel\",\"method\":\"POST\"}");
  }

  @Test
  void jsonApiLosesNothingThatItsSchemaHasNoPlaceFor() throws IOException {
    JsonNode json = render(Format.JSON_API, BOOKING);

    assertThat(json.at("/data/attributes")).hasToString("{\"status\":\"booked\"}");
    assertThat(json.at("/data/relationships/doctor/data"))
        .hasToString("{\"type\":\"doctor\",\"id\":\"d1\"}");
    assertThat(json.at("/data/relationships/room/meta/value").asText()).isEqualTo("r1");
    assertThat(json.at("/meta/templates/slots/href").asText()).endsWith("{?from}");
    assertThat(json.at("/meta/forms"))
        .isEqualTo(render(Format.HAL_FORMS, BOOKING).get("_templates"));
    assertThat(json.at("/meta/unavailable/check-in/title").asText()).isEqualTo("Check in");
    assertThat(json.at("/included/0/id").asText()).isEqualTo("d1");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void itemsAreAnArrayHoweverFew(int count) throws IOException {
    Document list =
        Document.builder("doctors")
            .link("self", new Link(ROOT, "Doctors"))
            .embedAll("item", Collections.nCopies(count, DOCTOR))
            .build();
    JsonNode hal = render(Format.HAL, list);

    assertThat(
            List.of(
                hal.at("/_links/item"),
                hal.at("/_embedded/item"),
                render(Format.JSON_API, list).at("/data")))
        .allMatch(items -> items.isArray() && items.size() == count);
  }

  @Test
  void aProblemCarriesItsWayOnButKeepsItsOwnStatus() throws IOException {
    Problem problem = Problems.INVALID_FIELDS.at("by", "Say who.").problem().withWayOn(BOOKING);

    JsonNode json =
        Json.parse(new String(Format.HAL_FORMS.renderer().render(problem, ROOT + "why"), UTF_8));

    assertThat(json.path("status").asInt()).isEqualTo(422);
    assertThat(HalReader.problem(422, json).errors()).isEqualTo(problem.errors());
    assertThat(json.at("/_templates/cancel/target").asText()).isEqualTo(CANCEL.target());
  }

  private static JsonNode render(Format format, Document document) throws IOException {
    return Json.parse(new String(format.renderer().render(document), UTF_8));
  }
}
