package dev.frontdesk.acceptance.identity;

import static dev.frontdesk.acceptance.identity.OAuthClient.error;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeFlowTest {
  private static final String NAME = "<script>alert(1)</script>";

  private static TestClinic clinic;
  private static OAuthClient client;
  private static TestAccount person;

  @BeforeAll
  static void open() {
    clinic = TestClinic.open();
    client = OAuthClient.of(clinic, Map.of("name", NAME));
    person = TestAccount.register();
  }

  @Test
  void bothPagesEscapeWhatTheyShowAndCannotBeFramedOrStored() {
    Page login = Page.open(client.authorizationUrl(Map.of("state", "\">" + NAME)));
    Page consent = login.signIn(person);

    for (Page page : List.of(login, consent)) {
      assertThat(page.html().select("script")).isEmpty();
      assertThat(page.html().text()).contains(NAME);
      assertThat(page.answer().header("Cache-Control")).isEqualTo("no-store");
      assertThat(
              RawRequest.to(
                      URI.create(page.html().expectFirst("link[rel=stylesheet]").attr("href")))
                  .send()
                  .status())
          .isEqualTo(200);
      page.assertCannotBeFramed();
    }
    assertThat(consent.html().text()).contains(clinic.resource().text("name"));
    assertThat(consent.answer().body()).doesNotContain(person.password());
    assertThat(consent.submit(Map.of("decision", "allow")).callback())
        .containsEntry("state", "\">" + NAME);
  }

  @Test
  void ourOwnClientNeedsNoConsent() {
    assertThat(
            Page.open(OAuthClient.commandLine().authorizationUrl(Map.of()))
                .signIn(person)
                .callback())
        .containsOnlyKeys("code", "state", "iss");
  }

  @Test
  void aPersonWhoSaysNoSendsNoCode() {
    assertThat(consent().submit(Map.of("decision", "deny")).callback())
        .containsEntry("error", "access_denied")
        .doesNotContainKey("code");
  }

  @Test
  void theConsentTicketIsNoCodeAndWorksOnceForItsOwnRequest() {
    Page consent = consent();
    assertThat(
            error(
                client.redeem(consent.html().expectFirst("[name=ticket]").val(), Map.of()).send()))
        .isEqualTo("400 invalid_grant");
    assertThat(consent.submit(Map.of("decision", "allow")).callback()).containsKey("code");
    assertThat(consent.submit(Map.of("decision", "allow")).answer().status()).isEqualTo(422);

    Page forReading = Page.open(client.authorizationUrl(Map.of("scope", "read"))).signIn(person);
    assertThat(forReading.submit(Map.of("decision", "allow", "scope", "full")).answer().status())
        .isEqualTo(422);
  }

  @Test
  void theLoginPageDoesNotTellWhetherAnAccountExists() {
    Page login = Page.open(client.authorizationUrl(Map.of()));
    String nobody = Frontdesk.unique("nobody");

    RawAnswer known =
        login
            .submit(Map.of("username", person.username(), "password", "not the password"))
            .answer();
    RawAnswer unknown =
        login.submit(Map.of("username", nobody, "password", "not the password")).answer();

    assertThat(unknown.status()).isEqualTo(known.status()).isEqualTo(422);
    assertThat(unknown.body().replace(nobody, person.username())).isEqualTo(known.body());
  }

  @ParameterizedTest
  @CsvSource({
    "client_id,unknown",
    "client_id,booking",
    "redirect_uri,http://127.0.0.1:4711/other",
    "redirect_uri,https://example.org/callback",
    "redirect_uri,''"
  })
  void nobodyIsSentToAnAddressThatIsNotRegistered(String name, String value) {
    RawAnswer answer = Page.open(client.authorizationUrl(Map.of(name, value))).answer();

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.header("Location")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "code_challenge,'',invalid_request",
    "code_challenge,short,invalid_request",
    "code_challenge_method,plain,invalid_request",
    "code_challenge_method,'',invalid_request",
    "response_type,token,unsupported_response_type",
    "scope,everything,invalid_scope"
  })
  void aBadRequestGoesBackToItsClient(String name, String value, String error) {
    assertThat(Page.open(client.authorizationUrl(Map.of(name, value))).callback())
        .containsEntry("error", error)
        .containsEntry("state", "s t&ate")
        .containsEntry("iss", Frontdesk.url().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "code_verifier,aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
    "redirect_uri,http://127.0.0.1:4712/callback"
  })
  void aCodeIsSpentByAWrongTry(String name, String value) {
    String code = client.code(person);

    assertThat(error(client.redeem(code, Map.of(name, value)).send()))
        .isEqualTo("400 invalid_grant");
    assertThat(error(client.redeem(code, Map.of()).send())).isEqualTo("400 invalid_grant");
  }

  @Test
  void aCodeIsGoodOnlyForItsOwnClient() {
    assertThat(error(OAuthClient.commandLine().redeem(client.code(person), Map.of()).send()))
        .isEqualTo("400 invalid_grant");
  }

  @Test
  void aCodeUsedSeveralTimesAtOnceWorksOnceAndEndsWhatItBought() {
    String code = client.code(person);

    List<RawAnswer> answers =
        RawRequest.atOnce(Stream.generate(() -> client.redeem(code, Map.of())).limit(4).toList());

    assertThat(answers).extracting(RawAnswer::status).containsExactlyInAnyOrder(200, 400, 400, 400);
    RawAnswer winner =
        answers.stream().filter(answer -> answer.status() == 200).findFirst().orElseThrow();
    assertThat(error(client.refresh(OAuthClient.refreshToken(winner)).send()))
        .isEqualTo("400 invalid_grant");
  }

  private static Page consent() {
    return Page.open(client.authorizationUrl(Map.of())).signIn(person);
  }
}
