package dev.frontdesk.acceptance.identity;

import static dev.frontdesk.acceptance.identity.OAuthClient.error;
import static dev.frontdesk.acceptance.identity.OAuthClient.refreshToken;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountTest {
  private static final String NEW_PASSWORD = "another good password";

  private final OAuthClient cli = OAuthClient.commandLine();

  @Test
  void rightsSmuggledIntoRegisterOrUpdateAreIgnored() {
    Map<String, Object> smuggled =
        Map.of(
            "role",
            "operator",
            "operator",
            true,
            "active",
            false,
            "emailVerified",
            true,
            "memberships",
            List.of(Map.of("role", "operator")));
    String username = Frontdesk.unique("smuggler");
    Map<String, Object> fields = new HashMap<>(smuggled);
    fields.putAll(
        Map.of(
            "username",
            username,
            "name",
            "Sam Doe",
            "email",
            username + "@example.org",
            "password",
            NEW_PASSWORD));
    assertThat(
            RawRequest.submitting(
                    Frontdesk.anonymous().home().follow("register").form("register"), fields)
                .send()
                .status())
        .isEqualTo(201);
    FrontdeskClient owner = Frontdesk.anonymous().signIn(username, NEW_PASSWORD);

    JsonNode after =
        RawRequest.submitting(owner.home().follow("my-account").form("update"), smuggled)
            .as(owner)
            .send()
            .json();

    assertThat(after.required("memberships")).isEmpty();
    assertThat(after.required("active").asBoolean()).isTrue();
    assertThat(after.required("emailVerified").asBoolean()).isFalse();
  }

  @Test
  void aUsernameOrAddressIsTakenInEveryLetterCase() {
    TestAccount person = TestAccount.register();

    assertThat(refusal(Map.of("username", person.username().toUpperCase(Locale.ROOT))))
        .isEqualTo("409 username");
    assertThat(refusal(Map.of("email", person.email().toUpperCase(Locale.ROOT))))
        .isEqualTo("409 email");
  }

  @Test
  void aPasswordHas12To256Characters() {
    assertThat(refusal(Map.of("password", "x".repeat(11)))).isEqualTo("422 password");
    assertThat(refusal(Map.of("password", "x".repeat(257)))).isEqualTo("422 password");
  }

  @Test
  void aNewAddressNeedsThePresentPasswordAndANewNameDoesNot() {
    TestAccount person = TestAccount.register();
    Resource account = mine(person).submit("update", Map.of("name", "Sam Newname"));
    String address = Frontdesk.unique("new") + "@example.org";

    assertThat(Refusals.of(() -> account.submit("update", Map.of("email", address))))
        .hasMessageContaining("currentPassword");
    assertThat(
            Refusals.of(
                () ->
                    account.submit("update", Map.of("email", address, "currentPassword", "wrong"))))
        .hasMessageContaining("currentPassword");
    Resource changed =
        account.submit("update", Map.of("email", address, "currentPassword", person.password()));

    assertThat(changed.text("email")).isEqualTo(address);
    assertThat(changed.text("lastName")).isEqualTo("Newname");
  }

  @Test
  void aStolenTokenCannotGuessThePresentPassword() {
    Resource account = mine(TestAccount.register());

    assertThat(
            Stream.generate(
                    () ->
                        Refusals.of(
                                () ->
                                    account.submit(
                                        "change-password",
                                        Map.of(
                                            "currentPassword",
                                            "wrong",
                                            "newPassword",
                                            NEW_PASSWORD)))
                            .status())
                .limit(6))
        .containsExactly(422, 422, 422, 422, 422, 429);
  }

  @Test
  void aNewPasswordEndsRefreshTokensAndKeysAndAnOldTokenMakesNoNewKey() {
    TestAccount person = TestAccount.register();
    String refreshToken = refreshToken(cli.signIn(person));
    Resource keys = mine(person).follow("access-keys");
    Map<String, String> clinic = Map.of("clinic", TestClinic.open().id());
    String key = keys.submit("create", clinic).text("accessKey");

    mine(person)
        .submit(
            "change-password",
            Map.of("currentPassword", person.password(), "newPassword", NEW_PASSWORD));

    assertThat(error(cli.refresh(refreshToken).send())).isEqualTo("400 invalid_grant");
    assertThat(RawRequest.to(keys.url()).header("X-Access-Key", key).send().status())
        .isEqualTo(401);
    assertThat(
            RawRequest.submitting(keys.form("create"), clinic).as(person.client()).send().status())
        .isEqualTo(401);
    assertThat(
            Frontdesk.anonymous().signIn(person.username(), NEW_PASSWORD).get(keys.url()).items())
        .isEmpty();
  }

  @Test
  void deactivationEndsSignInRefreshTokensAndKeysAndOnlySignInComesBack() {
    TestClinic clinic = TestClinic.open();
    TestAccount staff = clinic.account("staff");
    String refreshToken = refreshToken(cli.signIn(staff));
    String key = mine(staff).follow("access-keys").submit("create").text("accessKey");
    Resource active = clinic.admin().get(mine(staff).url());
    assertThat(active.hasForm("activate")).isFalse();

    Resource inactive = active.submit("deactivate");
    assertThat(inactive.hasForm("deactivate")).isFalse();
    assertThat(active.submit("deactivate").status()).isEqualTo(200);
    assertThat(
            error(
                cli.grant(
                        "password",
                        Map.of("username", staff.username(), "password", staff.password()))
                    .send()))
        .isEqualTo("400 invalid_grant");

    inactive.submit("activate");
    assertThat(cli.signIn(staff).status()).isEqualTo(200);
    assertThat(error(cli.refresh(refreshToken).send())).isEqualTo("400 invalid_grant");
    assertThat(RawRequest.to(active.url()).header("X-Access-Key", key).send().status())
        .isEqualTo(401);
  }

  @Test
  void aDismissedAdminCannotUseItsLastTokenToComeBack() {
    TestClinic clinic = TestClinic.open();
    TestAccount admin = clinic.account("admin");
    Resource account = mine(admin);
    String refreshToken = refreshToken(cli.signIn(admin));

    Resource dismissed =
        Frontdesk.operator()
            .get(account.url())
            .submit("revoke-role", Map.of("clinic", clinic.id()));

    assertThat(
            RawRequest.submitting(
                    dismissed.form("grant-role"), Map.of("clinic", clinic.id(), "role", "admin"))
                .as(admin.client())
                .send()
                .status())
        .isEqualTo(401);
    assertThat(cli.refresh(refreshToken).send().json().path("scope").asText()).isEqualTo("full");
  }

  @Test
  void anAdminGivesRolesAtItsOwnClinicOnlyAndNeverTheOperators() {
    TestClinic clinic = TestClinic.open();
    Resource staff = clinic.admin().get(mine(clinic.account("staff")).url());

    assertThat(Refusals.of(() -> staff.submit("grant-role", Map.of("role", "operator"))).status())
        .isEqualTo(422);
    assertThat(
            Refusals.of(
                    () ->
                        staff.submit(
                            "grant-role",
                            Map.of("role", "staff", "clinic", TestClinic.open().id())))
                .status())
        .isEqualTo(422);
    assertThat(
            staff
                .submit("grant-role", Map.of("role", "admin"))
                .json()
                .path("memberships")
                .findValuesAsText("role"))
        .containsExactly("admin");
    assertThat(clinic.admin().home().follow("accounts").items().map(item -> item.text("username")))
        .containsExactlyInAnyOrder(
            clinic.account("staff").username(), clinic.account("admin").username());
  }

  @Test
  void aRoleNeedsAClinicThatExists() {
    Resource account = Frontdesk.operator().get(mine(TestAccount.register()).url());

    assertThat(
            Refusals.of(
                () ->
                    account.submit(
                        "grant-role", Map.of("role", "staff", "clinic", UUID.randomUUID()))))
        .hasMessageContaining("clinic: ");
  }

  private static Resource mine(TestAccount person) {
    return person.client().home().follow("my-account");
  }

  private static String refusal(Map<String, String> changes) {
    String username = Frontdesk.unique("person");
    Map<String, String> fields =
        new HashMap<>(
            Map.of(
                "username",
                username,
                "name",
                "Sam Doe",
                "email",
                username + "@example.org",
                "password",
                NEW_PASSWORD));
    fields.putAll(changes);
    RefusedException refusal =
        Refusals.of(
            () -> Frontdesk.anonymous().home().follow("register").submit("register", fields));
    return refusal.status() + " " + refusal.problem().errors().get(0).field();
  }
}
