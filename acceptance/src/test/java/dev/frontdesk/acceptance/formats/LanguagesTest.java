package dev.frontdesk.acceptance.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Problem;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

class LanguagesTest {
  private final TestClinic clinic = TestClinic.open();

  @Test
  void titlesAndPromptsChangeWithTheLanguageButNamesAndValuesDoNot() {
    Resource doctor = clinic.doctor("09:00", "17:00");
    URI booking = clinic.book(clinic.patient(), doctor, clinic.at("10:00")).url();
    for (URI url : List.of(Frontdesk.url(), clinic.resource().url(), booking)) {
      RawAnswer english =
          RawRequest.to(url).as(clinic.admin()).header("Accept-Language", "fr, *;q=0.1").send();
      RawAnswer spanish =
          RawRequest.to(url).as(clinic.admin()).header("Accept-Language", "fr, es-MX;q=0.8").send();

      assertThat(List.of(english.header("Content-Language"), spanish.header("Content-Language")))
          .containsExactly("en", "es");
      assertThat(spanish.header("Vary")).contains("Accept-Language");
      assertThat(spanish.json().findValuesAsText("title"))
          .doesNotContain("Bookings", "Doctors", "History");
      assertThat(withoutText(spanish)).isEqualTo(withoutText(english));
    }
  }

  @Test
  void aProblemIsTranslatedAndKeepsItsCodeWhereverItIsRefused() {
    for (URI url :
        List.of(Frontdesk.url().resolve("/nowhere"), Frontdesk.url().resolve("/start-booking"))) {
      Problem english = RawRequest.to(url).send().problem();
      Problem german = RawRequest.to(url).header("Accept-Language", "de").send().problem();

      assertThat(german.type().code()).isEqualTo(english.type().code());
      assertThat(german.type().title()).isNotEqualTo(english.type().title());
      assertThat(german.detail()).isNotEqualTo(english.detail());
    }
  }

  @Test
  void anImportsErrorsAreInTheLanguageOfItsUpload() {
    Form upload = clinic.staff().home().follow("patients").form("import");
    RawAnswer accepted =
        RawRequest.to(URI.create(upload.target()))
            .as(clinic.staff())
            .header("Accept-Language", "de")
            .body("POST", upload.contentType(), "name,email\nAnna,keine Adresse\n".getBytes(UTF_8))
            .send();
    Resource task = clinic.staff().get(URI.create(accepted.header("Location")));

    TestClinic.eventually(() -> assertThat(task.reload().text("status")).isEqualTo("completed"));
    assertThat(task.reload().follow("all-errors").items().findFirst().orElseThrow().text("detail"))
        .contains("Adresse");
  }

  private static JsonNode withoutText(RawAnswer answer) {
    JsonNode json = answer.json();
    for (String name : List.of("title", "prompt", "reason")) {
      for (List<JsonNode> holders = json.findParents(name);
          !holders.isEmpty();
          holders = json.findParents(name)) {
        holders.forEach(holder -> ((ObjectNode) holder).remove(name));
      }
    }
    return json;
  }
}
