package dev.frontdesk.acceptance.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way into an account, and that it does not go around the second factor. */
class SecondFactorTest {
  private static final TestClinic CLINIC = TestClinic.withFrontDoor(Map.of());

  private final OAuthClient cli = OAuthClient.commandLine();
  private final TestAccount person = TestAccount.withRole(CLINIC.resource(), "staff");

  @Test
  void itCountsOnlyOnceItIsConfirmedAndItsSecretsAreShownOnce() {
    Resource account = person.client().home().follow("my-account");
    assertThat(
            Refusals.of(
                    () -> account.submit("start-second-factor", Map.of("currentPassword", "wrong")))
                .blamedFields())
        .containsExactly("currentPassword");
    Resource started =
        account.submit("start-second-factor", Map.of("currentPassword", person.password()));
    assertThat(
            Refusals.of(() -> started.submit("confirm-second-factor", Map.of("code", "12345")))
                .blamedFields())
        .containsExactly("code");
    assertThat(
            Frontdesk.anonymous()
                .signIn(person.username(), person.password())
                .get(account.url())
                .text("secondFactor"))
        .isEqualTo("false");

    JsonNode after = AuthenticatorApp.setUp(person).signIn().get(account.url()).json();

    assertThat(after.path("secondFactor").asBoolean()).isTrue();
    assertThat(after.path("recoveryCodesLeft").asInt()).isEqualTo(9);
    assertThat(after.has("otpauthUri") || after.has("recoveryCodes")).isFalse();
    assertThat(MailFolder.first(person.email(), "Your second factor is on"))
        .contains(person.username());
  }

  @Test
  void thePasswordGrantNeedsACodeWhichWorksOnceAlsoInARace() {
    AuthenticatorApp app = AuthenticatorApp.setUp(person);
    String code = app.code(1);

    assertThat(OAuthClient.error(app.passwordGrant(person.password(), "").send()))
        .isEqualTo("400 invalid_grant");
    assertThat(OAuthClient.error(app.passwordGrant("wrong", code).send()))
        .isEqualTo("400 invalid_grant");
    assertThat(
            RawRequest.atOnce(Collections.nCopies(4, app.passwordGrant(person.password(), code))))
        .extracting(RawAnswer::status)
        .containsExactlyInAnyOrder(200, 400, 400, 400);
  }

  @Test
  void guessesAreLimitedAlsoWhenTheyComeAtOnce() {
    AuthenticatorApp app = AuthenticatorApp.setUp(person);

    assertThat(
            RawRequest.atOnce(
                Collections.nCopies(8, app.passwordGrant(person.password(), "12345"))))
        .filteredOn(answer -> answer.status() == 400)
        .hasSize(5);
    assertThat(app.passwordGrant(person.password(), app.code(1)).send().status()).isEqualTo(429);
  }

  @Test
  void theLoginPageAsksForTheCodeAndItsTicketIsNoConsent() {
    AuthenticatorApp app = AuthenticatorApp.setUp(person);
    Page asking = Page.open(cli.authorizationUrl(Map.of())).signIn(person);
    Map<String, String> fields = new HashMap<>(Map.of("decision", "allow"));
    asking.html().select("input").forEach(input -> fields.put(input.attr("name"), input.val()));
    URI consent = URI.create(asking.html().expectFirst("form").attr("action")).resolve("consent");

    assertThat(
            RawRequest.to(consent)
                .body("POST", BodyParser.FORM_ENCODED, Page.encode(fields).getBytes(UTF_8))
                .send()
                .status())
        .isEqualTo(422);
    assertThat(asking.submit(Map.of("code", "")).answer().status()).isEqualTo(422);
    assertThat(
            asking
                .submit(Map.of("code", app.code(1), "state", "another request"))
                .answer()
                .status())
        .isEqualTo(422);
    assertThat(
            cli.redeem(asking.submit(Map.of("code", app.code(1))).callback().get("code"), Map.of())
                .send()
                .status())
        .isEqualTo(200);
  }

