package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import java.net.URI;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaffInvitationTest {
  private static final TestClinic CLINIC = TestClinic.open();
  private static final String PASSWORD = "only the person knows";

  private final String address = Frontdesk.unique("invited") + "@example.org";

  @Test
  void thePersonChoosesThePasswordAndTheLinkWorksOnce() {
    Resource made = invite(CLINIC.admin(), address);
    URI link = link(address);
    Form accept = Frontdesk.anonymous().get(link).form("accept");

    assertThat(made.json().toString())
        .doesNotContain(link.getPath().substring(link.getPath().lastIndexOf('/') + 1));
    assertThat(RawRequest.submitting(accept, Map.of("password", "short")).send().status())
        .isEqualTo(422);
    assertThat(
            RawRequest.submitting(accept, Map.of("username", "operator", "password", PASSWORD))
                .send()
                .code())
        .isEqualTo("already-exists");
    assertThat(
            RawRequest.atOnce(
                Collections.nCopies(
                    3, RawRequest.submitting(accept, Map.of("password", PASSWORD)))))
        .extracting(RawAnswer::status)
        .containsExactlyInAnyOrder(200, 410, 410);

    Resource account = Frontdesk.anonymous().signIn(address, PASSWORD).home().follow("my-account");
    assertThat(account.text("emailVerified")).isEqualTo("true");
    assertThat(account.json().at("/memberships/0/clinic").asText()).isEqualTo(CLINIC.id());
    assertThat(CLINIC.admin().get(account.url()).hasForm("deactivate")).isTrue();
  }

  @Test
  void anAccountThatHasTheAddressTakesTheRoleOnlyAfterSigningIn() {
    TestAccount person = TestAccount.register();
    invite(CLINIC.admin(), person.email().toUpperCase(Locale.ROOT));
    URI link = link(person.email().toUpperCase(Locale.ROOT));
    Resource offer = person.client().get(link);

    assertThat(Frontdesk.anonymous().get(link).document().forms()).isEmpty();
    assertThat(
            RawRequest.submitting(offer.form("join"), Map.of()).as(CLINIC.staff()).send().status())
        .isEqualTo(403);
    offer.submit("join");

    Resource account =
        Frontdesk.anonymous()
            .signIn(person.username(), person.password())
            .home()
            .follow("my-account");
    assertThat(account.json().at("/memberships/0/role").asText()).isEqualTo("staff");
    assertThat(CLINIC.admin().get(account.url()).hasForm("deactivate")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"withdrawn", "replaced", "maker left"})
  void itEnds(String how) {
    TestAccount maker = TestAccount.withRole(CLINIC.resource(), "admin");
    Resource made = invite(maker.client(), address);
    URI link = link(address);

    switch (how) {
      case "withdrawn" -> made.submit("withdraw");
      case "replaced" -> invite(maker.client(), address);
      default ->
          CLINIC
              .admin()
              .get(maker.client().home().follow("my-account").url())
              .submit("revoke-role");
    }

    assertThat(RawRequest.to(link).send().code()).isEqualTo("link-expired");
  }

  @Test
  void aMailboxGetsFiveADayAndAnAdminMakesNoOperator() {
    for (int number = 0; number < 5; number++) {
      invite(CLINIC.admin(), address.replace("@", "+" + number + "@"));
    }

    assertThat(Refusals.of(() -> invite(CLINIC.admin(), address)).status()).isEqualTo(409);
    assertThat(
            RawRequest.submitting(
                    CLINIC.admin().home().follow("accounts").form("invite"),
                    Map.of("email", "o@example.org", "name", "O", "role", "operator"))
                .as(CLINIC.admin())
                .send()
                .status())
        .isEqualTo(422);
  }

  static Resource invite(FrontdeskClient admin, String address) {
    return admin
        .home()
        .follow("accounts")
        .submit("invite", Map.of("email", address, "name", "Ines Invited", "role", "staff"));
  }

  static URI link(String address) {
    return MailFolder.link(address, "Your invitation");
  }
}
