package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GrantTest {
  private final TestClinic clinic = TestClinic.open();
  private final OAuthClient app = OAuthClient.of(clinic, Map.of("name", "Diary app"));
  private final TestAccount admin = clinic.account("admin");

  @Test
  void revokingAnAppEndsAllThatItMadeForThatPersonAndNothingElse() {
    URI patient = clinic.patient().url();
    RawAnswer phone = app.signIn(admin);
    RawAnswer tablet = app.signIn(admin);
    String code = app.code(admin);
    RawAnswer colleagues = app.signIn(clinic.account("staff"));
    FrontdeskClient acting = OAuthClient.bearer(phone);
    RawRequest byApp = calendar(acting, patient);
    RawRequest own = calendar(admin.client(), patient);
    RawRequest byColleague = calendar(OAuthClient.bearer(colleagues), patient);
    URI webhook =
        acting
            .home()
            .follow("webhooks")
            .submit(
                "create",
                Map.of("url", Frontdesk.url() + "/no-receiver", "eventTypes", "waitlist.left"))
            .url();
    List<Resource> grants = grants(admin.client());
    assertThat(grants).extracting(grant -> grant.text("name")).containsExactly("Diary app");
    assertThat(acting.home().follow("my-account").hasLink("grants")).isFalse();

    grants.get(0).submit("revoke");

    assertThat(grants(admin.client())).isEmpty();
    assertThat(
            List.of(
                app.refresh(OAuthClient.refreshToken(phone)),
                app.refresh(OAuthClient.refreshToken(tablet)),
                app.redeem(code, Map.of())))
        .allSatisfy(
            request ->
                assertThat(OAuthClient.error(request.send())).isEqualTo("400 invalid_grant"));
    assertThat(Refusals.of(() -> calendar(acting, patient)).status()).isEqualTo(401);
    // Allowing it again at once does not bring the old things back.
    app.signIn(admin);
    TestClinic.eventually(() -> assertThat(byApp.send().status()).isEqualTo(404));
    TestClinic.eventually(
        () -> assertThat(admin.client().get(webhook).text("active")).isEqualTo("false"));
    assertThat(List.of(own, byColleague, app.refresh(OAuthClient.refreshToken(colleagues))))
        .allSatisfy(request -> assertThat(request.send().status()).isEqualTo(200));
  }

  @Test
  void theListDropsWhatANewPasswordOrTheClientsRemovalHasEnded() {
    TestAccount person = TestAccount.register();
    OAuthClient removed = OAuthClient.of(clinic, Map.of());
    app.signIn(person);
    removed.signIn(person);

    removed.resource().submit("remove");
    assertThat(grants(person.client())).hasSize(1);

    person
        .client()
        .home()
        .follow("my-account")
        .submit(
            "change-password",
            Map.of("currentPassword", person.password(), "newPassword", "a whole new password"));
    assertThat(grants(person.client())).isEmpty();
  }

  @Test
  void aPatientSeesInTheLogWhatTheirAppHasRead() {
    TestAccount person = TestAccount.register();
    Resource record = person.client().get(clinic.patient().submit("invite").url()).submit("accept");

    app.onBehalfOf(person).get(record.url());

    TestClinic.eventually(
        () ->
            assertThat(record.follow("access-log").json().findValuesAsText("clientName"))
                .contains("Diary app"));
  }

  private static List<Resource> grants(FrontdeskClient person) {
    return person.home().follow("my-account").follow("grants").items().toList();
  }

  private static RawRequest calendar(FrontdeskClient maker, URI patient) {
    return RawRequest.to(
        URI.create(
            maker.get(patient).follow("calendar-subscriptions").submit("create").text("url")));
  }
}
