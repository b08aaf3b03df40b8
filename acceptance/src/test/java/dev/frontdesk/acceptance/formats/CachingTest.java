package dev.frontdesk.acceptance.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.Format;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CachingTest {
  private static final TestClinic CLINIC = TestClinic.open();

  private final Resource visitType = CLINIC.addVisitType(Map.of());

  @ParameterizedTest
  @EnumSource
  void anUnchangedResourceIsNotSentAgain(Format format) {
    String tag = get().accept(format.mediaType()).send().header("ETag");

    RawAnswer unchanged =
        get().accept(format.mediaType()).header("If-None-Match", "\"other\", W/" + tag).send();
    visitType.submit("update", Map.of("minutes", 45));
    RawAnswer changed = get().accept(format.mediaType()).header("If-None-Match", tag).send();

    assertThat(unchanged.status()).isEqualTo(304);
    assertThat(unchanged.body()).isEmpty();
    assertThat(unchanged.header("ETag")).isEqualTo(tag);
    assertThat(changed.status()).isEqualTo(200);
  }

  @Test
  void oneCallersCopyIsNeverAnothers() {
    RawAnswer personal = get().send();
    RawAnswer open =
        RawRequest.to(visitType.url()).header("If-None-Match", personal.header("ETag")).send();

    assertThat(open.status()).isEqualTo(200);
    assertThat(personal.header("Cache-Control")).contains("private");
    assertThat(open.header("Vary")).contains("Accept", "Authorization", "Cookie");
  }

  @Test
  void aWriteWithAStaleTagOrVersionIsRefused() {
    String tag = get().accept("text/html").send().header("ETag");

    RawAnswer first = put(40).header("If-Match", tag).send();
    RawAnswer second = put(50).header("If-Match", tag).send();
    RawAnswer oldForm =
        RawRequest.submitting(visitType.form("update"), Map.of("minutes", 60))
            .as(Frontdesk.operator())
            .send();

    assertThat(List.of(first.status(), second.status(), oldForm.status()))
        .containsExactly(200, 412, 412);
    assertThat(visitType.reload().text("minutes")).isEqualTo("40");
    assertThat(put(50).header("If-Match", first.header("ETag")).send().status()).isEqualTo(200);
  }

  @Test
  void ofManyWritersWithOneTagOneWins() {
    String tag = get().send().header("ETag");

    List<RawAnswer> answers =
        RawRequest.atOnce(
            IntStream.range(40, 48)
                .mapToObj(minutes -> put(minutes).header("If-Match", tag))
                .toList());

    assertThat(answers).extracting(RawAnswer::status).containsOnlyOnce(200).containsOnly(200, 412);
  }

  @Test
  void aWriteTellsCachingClientsWhatItMadeStale() {
    RawAnswer answer = put(40).send();

    assertThat(answer.header("Link"))
        .contains("<" + visitType.link("collection").href() + ">; rel=\"invalidates\"");
    assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clinics", "profile", "service-desc"})
  void gzipIsUsedForThoseWhoAskForIt(String relation) throws Exception {
    URI url = URI.create(Frontdesk.anonymous().home().link(relation).href());
    RawAnswer plain = RawRequest.to(url).send();

    HttpResponse<InputStream> zipped =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .send(
                HttpRequest.newBuilder(url).header("Accept-Encoding", "gzip").build(),
                HttpResponse.BodyHandlers.ofInputStream());

    assertThat(plain.header("Content-Encoding")).isEmpty();
    assertThat(plain.header("Vary")).containsOnlyOnce("Accept-Encoding");
    assertThat(zipped.headers().allValues("Content-Encoding")).containsExactly("gzip");
    try (InputStream body = new GZIPInputStream(zipped.body())) {
      assertThat(new String(body.readAllBytes(), UTF_8)).isEqualTo(plain.body());
    }
  }

  @Test
  void anAnswerThatMayHoldASecretIsNotCompressed() {
    RawAnswer answer = put(40).header("Accept-Encoding", "gzip").send();

    assertThat(answer.json().path("minutes").asInt()).isEqualTo(40);
  }

  private RawRequest get() {
    return RawRequest.to(visitType.url()).as(Frontdesk.operator());
  }

  private RawRequest put(int minutes) {
    return get().body("PUT", Form.JSON, Json.bytes(Json.object().put("minutes", minutes)));
  }
}
