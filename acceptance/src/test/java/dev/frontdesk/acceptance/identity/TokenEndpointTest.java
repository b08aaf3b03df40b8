package dev.frontdesk.acceptance.identity;

import static dev.frontdesk.acceptance.identity.OAuthClient.bearer;
import static dev.frontdesk.acceptance.identity.OAuthClient.error;
import static dev.frontdesk.acceptance.identity.OAuthClient.refreshToken;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.launcher.Service;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenEndpointTest {
  private static final String ENDED = "400 invalid_grant";

  private static TestClinic clinic;
  private static OAuthClient cli;
  private static TestAccount person;

  @BeforeAll
  static void open() {
    clinic = TestClinic.open();
    cli = OAuthClient.commandLine();
    person = TestAccount.register();
  }

  @Test
  void theLoginFormGivesATokenForAnAddressInAnyLetterCase() {
    RawAnswer answer =
        RawRequest.submitting(
                cli.resource().form("login"),
                Map.of(
                    "username",
                    person.email().toUpperCase(Locale.ROOT),
                    "password",
                    person.password()))
            .send();

    assertThat(bearer(answer).home().follow("my-account").text("username"))
        .isEqualTo(person.username());
    assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
  }

  @Test
  void usingASpentRefreshTokenEndsItsFamilyAndNoOther() {
    String otherFamily = refreshToken(cli.signIn(person));
    String first = refreshToken(cli.signIn(person));
    String second = refreshToken(cli.refresh(first).send());

    assertThat(error(cli.refresh(first).send())).isEqualTo(ENDED);
    assertThat(error(cli.refresh(second).send())).isEqualTo(ENDED);
    assertThat(cli.refresh(otherFamily).send().status()).isEqualTo(200);
  }

  @Test
  void oneRefreshTokenUsedSeveralTimesAtOnceWorksOnce() {
    String token = refreshToken(cli.signIn(person));

    List<RawAnswer> answers =
        RawRequest.atOnce(Stream.generate(() -> cli.refresh(token)).limit(6).toList());

    assertThat(answers).extracting(RawAnswer::status).containsOnlyOnce(200).containsOnly(200, 400);
    RawAnswer winner =
        answers.stream().filter(answer -> answer.status() == 200).findFirst().orElseThrow();
    assertThat(error(cli.refresh(refreshToken(winner)).send())).isEqualTo(ENDED);
  }

  @Test
  void anotherClientCanNeitherUseNorRevokeARefreshToken() {
    OAuthClient other = OAuthClient.of(clinic, Map.of());
    String token = refreshToken(cli.signIn(person));

    assertThat(error(other.refresh(token).send())).isEqualTo(ENDED);
    assertThat(other.post("revocation_endpoint", Map.of("token", token)).send().status())
        .isEqualTo(200);
    assertThat(cli.refresh(token).send().status()).isEqualTo(200);
  }

  @Test
  void aRefreshCannotWidenTheScopeAndAReadTokenIsOfferedNoForm() {
    String token =
        refreshToken(
            cli.grant(
                    "password",
                    Map.of(
                        "username",
                        person.username(),
                        "password",
                        person.password(),
                        "scope",
                        "read"))
                .send());

    assertThat(
            error(
                cli.grant("refresh_token", Map.of("refresh_token", token, "scope", "full")).send()))
        .isEqualTo("400 invalid_scope");
    FrontdeskClient reader = bearer(cli.refresh(token).send());
    assertThat(reader.home().follow("my-account").document().forms()).isEmpty();
    assertThat(
            RawRequest.submitting(
                    person.client().home().follow("my-account").form("update"),
                    Map.of("name", "New"))
                .as(reader)
                .send()
                .status())
        .isEqualTo(403);
  }

  @Test
  void aClientGetsNoMoreThanItsScope() {
    OAuthClient reader = OAuthClient.of(clinic, Map.of("scope", "read"));

    assertThat(reader.grant("client_credentials", Map.of()).send().json().path("scope").asText())
        .isEqualTo("read clinic:" + clinic.id());
    assertThat(error(reader.grant("client_credentials", Map.of("scope", "write")).send()))
        .isEqualTo("400 invalid_scope");
  }

  @Test
  void aSecretIsShownOnceAndEndsWhenItIsReplacedOrItsClientRemoved() {
    OAuthClient old = OAuthClient.of(clinic, Map.of());
    assertThat(old.resource().reload().json().toString()).doesNotContain(old.secret());

    Resource rotated = old.resource().submit("rotate-secret");
    OAuthClient current = new OAuthClient(old.id(), rotated.text("clientSecret"), rotated);
    assertThat(error(old.grant("client_credentials", Map.of()).send()))
        .isEqualTo("401 invalid_client");
    String token = refreshToken(current.signIn(person));

    assertThat(rotated.submit("remove").items().map(Resource::id)).doesNotContain(old.id());
    assertThat(error(current.refresh(token).send())).isEqualTo("401 invalid_client");
  }

  @Test
  void noSecretIsStoredAsItIs() {
    OAuthClient client = OAuthClient.of(clinic, Map.of());
    String token = refreshToken(client.signIn(person));
    String rows =
        "select count(*) from (select t::text from token_family t union all select c::text from"
            + " client c union all select a::text from account a) rows(line) where strpos(line, ?)"
            + " > 0";

    assertThat(Frontdesk.count(Service.IDENTITY, rows, client.id())).isEqualTo(2);
    assertThat(
            List.of(
                client.secret(),
                person.password(),
                token.substring(0, 20),
                token.substring(token.length() - 20)))
        .allSatisfy(secret -> assertThat(Frontdesk.count(Service.IDENTITY, rows, secret)).isZero());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|400 invalid_request",
        "{|400 invalid_request",
        "grant_type=%|400 invalid_request",
        "grant_type=implicit|400 unsupported_grant_type",
        "grant_type=password&grant_type=password|400 invalid_request",
        "grant_type=password&username=a%00&password=b|400 invalid_request",
        "grant_type=password&username=a|400 invalid_request",
        "grant_type=client_credentials|401 invalid_client",
        "grant_type=client_credentials&client_id=booking|401 invalid_client",
        "grant_type=refresh_token&refresh_token=.|400 invalid_grant",
        "grant_type=urn:frontdesk:grant-type:access-key&access_key=k|400 unauthorized_client"
      })
  void aBadRequestIsRefusedInTheWordsOfRfc6749(String body, String expected) {
    RawAnswer answer =
        RawRequest.to(OAuthClient.endpoint("token_endpoint"))
            .body("POST", BodyParser.FORM_ENCODED, body.getBytes(UTF_8))
            .send();

    assertThat(error(answer)).isEqualTo(expected);
    assertThat(answer.header("Content-Type")).startsWith("application/json");
  }
}
