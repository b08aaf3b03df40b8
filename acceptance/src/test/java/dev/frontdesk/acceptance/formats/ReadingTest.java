package dev.frontdesk.acceptance.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A write is read as generously as is safe, and within its limits. */
class ReadingTest {
  private static final int MEBIBYTE = 1 << 20;
  private static final TestClinic CLINIC = TestClinic.open();

  private final Resource patient =
      CLINIC.patient(Map.of("name", "Ada King Lovelace", "phone", "020 7946 0000"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          application/json                     | {"name": "  Änne Brückel ", "shoeSize": 39}
          application/json; charset="utf-8"    | \uFEFF{"name": ["Änne Brückel"]}
          application/hal+json                 | {"firstName": "Änne", "lastName": "Brückel"}
          application/x-www-form-urlencoded    | name=%C3%84nne+Br%C3%BCckel
          application/x-www-form-urlencoded    | {"name": "Änne Brückel"}
          application/vnd.api+json             | {"data": {"type": "patient", "attributes": {"name": "Änne Brückel"}}}
          """)
  void manySpellingsSayTheSame(String type, String body) {
    JsonNode saved = put(type, body.getBytes(UTF_8)).json();

    assertThat(
            Stream.of("name", "firstName", "lastName", "phone")
                .map(field -> saved.path(field).asText()))
        .containsExactly("Änne Brückel", "Änne", "Brückel", "020 7946 0000");
  }

  @Test
  void anotherCharsetMustBeNamed() {
    byte[] body = "{\"name\": \"Änne\"}".getBytes(ISO_8859_1);

    assertThat(put(Form.JSON, body).code()).isEqualTo("malformed-request");
    assertThat(put(Form.JSON + ";charset=ISO-8859-1", body).json().path("name").asText())
        .isEqualTo("Änne");
  }

  @Test
  void aFetchedDocumentCanBeEditedAndSentBack() {
    ObjectNode hal = ((ObjectNode) patient.json()).put("lastName", "Byron").putNull("phone");
    assertThat(put(Format.HAL_FORMS.mediaType(), Json.bytes(hal)).json().path("name").asText())
        .isEqualTo("Ada King Byron");

    JsonNode jsonApi =
        RawRequest.to(patient.url())
            .as(CLINIC.staff())
            .accept(Format.JSON_API.mediaType())
            .send()
            .json();
    jsonApi.withObject("/data/attributes").put("name", "Ada Noel");
    JsonNode saved = put(Format.JSON_API.mediaType(), Json.bytes(jsonApi)).json();

    assertThat(saved.path("lastName").asText()).isEqualTo("Noel");
    assertThat(saved.path("phone").isNull()).isTrue();
  }

  @Test
  void everyBadFieldIsNamedAtOnceAndNothingChanges() {
    RawAnswer answer =
        put(
            Form.JSON,
            Json.bytes(
                Json.object()
                    .put("name", "x".repeat(201))
                    .put("email", "none")
                    .put("phone", "1\0")
                    .put("reference", "fine")));

    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.problem().errors())
        .extracting(FieldError::pointer)
        .containsExactlyInAnyOrder("/name", "/email", "/phone");
    assertThat(patient.reload().json()).isEqualTo(patient.json());
  }

  @Test
  void aBodyMayBeOneMebibyteAndNoMore() {
    assertThat(put(Form.JSON, padded(MEBIBYTE)).status()).isEqualTo(200);
    assertThat(put(Form.JSON, padded(MEBIBYTE + 1)).code()).isEqualTo("too-large");
  }

  @Test
  void theLimitHoldsForABodyOfUnknownLength() throws Exception {
    HttpRequest chunked =
        HttpRequest.newBuilder(patient.url())
            .header("Authorization", "Bearer " + CLINIC.staff().accessToken().orElseThrow())
            .timeout(Frontdesk.PATIENCE)
            .PUT(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(padded(2 * MEBIBYTE))))
            .build();

    HttpResponse<String> answer =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .send(chunked, HttpResponse.BodyHandlers.ofString());

    assertThat(answer.statusCode()).isEqualTo(413);
  }

  @ParameterizedTest
  @CsvSource({"32, 200", "33, 400", "100000, 400"})
  void jsonMayBeNested32Deep(int depth, int status) {
    String body = "{\"extra\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";

    assertThat(put(Form.JSON, body.getBytes(UTF_8)).status()).isEqualTo(status);
  }

  /** No HTTP client will send these, so they are written to the socket. */
  @ParameterizedTest
  @CsvSource({"?q=%zz, Bad Request", "/%zz, Bad Request", "?q=%E4, not valid UTF-8"})
  void aBrokenEscapeInAUrlIsRefused(String ending, String cause) throws IOException {
    URI url = patient.url();
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      socket.setSoTimeout((int) Frontdesk.PATIENCE.toMillis());
      socket
          .getOutputStream()
          .write(
              ("GET "
                      + url.getPath()
                      + ending
                      + " HTTP/1.1\r\nHost: "
                      + url.getAuthority()
                      + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400")
          .contains(cause);
    }
  }

  private static byte[] padded(int bytes) {
    return ("{}" + " ".repeat(bytes - 2)).getBytes(UTF_8);
  }

  private RawAnswer put(String type, byte[] body) {
    return RawRequest.to(patient.url()).as(CLINIC.staff()).body("PUT", type, body).send();
  }
}
