package dev.frontdesk.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The headers that the standards ask for, and the conditions that they put on a write. */
class HeadersTest {
  private static final TestClinic CLINIC = TestClinic.open();

  private final Resource patient = CLINIC.patient();

  @Test
  void allHtmlHasAPolicyAndCannotBeFramed() {
    URI account = URI.create(CLINIC.staff().home().link("my-account").href());
    for (URI url : List.of(Frontdesk.url(), patient.url(), CLINIC.resource().url(), account)) {
      for (RawRequest request :
          List.of(RawRequest.to(url), RawRequest.to(url).as(CLINIC.staff()))) {
        RawAnswer page = request.accept("text/html").send();

        assertThat(page.header("Content-Security-Policy"))
            .as("%s", url)
            .contains("default-src 'none'", "frame-ancestors 'none'", "base-uri 'none'");
        assertThat(page.header("X-Frame-Options")).isEqualTo("DENY");
      }
    }
  }

  @Test
  void everyAnswerHasOneDate() {
    Replica booking = Frontdesk.system().replicas(Service.BOOKING).get(0);
    assertThat(
            RawRequest.atOnce(
                List.of(
                    RawRequest.to(Frontdesk.url()),
                    RawRequest.to(Frontdesk.url()).accept("text/html,application/xhtml+xml"),
                    RawRequest.to(Frontdesk.url().resolve("/nothing")),
                    RawRequest.to(Frontdesk.url().resolve("/?accessKey=made-up")),
                    RawRequest.to(Frontdesk.url().resolve("/assets/frontdesk.css")),
                    read(),
                    read().on(booking))))
        .allSatisfy(
            answer ->
                assertThat(answer.headers().allValues("Date"))
                    .singleElement()
                    .asString()
                    .matches("\\w{3}, \\d{2} \\w{3} \\d{4} \\d{2}:\\d{2}:\\d{2} GMT"));
  }

  @Test
  void aCompressedAnswerHasAWeakTagThatWorksLikeTheStrongOne() {
    String strong = read().send().header("ETag");
    RawAnswer compressed = read().header("Accept-Encoding", "gzip").send();
    String weak = compressed.header("ETag");

    assertThat(compressed.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(weak).isEqualTo("W/" + strong);
    RawAnswer known = read().header("Accept-Encoding", "gzip").header("If-None-Match", weak).send();
    assertThat(known.status()).isEqualTo(304);
    assertThat(known.header("ETag")).isEqualTo(weak);
    assertThat(put().header("If-Match", weak).send().status()).isEqualTo(200);
    assertThat(put().header("If-Match", weak).send().status()).isEqualTo(412);
  }

  @Test
  void ifNoneMatchRulesOutAWriteToWhatMatches() {
    String tag = read().send().header("ETag");

    assertThat(put().header("If-None-Match", "*").send().status()).isEqualTo(412);
    assertThat(put().header("If-None-Match", tag).send().status()).isEqualTo(412);
    assertThat(read().send().header("ETag")).isEqualTo(tag);
    assertThat(put().header("If-None-Match", "\"other\"").send().status()).isEqualTo(200);
  }

  @Test
  void aRefusalForScopeSaysSoAndOneForARoleDoesNot() {
    String reads = key("read");
    RawRequest write = RawRequest.submitting(patient.form("update"), Map.of());
    RawRequest upload =
        RawRequest.submitting(CLINIC.staff().home().follow("patients").form("import"), "name");
    RawRequest start = RawRequest.to(Frontdesk.url().resolve("/start-booking"));

    assertThat(challenge(write.header("X-Access-Key", reads)))
        .endsWith("error=\"insufficient_scope\", scope=\"write\"");
    assertThat(challenge(upload.header("X-Access-Key", reads))).contains("insufficient_scope");
    assertThat(challenge(start.header("X-Access-Key", reads))).contains("insufficient_scope");
    assertThat(challenge(RawRequest.to(patient.url()).header("X-Access-Key", key("write"))))
        .isEqualTo("Bearer realm=\"frontdesk\", error=\"insufficient_scope\", scope=\"read\"");
    assertThat(
            challenge(
                RawRequest.submitting(CLINIC.resource().form("update"), Map.of())
                    .as(CLINIC.staff())))
        .isEmpty();
  }

  @Test
  void aJsonApiBodyAboutAnotherResourceIsRefused() {
    URI patients = URI.create(CLINIC.staff().home().link("patients").href());

    assertThat(jsonApi("PUT", patient.url(), "doctor", patient.id()).status()).isEqualTo(409);
    assertThat(
            jsonApi("PUT", patient.url(), "patient", CLINIC.patient().id())
                .json()
                .at("/errors/0/code")
                .asText())
        .isEqualTo("wrong-resource");
    assertThat(jsonApi("POST", patients, "doctor", patient.id()).status()).isEqualTo(409);
    assertThat(read().send().body()).doesNotContain("New Name");
    assertThat(jsonApi("PUT", patient.url(), "patient", patient.id()).status()).isEqualTo(200);
    assertThat(jsonApi("PUT", patient.url(), "patients", patient.id()).status()).isEqualTo(200);
  }

  @Test
  void aJsonApiBodyThatIsLabelledAsPlainJsonIsNotLost() {
    String body = "{\"data\":{\"type\":\"%s\",\"attributes\":{\"phone\":\"78\"}}}";
    Form update = patient.form("update");

    assertThat(
            RawRequest.submitting(update, body.formatted("doctor"))
                .as(CLINIC.staff())
                .send()
                .status())
        .isEqualTo(409);
    assertThat(
            RawRequest.submitting(update, body.formatted("patient"))
                .as(CLINIC.staff())
                .send()
                .json()
                .path("phone")
                .asText())
        .isEqualTo("78");
  }

  private static RawAnswer jsonApi(String method, URI url, String type, String id) {
    ObjectNode body = Json.object();
    body.putObject("data")
        .put("type", type)
        .put("id", id)
        .putObject("attributes")
        .put("name", "New Name");
    String mediaType = Format.JSON_API.mediaType();
    return RawRequest.to(url)
        .as(CLINIC.staff())
        .accept(mediaType)
        .body(method, mediaType, Json.bytes(body))
        .send();
  }

  private static String key(String scope) {
    return CLINIC
        .staff()
        .home()
        .follow("my-account")
        .follow("access-keys")
        .submit("create", Map.of("scope", scope))
        .text("accessKey");
  }

  private static String challenge(RawRequest request) {
    RawAnswer answer = request.send();
    assertThat(answer.status()).isEqualTo(403);
    return answer.header("WWW-Authenticate");
  }

  private RawRequest read() {
    return RawRequest.to(patient.url()).as(CLINIC.staff());
  }

  private RawRequest put() {
    return RawRequest.submitting(patient.form("update"), "{\"phone\":\"777\"}").as(CLINIC.staff());
  }
}