  @Test
  void aPasswordResetLeavesItInPlace() {
    AuthenticatorApp app = AuthenticatorApp.setUp(person);
    Frontdesk.anonymous()
        .home()
        .follow("login")
        .follow("reset-password")
        .submit("reset-password", Map.of("email", person.email()));
    Frontdesk.anonymous()
        .get(MailFolder.link(person.email(), "Reset"))
        .submit("set-password", Map.of("newPassword", "a whole new password"));

    assertThat(app.passwordGrant("a whole new password", "").send().status()).isEqualTo(400);
    assertThat(app.passwordGrant("a whole new password", app.code(1)).send().status())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMailedCodeNeitherOpensNorChangesTheAccount(boolean verified) {
    if (verified) {
      Frontdesk.anonymous().get(MailFolder.link(person.email(), "Verify")).submit("verify");
    }
    AuthenticatorApp app = AuthenticatorApp.setUp(person);

    assertThat(OAuthClient.error(byMailedCode(person))).isEqualTo("400 password_required");
    assertThat(app.signIn().home().follow("my-account").text("email")).isEqualTo(person.email());
  }

  @Test
  void aStrangerCannotKeepAnAddressFromItsOwnerWithOne() {
    TestAccount stranger = TestAccount.register();
    String strangers = stranger.client().home().follow("my-account").id();
    AuthenticatorApp.setUp(stranger);

    assertThat(OAuthClient.bearer(byMailedCode(stranger)).home().follow("my-account").id())
        .isNotEqualTo(strangers);
  }

  @Test
  void whatWasIssuedBeforeItEnds() {
    Resource account = person.client().home().follow("my-account");
    String refreshToken = OAuthClient.refreshToken(cli.signIn(person));
    String code = cli.code(person);
    String key = account.follow("access-keys").submit("create").text("accessKey");
    RawRequest subscribed =
        RawRequest.to(
            URI.create(
                person
                    .client()
                    .get(CLINIC.patient().url())
                    .follow("calendar-subscriptions")
                    .submit("create")
                    .text("url")));

    AuthenticatorApp.setUp(person);

    assertThat(OAuthClient.error(cli.refresh(refreshToken).send())).isEqualTo("400 invalid_grant");
    assertThat(OAuthClient.error(cli.redeem(code, Map.of()).send())).isEqualTo("400 invalid_grant");
    assertThat(RawRequest.to(account.url()).header("X-Access-Key", key).send().status())
        .isEqualTo(401);
    TestClinic.eventually(() -> assertThat(subscribed.send().status()).isEqualTo(404));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"remove-second-factor", "renew-recovery-codes", "change-password", "update"})
  void aTokenFromBeforeItCannotChangeTheAccountEvenWithThePassword(String form) {
    String before = person.client().accessToken().orElseThrow();
    AuthenticatorApp.setUp(person);
    Resource account = Frontdesk.anonymous().withToken(before).home().follow("my-account");

    assertThat(
            Refusals.of(
                    () ->
                        account.submit(
                            form,
                            Map.of(
                                "currentPassword",
                                person.password(),
                                "newPassword",
                                "the thief's password")))
                .status())
        .isEqualTo(401);
  }

  @Test
  void theOwnerRenewsTheCodesAndRemovesItWithThePassword() {
    AuthenticatorApp app = AuthenticatorApp.setUp(person);
    Resource renewed =
        app.signIn()
            .home()
            .follow("my-account")
            .submit("renew-recovery-codes", Map.of("currentPassword", person.password()));
    assertThat(app.passwordGrant(person.password(), app.recoveryCodes().remove()).send().status())
        .isEqualTo(400);
    assertThat(
            app.passwordGrant(person.password(), renewed.json().at("/recoveryCodes/0").asText())
                .send()
                .status())
        .isEqualTo(200);
    assertThat(
            Refusals.of(
                    () ->
                        renewed.submit("remove-second-factor", Map.of("currentPassword", "wrong")))
                .status())
        .isEqualTo(422);

    renewed.submit("remove-second-factor", Map.of("currentPassword", person.password()));

    assertThat(app.passwordGrant(person.password(), "").send().status()).isEqualTo(200);
    assertThat(MailFolder.first(person.email(), "Your second factor is off"))
        .contains(person.username());
  }

