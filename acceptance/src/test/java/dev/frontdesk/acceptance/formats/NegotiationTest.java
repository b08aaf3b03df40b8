package dev.frontdesk.acceptance.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.Format;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What HTTP itself promises, on a resource of a service and on one of the gateway. */
class NegotiationTest {
  private static final TestClinic CLINIC = TestClinic.open();
  private static final URI URL = CLINIC.resource().url();

  static Stream<URI> resources() {
    return Stream.of(URL, Frontdesk.anonymous().home().follow("profile").url());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */*                                                  | application/prs.hal-forms+json
          application/json                                     | application/json
          APPLICATION/HAL+JSON                                 | application/hal+json
          application/vnd.api+json                             | application/vnd.api+json
          text/html;q=0.4, application/hal+json;q=0.5          | application/hal+json
          text/html,application/xhtml+xml,*/*;q=0.8            | text/html;charset=UTF-8
          application/*;q=0, */*                               | text/html;charset=UTF-8
          """)
  void theBestLikedFormatIsServed(String accept, String served) {
    RawAnswer answer = RawRequest.to(URL).accept(accept).send();

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.header("Content-Type")).isEqualTo(served);
  }

  @ParameterizedTest
  @MethodSource("resources")
  void anAcceptThatNothingFitsIsToldWhatThereIs(URI url) {
    RawAnswer answer = RawRequest.to(url).accept("application/xml").send();

    assertThat(answer.status()).isEqualTo(406);
    assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(answer.problem().detail()).contains(Format.mediaTypes());
  }

  @Test
  void aWriteWhoseAnswerWouldBeUnacceptableDoesNotHappen() {
    Resource before = CLINIC.resource().reload();

    RawAnswer answer =
        RawRequest.submitting(before.form("update"), Map.of("name", "Never"))
            .as(Frontdesk.operator())
            .accept("image/png")
            .send();

    assertThat(answer.status()).isEqualTo(406);
    assertThat(before.reload().json()).isEqualTo(before.json());
  }

  @Test
  void aBodyThatCannotBeReadIsToldWhatCan() {
    RawAnswer answer =
        RawRequest.to(URL)
            .as(Frontdesk.operator())
            .body("PUT", "application/xml", "<clinic/>".getBytes(UTF_8))
            .send();

    assertThat(answer.status()).isEqualTo(415);
    assertThat(answer.problem().detail()).contains(BodyParser.MEDIA_TYPES);
  }

  @Test
  void aContentTypeOnAGetIsIgnored() {
    assertThat(RawRequest.to(URL).header("Content-Type", "application/xml").send().status())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @MethodSource("resources")
  void headGivesTheHeadersOfGetAndNoBody(URI url) {
    RawAnswer get = RawRequest.to(url).send();
    RawAnswer head = RawRequest.to(url).method("HEAD").send();

    assertThat(head.status()).isEqualTo(200);
    assertThat(head.body()).isEmpty();
    for (String name : List.of("Content-Type", "ETag", "Link", "Vary", "Cache-Control")) {
      assertThat(head.header(name)).as(name).isNotEmpty().isEqualTo(get.header(name));
    }
    assertThat(head.header("Content-Length")).isIn("", get.header("Content-Length"));
  }

  @Test
  void optionsAndARefusedMethodBothNameTheMethodsThatWork() {
    RawAnswer options = RawRequest.to(URL).method("OPTIONS").send();
    RawAnswer delete = RawRequest.to(URL).as(Frontdesk.operator()).method("DELETE").send();

    assertThat(options.status()).isEqualTo(204);
    assertThat(options.header("Allow")).isEqualTo("GET, HEAD, PUT, OPTIONS");
    assertThat(delete.status()).isEqualTo(405);
    assertThat(delete.code()).isEqualTo("method-not-allowed");
    assertThat(delete.header("Allow")).isEqualTo(options.header("Allow"));
  }

  @Test
  void aProblemsTypeExplainsIt() {
    RawAnswer refusal = RawRequest.to(Frontdesk.url().resolve("/no-such-thing")).send();

    Resource explanation =
        Frontdesk.anonymous().get(URI.create(refusal.json().path("type").asText()));

    assertThat(explanation.text("code")).isEqualTo("not-found").isEqualTo(refusal.code());
    assertThat(explanation.text("status")).isEqualTo("404");
    assertThat(explanation.text("meaning")).isNotBlank();
  }

  @Test
  void jsonApiGetsItsOwnKindOfErrors() {
    RawAnswer answer =
        RawRequest.submitting(CLINIC.resource().reload().form("update"), Map.of("horizonDays", 731))
            .as(Frontdesk.operator())
            .accept("application/vnd.api+json")
            .send();

    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.header("Content-Type")).isEqualTo("application/vnd.api+json");
    assertThat(answer.json().at("/errors/0/source/pointer").asText())
        .isEqualTo("/data/attributes/horizonDays");
  }

  @Test
  void linksIgnoreWhatTheClientSaysAboutTheHost() {
    RawAnswer answer =
        RawRequest.to(URL)
            .header("X-Forwarded-Host", "elsewhere.example")
            .header("Forwarded", "host=elsewhere.example")
            .send();

    assertThat(answer.body() + answer.header("Link"))
        .contains(URL.toString())
        .doesNotContain("elsewhere");
  }
}
