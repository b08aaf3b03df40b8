package dev.frontdesk.acceptance.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.client.Resource;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a request's headers can and cannot make the system do. */
class FrontDoorTest {
  private static final String FORGED = "forged.example.org";

  @Test
  void a401SaysHowToSignIn() {
    RawAnswer answer = RawRequest.to(Frontdesk.operator().home().follow("my-account").url()).send();

    assertThat(answer.status()).isEqualTo(401);
    assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
    assertThat(answer.document().links()).containsKeys("login", "oauth-metadata");
  }

  @ParameterizedTest
  @ValueSource(strings = {"home", "oauth-metadata", "login", "clinics", "register", "service-desc"})
  void forgedHostHeadersChangeNoLink(String relation) throws IOException {
    URI url = URI.create(Frontdesk.anonymous().home().link(relation).href());
    // The JDK's client does not let a caller set Host.
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      String request =
          String.join(
              "\r\n",
              "GET " + url.getRawPath() + " HTTP/1.1",
              "Host: " + FORGED,
              "X-Forwarded-Host: " + FORGED,
              "X-Forwarded-Proto: https",
              "X-Forwarded-Prefix: /" + FORGED,
              "Forwarded: host=" + FORGED,
              "Frontdesk-Directory: " + FORGED,
              "Connection: close",
              "",
              "");
      socket.getOutputStream().write(request.getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 200")
          .contains(Frontdesk.url().toString())
          .doesNotContain(FORGED);
    }
  }

  @Test
  void forgedAddressesBuyNoMoreGuesses() {
    OAuthClient cli = OAuthClient.commandLine();
    Map<String, String> guess = Map.of("username", Frontdesk.unique("nobody"), "password", "wrong");

    List<RawAnswer> answers =
        IntStream.range(0, 6)
            .mapToObj(
                number ->
                    cli.grant("password", guess)
                        .header("X-Forwarded-For", "192.0.2." + number)
                        .header("Frontdesk-Client-Address", "192.0.2." + number)
                        .send())
            .toList();

    assertThat(answers).extracting(RawAnswer::status).containsExactly(400, 400, 400, 400, 400, 429);
    assertThat(Integer.parseInt(answers.get(5).header("Retry-After"))).isBetween(1, 60);
  }

  @Test
  void everyServiceRefusesAnUnsignedOrAlteredToken() {
    String[] operator = Frontdesk.operator().accessToken().orElseThrow().split("\\.", -1);
    String[] person = TestAccount.register().client().accessToken().orElseThrow().split("\\.", -1);
    String header =
        new String(Base64.getUrlDecoder().decode(operator[0]), UTF_8).replace("RS256", "none");
    String unsigned =
        Base64.getUrlEncoder().withoutPadding().encodeToString(header.getBytes(UTF_8))
            + "."
            + operator[1]
            + ".";
    String altered = String.join(".", person[0], operator[1], person[2]);
    Resource home = Frontdesk.operator().home();

    for (String relation : List.of("home", "accounts", "clinics", "patients")) {
      assertThat(List.of(unsigned, altered))
          .allSatisfy(
              token ->
                  assertThat(
                          RawRequest.to(URI.create(home.link(relation).href()))
                              .header("Authorization", "Bearer " + token)
                              .send()
                              .status())
                      .as(relation)
                      .isEqualTo(401));
    }
  }

  @Test
  void onlyAConfiguredOriginMayCallFromAPageAndNeverWithCookies() {
    URI clinics =
        Frontdesk.system().url().resolve(Frontdesk.anonymous().home().link("clinics").href());

    RawAnswer preflight =
        RawRequest.to(clinics)
            .method("OPTIONS")
            .header("Origin", Frontdesk.CORS_ORIGIN)
            .header("Access-Control-Request-Method", "POST")
            .send();
    RawAnswer allowed = RawRequest.to(clinics).header("Origin", Frontdesk.CORS_ORIGIN).send();
    RawAnswer other = RawRequest.to(clinics).header("Origin", "https://" + FORGED).send();

    assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Authorization");
    assertThat(List.of(preflight, allowed))
        .allSatisfy(
            answer -> {
              assertThat(answer.header("Access-Control-Allow-Origin"))
                  .isEqualTo(Frontdesk.CORS_ORIGIN);
              assertThat(answer.header("Access-Control-Allow-Credentials")).isEmpty();
            });
    assertThat(other.header("Access-Control-Allow-Origin")).isEmpty();
    assertThat(other.header("Vary")).contains("Origin", "Accept");
  }
}
