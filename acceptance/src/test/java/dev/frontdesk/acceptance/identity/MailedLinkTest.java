package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MailedLinkTest {
  private static final String NEW_PASSWORD = "another good password";

  @Test
  void aPersonRegistersAndVerifiesInABrowserWithALinkThatWorksOnce() {
    String username = Frontdesk.unique("person");
    Page registered =
        Page.open(OAuthClient.commandLine().authorizationUrl(Map.of()))
            .follow("register")
            .submit(
                Map.of(
                    "username",
                    username,
                    "name",
                    "Sam Doe",
                    "email",
                    username + "@example.org",
                    "password",
                    NEW_PASSWORD));
    assertThat(Page.open(registered.location()).html().text()).contains("Your account is ready");
    Resource account =
        Frontdesk.anonymous().signIn(username, NEW_PASSWORD).home().follow("my-account");

    Page page = Page.open(MailFolder.link(account.text("email"), "Verify"));
    page.assertCannotBeFramed();
    assertThat(account.reload().text("emailVerified"))
        .as("after merely opening the link")
        .isEqualTo("false");

    assertThat(Page.open(page.submit(Map.of()).location()).html().text()).contains("verified");
    assertThat(account.reload().text("emailVerified")).isEqualTo("true");
    assertThat(page.submit(Map.of()).answer().status()).isEqualTo(410);
  }

  @Test
  void aLinkToAnOldAddressNeitherVerifiesTheNewOneNorResetsThePassword() {
    TestAccount person = TestAccount.register();
    askForReset(person.email());
    List<URI> old =
        List.of(
            MailFolder.link(person.email(), "Verify"), MailFolder.link(person.email(), "Reset"));
    String address = Frontdesk.unique("new") + "@example.org";

    person
        .client()
        .home()
        .follow("my-account")
        .submit("update", Map.of("email", address, "currentPassword", person.password()));

    assertThat(old)
        .allSatisfy(
            url ->
                assertThat(RawRequest.to(url).method("POST").send().code())
                    .isEqualTo("link-expired"));
    assertThat(
            Frontdesk.anonymous().get(MailFolder.link(address, "Verify")).submit("verify").status())
        .isEqualTo(200);
  }

  @Test
  void aResetLinkSetsThePasswordOnceAndEndsRefreshTokens() {
    TestAccount person = TestAccount.register();
    OAuthClient cli = OAuthClient.commandLine();
    String refreshToken = OAuthClient.refreshToken(cli.signIn(person));
    askForReset(person.email().toUpperCase(Locale.ROOT));
    Form form =
        Frontdesk.anonymous().get(MailFolder.link(person.email(), "Reset")).form("set-password");

    assertThat(RawRequest.submitting(form, Map.of("newPassword", "short")).send().status())
        .isEqualTo(422);
    assertThat(
            RawRequest.atOnce(
                Stream.generate(
                        () -> RawRequest.submitting(form, Map.of("newPassword", NEW_PASSWORD)))
                    .limit(3)
                    .toList()))
        .extracting(RawAnswer::status)
        .containsExactlyInAnyOrder(200, 410, 410);

    assertThat(
            Frontdesk.anonymous()
                .signIn(person.username(), NEW_PASSWORD)
                .home()
                .follow("my-account")
                .text("emailVerified"))
        .isEqualTo("true");
    assertThat(OAuthClient.error(cli.refresh(refreshToken).send())).isEqualTo("400 invalid_grant");
  }

  @Test
  void askingForAResetDoesNotTellWhetherAnAccountExists() {
    assertThat(askForReset("nobody@example.org").json())
        .isEqualTo(askForReset(TestAccount.register().email()).json());
  }

  private static Resource askForReset(String address) {
    return Frontdesk.anonymous()
        .home()
        .follow("login")
        .follow("reset-password")
        .submit("reset-password", Map.of("email", address));
  }
}