  @Test
  void whoeverMayDeactivateTheAccountResetsItAndTheOwnerIsTold() {
    AuthenticatorApp app = AuthenticatorApp.setUp(person);
    String session =
        OAuthClient.refreshToken(app.passwordGrant(person.password(), app.code(1)).send());
    URI account = person.client().home().follow("my-account").url();
    String elsewhere = TestClinic.open().id();
    Resource locum =
        Frontdesk.operator()
            .get(account)
            .submit("grant-role", Map.of("clinic", elsewhere, "role", "staff"));
    assertThat(CLINIC.admin().get(account).hasForm("remove-second-factor")).isFalse();
    locum.submit("revoke-role", Map.of("clinic", elsewhere));

    CLINIC.admin().get(account).submit("remove-second-factor");

    assertThat(MailFolder.first(person.email(), "Your second factor was reset"))
        .contains(CLINIC.account("admin").username());
    assertThat(OAuthClient.error(cli.refresh(session).send())).isEqualTo("400 invalid_grant");
    assertThat(app.passwordGrant(person.password(), "").send().status()).isEqualTo(200);
  }

  @Test
  void aClinicThatRequiresOneGivesNoRoleUntilThen() {
    TestClinic strict = TestClinic.open();
    URI patient = strict.patient().url();
    URI account = person.client().home().follow("my-account").url();
    Frontdesk.operator()
        .get(account)
        .submit("grant-role", Map.of("clinic", strict.id(), "role", "admin"));
    FrontdeskClient before = OAuthClient.bearer(cli.signIn(person));
    String key =
        before
            .get(account)
            .follow("access-keys")
            .submit("create", Map.of("clinic", strict.id()))
            .text("accessKey");
    OAuthClient software = OAuthClient.of(strict, Map.of());

    strict.resource().submit("update", Map.of("requireSecondFactor", true));

    TestClinic.eventually(
        () ->
            assertThat(RawRequest.to(patient).header("X-Access-Key", key).send().status())
                .isEqualTo(404));
    assertThat(cli.signIn(person).json().path("scope").asText())
        .contains(CLINIC.id())
        .doesNotContain(strict.id());
    assertThat(RawRequest.to(patient).as(software.onBehalfOf(person)).send().status())
        .isEqualTo(404);
    assertThat(
            Refusals.of(
                    () ->
                        before
                            .home()
                            .follow("clients")
                            .submit("create", Map.of("clinic", strict.id(), "name", "Way round")))
                .status())
        .isEqualTo(401);
    assertThat(software.itself().get(patient).status()).isEqualTo(200);
    assertThat(
            Frontdesk.anonymous()
                .get(strict.resource().url())
                .json()
                .hasNonNull("requireSecondFactor"))
        .isFalse();

    TestAccount again =
        new TestAccount(
            person.username(), person.password(), OAuthClient.bearer(cli.signIn(person)));
    assertThat(AuthenticatorApp.setUp(again).signIn().get(patient).status()).isEqualTo(200);
  }

  private static RawAnswer byMailedCode(TestAccount account) {
    Resource asked =
        Frontdesk.anonymous()
            .get(CLINIC.resource().url())
            .follow("sign-in-code")
            .submit("send-code", Map.of("name", "Sam Doe", "email", account.email()));
    return RawRequest.submitting(
            asked.form("sign-in"), Map.of("code", MailFolder.code(account.email())))
        .send();
  }
}
