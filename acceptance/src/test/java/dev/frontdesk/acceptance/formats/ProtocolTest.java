package dev.frontdesk.acceptance.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawConnection;
import dev.frontdesk.acceptance.harness.RawConnections;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.launcher.Service;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A request means the same however it is framed, through the gateway and straight at a service. */
class ProtocolTest {
  private static final String BROWSER = "text/html,application/xhtml+xml";
  private static final TestClinic CLINIC = TestClinic.open();

  @RegisterExtension final RawConnections connections = new RawConnections();

  private final Resource patient = CLINIC.patient();

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void overHttp2ABodyWithoutALengthArrives(boolean direct, boolean upgradedBefore) {
    HttpClient http = HttpClient.newHttpClient();
    if (upgradedBefore) {
      assertThat(send(http, asStaff(direct)).statusCode()).isEqualTo(200);
    }
    byte[] body = "{\"phone\":\"777\"}".getBytes(UTF_8);

    HttpResponse<String> answer =
        send(
            http,
            asStaff(direct)
                .PUT(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));

    assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
    assertThat(answer.statusCode()).isEqualTo(200);
    assertThat(phone()).isEqualTo("777");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/nothing", "/start-booking", "/assets/swagger-ui/index.html"})
  void overHttp2GetAndHeadAnswerAsOverHttp1(String path) {
    HttpClient http = HttpClient.newHttpClient();
    URI url = Frontdesk.url().resolve(path);
    for (String accept : List.of("*/*", BROWSER)) {
      int status = RawRequest.to(url).accept(accept).send().status();
      HttpRequest.Builder request =
          HttpRequest.newBuilder(url).header("Accept", accept).header("Accept-Encoding", "gzip");

      assertThat(send(http, request).statusCode()).isEqualTo(status);
      HttpResponse<String> head = send(http, request.method("HEAD", BodyPublishers.noBody()));
      assertThat(head.version()).isEqualTo(HttpClient.Version.HTTP_2);
      assertThat(head.statusCode()).isEqualTo(status);
      assertThat(head.body()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChunkedBodyIsAskedForAndArrives(boolean direct) {
    RawConnection put = put(direct, "Transfer-Encoding: chunked", "Expect: 100-continue");

    assertThat(put.answer().status()).isEqualTo(100);
    assertThat(put.send("6\r\nphone=\r\n3\r\n777\r\n0\r\n\r\n").answer().status()).isEqualTo(200);
    assertThat(phone()).isEqualTo("777");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUpgradeWaitsForItsBodyAndIsDeclinedIfThatMustBeAskedFor(boolean direct)
      throws IOException {
    String[] upgrade = {
      "Connection: Upgrade, HTTP2-Settings", "Upgrade: h2c", "HTTP2-Settings: AAMAAABk"
    };
    RawConnection put = put(direct, upgrade[0], upgrade[1], upgrade[2], "Content-Length: 9");
    TestClinic.eventually(
        () -> assertThat(RawConnections.held(Service.BOOKING, "forms")).isPositive());

    assertThat(put.rest().available()).isZero();
    assertThat(put.send("phone=777").answer().status()).isEqualTo(101);
    TestClinic.eventually(() -> assertThat(phone()).isEqualTo("777"));

    RawConnection asking =
        put(
            direct,
            upgrade[0],
            upgrade[1],
            upgrade[2],
            "Content-Length: 9",
            "Expect: 100-continue");
    assertThat(asking.answer().status()).isEqualTo(100);
    assertThat(asking.send("phone=888").answer().status()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void overHttp2HeadersMayBeAsLargeAsOverHttp1(boolean direct) {
    HttpClient http = HttpClient.newHttpClient();
    assertThat(send(http, asStaff(direct)).version()).isEqualTo(HttpClient.Version.HTTP_2);

    HttpResponse<String> answer = send(http, asStaff(direct).header("X-A", "a".repeat(15_000)));

    assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
    assertThat(answer.statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUpgradeWhoseHeadersAreTooLargeIsRefused(boolean direct) {
    String[] headers = {
      "Connection: Upgrade, HTTP2-Settings",
      "Upgrade: h2c",
      "HTTP2-Settings: AAMAAABk",
      "X-A: " + "a".repeat(21_000)
    };

    assertThat(put(direct, headers).answer().status()).isEqualTo(431);
    assertThat(
            connections.begin("GET", at(direct, patient.url()), List.of(headers)).answer().status())
        .isEqualTo(431);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBodyThatWouldBeRefusedIsNotAskedFor(boolean direct) {
    RawAnswer answer = put(direct, "Content-Length: 2000000", "Expect: 100-continue").answer();

    assertThat(answer.status()).isEqualTo(413);
    assertThat(answer.header("Connection")).isEqualTo("close");
  }

  @ParameterizedTest
  @CsvSource({
    "false,Content-Length: 20,phone=777",
    "true,Content-Length: 20,phone=777",
    "false,Transfer-Encoding: chunked,9|phone=777|",
    "true,Transfer-Encoding: chunked,9|phone=777|"
  })
  void aBodyThatIsCutOffChangesNothing(boolean direct, String framing, String part) {
    RawConnection put = put(direct, framing).send(part.replace("|", "\r\n"));
    TestClinic.eventually(
        () -> assertThat(RawConnections.held(Service.BOOKING, "forms")).isPositive());

    put.close();

    TestClinic.eventually(() -> assertThat(RawConnections.held(Service.BOOKING, "forms")).isZero());
    assertThat(phone()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/?utm_content=a|b", "/?q=a^b", "/?q={a}`\\\"<>", "/?q=ü"})
  void signsThatBrowsersLeaveUnescapedAreTaken(String target) {
    for (String accept : List.of("*/*", BROWSER)) {
      RawAnswer answer = get(Frontdesk.url(), target, "Accept: " + accept);

      assertThat(answer.status()).isEqualTo(200);
      assertThat(answer.header("X-Request-Id")).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUnescapedSignKeepsItsMeaning(boolean direct) {
    URI patients = at(direct, URI.create(CLINIC.staff().home().link("patients").href()));

    RawAnswer answer =
        get(patients, patients.getPath() + "?q=a|ü", RawConnection.bearer(CLINIC.staff()));

    assertThat(answer.json().at("/filter/q").asText()).isEqualTo("a|ü");
  }

  @ParameterizedTest
  @CsvSource({
    "/?q=%zz,malformed-request",
    "/%zz,malformed-request",
    "/?q=%,malformed-request",
    "/?q=%ff,malformed-request",
    "/a|b,not-found"
  })
  void aBrokenUrlGetsAProblem(String target, String code) {
    assertThat(get(Frontdesk.url(), target, "Accept: */*").code()).isEqualTo(code);
    assertThat(get(at(true, patient.url()), target, "Accept: */*").code()).isEqualTo(code);
    assertThat(get(Frontdesk.url(), target, "Accept: " + BROWSER).header("Content-Type"))
        .startsWith("text/html");
  }

  private RawAnswer get(URI server, String target, String header) {
    return connections.to(server).head("GET " + target + " HTTP/1.1", List.of(header)).answer();
  }

  private RawConnection put(boolean direct, String... headers) {
    return connections.begin(
        "PUT",
        at(direct, patient.url()),
        List.of(RawConnection.bearer(CLINIC.staff()), "Content-Type: " + BodyParser.FORM_ENCODED),
        headers);
  }

  private HttpRequest.Builder asStaff(boolean direct) {
    return HttpRequest.newBuilder(at(direct, patient.url()))
        .header("Authorization", "Bearer " + CLINIC.staff().accessToken().orElseThrow());
  }

  private String phone() {
    return CLINIC.staff().get(patient.url()).json().path("phone").textValue();
  }

  private static URI at(boolean direct, URI url) {
    return direct
        ? Frontdesk.direct(Frontdesk.system().replicas(Service.BOOKING).get(0), url)
        : url;
  }

  private static HttpResponse<String> send(HttpClient http, HttpRequest.Builder request) {
    return http.sendAsync(request.timeout(Frontdesk.PATIENCE).build(), BodyHandlers.ofString())
        .join();
  }
}
