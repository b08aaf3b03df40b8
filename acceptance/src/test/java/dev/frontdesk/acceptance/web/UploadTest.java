package dev.frontdesk.acceptance.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawConnection;
import dev.frontdesk.acceptance.harness.RawConnections;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may send how much, by the API and from a page. */
class UploadTest {
  private static final String LARGE = "Content-Length: " + (20 << 20);
  private static final TestClinic CLINIC = TestClinic.open();
  private static final Form IMPORT = CLINIC.staff().home().follow("patients").form("import");
  private static final URI TARGET = URI.create(IMPORT.target());

  @RegisterExtension final RawConnections connections = new RawConnections();

  @ParameterizedTest
  @ValueSource(strings = {LARGE, "Transfer-Encoding: chunked"})
  void whoeverMayNotImportIsRefusedBeforeSendingAByte(String framing) {
    TestAccount patient = TestAccount.register();
    Replica booking = Frontdesk.system().replicas(Service.BOOKING).get(0);
    for (URI url : List.of(TARGET, Frontdesk.direct(booking, TARGET))) {
      assertThat(status(url, List.of(framing))).isEqualTo(401);
      assertThat(status(url, List.of(framing, "Authorization: Bearer made-up"))).isEqualTo(401);
      assertThat(status(url, List.of(framing, RawConnection.bearer(patient.client()))))
          .isEqualTo(403);
    }

    assertThat(status(Frontdesk.url(), new Tab().headers(), Tab.UPLOAD, framing)).isEqualTo(405);
    assertThat(status(TARGET, Tab.signedIn(patient).headers(), Tab.UPLOAD, framing)).isEqualTo(403);
    RawAnswer stranger =
        connections
            .begin(
                "POST",
                TARGET,
                new Tab().headers(),
                Tab.UPLOAD,
                framing,
                "Cookie: frontdesk-session=made-up")
            .answer();
    assertThat(Tab.location(stranger).getPath()).isEqualTo("/session/sign-in");
  }

  @Test
  void aClientThatSendsAllBeforeItLooksGetsItsRefusal() {
    RawRequest stranger = RawRequest.submitting(IMPORT, "x".repeat(10 << 20));

    assertThat(Stream.generate(stranger::send).limit(15).map(RawAnswer::status)).containsOnly(401);
  }

  @Test
  void aStrangerSendsOnlyASmallForm() {
    URI register =
        URI.create(Frontdesk.anonymous().home().follow("register").form("register").target());
    String form = "Content-Type: " + BodyParser.FORM_ENCODED;
    String length = "Content-Length: 70000";

    assertThat(status(register, List.of(form, length))).isEqualTo(413);
    assertThat(status(register, List.of(form, length, "Authorization: Bearer made-up")))
        .isEqualTo(413);
    assertThat(
            status(
                register, new Tab().headers(), form, length, "Cookie: frontdesk-session=made-up"))
        .isEqualTo(413);
  }

  @Test
  void aFormWhoseValuesWouldFillTheHeapIsNotParsed() {
    String body = "{\"a\":[" + "{},".repeat(300_000) + "{}]}";

    RawAnswer answer =
        RawRequest.submitting(CLINIC.patient().form("update"), body).as(CLINIC.staff()).send();

    assertThat(answer.code()).isEqualTo("malformed-request");
  }

  @Test
  void aFileIsNeverParsedAsAForm() {
    byte[] file = "name\n100% Cotton\n".getBytes(UTF_8);
    RawRequest request =
        RawRequest.to(TARGET).as(CLINIC.staff()).header("Idempotency-Key", Frontdesk.unique("key"));

    assertThat(request.body("POST", BodyParser.FORM_ENCODED, file).send().status()).isEqualTo(202);
    assertThat(
            status(
                TARGET,
                List.of(
                    LARGE, RawConnection.bearer(CLINIC.staff()), "Content-Type: application/json")))
        .isEqualTo(415);
  }

  @Test
  void aPageImportsAFileThatIsWholeAndItsOwn() {
    Tab tab = Tab.signedIn(CLINIC.account("staff"));
    String token = tab.formToken();
    String whole = Tab.upload(token, "name\nWendy Whole\n");
    String cut = Tab.upload(token, "name\nColin Cut\nNever Arrived\n");

    assertThat(post(tab, cut.substring(0, cut.indexOf("Never"))).status()).isEqualTo(400);
    assertThat(post(tab, Tab.upload("guess", "name\nFiona Forged\n")).status()).isEqualTo(403);
    RawConnection upload =
        connections.begin(
            "POST",
            TARGET,
            tab.headers(),
            Tab.UPLOAD,
            "Transfer-Encoding: chunked",
            "Expect: 100-continue");
    assertThat(upload.answer().status()).isEqualTo(100);
    upload.send(Integer.toHexString(whole.length()) + "\r\n" + whole + "\r\n0\r\n\r\n");

    assertThat(upload.answer().status()).isEqualTo(303);
    TestClinic.eventually(
        () ->
            assertThat(CLINIC.staff().home().follow("patients").json().toString())
                .contains("Wendy Whole")
                .doesNotContain("Colin Cut", "Fiona Forged"));
  }

  private RawAnswer post(Tab tab, String body) {
    return connections
        .begin("POST", TARGET, tab.headers(), Tab.UPLOAD, "Content-Length: " + body.length())
        .send(body)
        .answer();
  }

  private int status(URI url, List<String> headers, String... more) {
    return connections.begin("POST", url, headers, more).answer().status();
  }
}
