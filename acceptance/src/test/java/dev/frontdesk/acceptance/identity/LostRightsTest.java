package dev.frontdesk.acceptance.identity;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What outlives a token does not outlive the right that made it. */
class LostRightsTest {
  private static final Map<String, String> WEBHOOK =
      Map.of("url", "http://127.0.0.1:9/hook", "eventTypes", "patient.erased");

  private final TestClinic clinic = TestClinic.open();

  @Test
  void aDismissedAdminMakesNothingThatLastsAndWhatItMadeEnds() {
    Resource doctor = clinic.doctor("09:00", "17:00");
    TestAccount dismissed = TestAccount.withRole(clinic.resource(), "admin");
    Resource calendars = dismissed.client().get(doctor.url()).follow("calendar-subscriptions");
    Resource webhooks = dismissed.client().home().follow("webhooks");
    Resource patient = dismissed.client().get(clinic.patient().url());
    Resource patients = dismissed.client().home().follow("patients");
    Resource calendar = calendars.submit("create");
    Resource invitation = patient.submit("invite");
    Resource webhook = webhooks.submit("create", WEBHOOK);
    Resource colleagues = clinic.staff().get(calendars.url()).submit("create");
    String remaining = clinic.account("admin").email();

    accountOf(dismissed, clinic.admin()).submit("revoke-role");

    String duplicate = clinic.patient().id();
    assertThat(
            List.of(
                status(calendars, "create", Map.of(), dismissed),
                status(patient, "invite", Map.of(), dismissed),
                status(patient.reload(), "merge", Map.of("duplicate", duplicate), dismissed),
                status(patient, "erase", Map.of(), dismissed),
                status(patient, "update", Map.of("email", "private@example.org"), dismissed),
                status(
                    patient, "update", Map.of("email", List.of("private@example.org")), dismissed),
                status(patient, "update", Map.of("reference", "P100"), dismissed),
                status(
                    patients,
                    "create",
                    Map.of("name", "A Twin", "email", "private@example.org"),
                    dismissed),
                RawRequest.submitting(patients.form("import"), "name\nA Twin\n")
                    .as(dismissed.client())
                    .send()
                    .status(),
                status(webhook, "remove", Map.of(), dismissed),
                status(webhooks, "create", WEBHOOK, dismissed),
                status(webhook, "update", WEBHOOK, dismissed),
                status(webhook, "rotate-secret", Map.of(), dismissed)))
        .containsOnly(401);
    eventually(() -> assertThat(statusOf(calendar)).isEqualTo(404));
    eventually(
        () ->
            assertThat(RawRequest.to(invitation.url()).as(clinic.staff()).send().status())
                .isEqualTo(404));
    assertThat(statusOf(colleagues)).isEqualTo(200);
    assertThat(MailFolder.first(remaining, "Check a webhook")).contains(webhook.url().toString());
    Resource kept = clinic.admin().get(webhook.url());
    assertThat(List.of(kept.text("active"), kept.text("makerLeft"))).containsOnly("true");
  }

  @Test
  void aNewPasswordEndsTheUrlThatAnAppMade() {
    TestAccount person = TestAccount.register();
    Resource calendars = calendarsOf(person, OAuthClient.of(clinic, Map.of()).onBehalfOf(person));
    Resource calendar = calendars.submit("create");
    assertThat(statusOf(calendar)).isEqualTo(200);

    person
        .client()
        .home()
        .follow("my-account")
        .submit(
            "change-password",
            Map.of("currentPassword", person.password(), "newPassword", "another long password"));

    eventually(() -> assertThat(statusOf(calendar)).isEqualTo(404));
    assertThat(Refusals.of(() -> calendars.submit("create")).problem().type().status())
        .isEqualTo(401);
  }

  @Test
  void aRevokedKeyEndsTheUrlThatItMade() {
    TestAccount person = TestAccount.register();
    Resource calendars = calendarsOf(person, person.client());
    Resource key =
        person
            .client()
            .home()
            .follow("my-account")
            .follow("access-keys")
            .submit("create", Map.of("clinic", clinic.id()));
    RawRequest calendar =
        RawRequest.to(
                URI.create(
                    RawRequest.submitting(calendars.form("create"), Map.of())
                        .header("X-Access-Key", key.text("accessKey"))
                        .send()
                        .json()
                        .path("url")
                        .asText()))
            .accept("text/calendar");
    Resource inPerson = calendars.submit("create");
    assertThat(calendar.send().status()).isEqualTo(200);

    key.submit("revoke");

    eventually(() -> assertThat(calendar.send().status()).isEqualTo(404));
    assertThat(statusOf(inPerson)).isEqualTo(200);
  }

  @Test
  void theAdminsHearOfAWebhookWhoseKeyIsRevoked() {
    Resource key =
        clinic.admin().home().follow("my-account").follow("access-keys").submit("create");
    String webhook =
        RawRequest.submitting(clinic.admin().home().follow("webhooks").form("create"), WEBHOOK)
            .header("X-Access-Key", key.text("accessKey"))
            .send()
            .header("Location");
    String other = clinic.account("admin").email();

    key.submit("revoke");

    assertThat(MailFolder.first(other, "Check a webhook")).contains(webhook);
  }

  @Test
  void aRemovedClientsUrlsEndAndItsWebhooksAreSwitchedOffUntilAnAdminSaysOtherwise() {
    TestAccount person = TestAccount.register();
    OAuthClient app = OAuthClient.of(clinic, Map.of());
    Resource calendar = calendarsOf(person, app.onBehalfOf(person)).submit("create");
    Resource own = app.itself().home().follow("webhooks").submit("create", WEBHOOK);
    Resource forAnAdmin =
        app.onBehalfOf(clinic.account("admin")).home().follow("webhooks").submit("create", WEBHOOK);

    app.resource().submit("remove");

    eventually(() -> assertThat(statusOf(calendar)).isEqualTo(404));
    for (Resource webhook : List.of(own, forAnAdmin)) {
      eventually(
          () -> assertThat(clinic.admin().get(webhook.url()).text("active")).isEqualTo("false"));
    }
    assertThat(
            clinic.admin().get(own.url()).submit("update", Map.of("active", true)).text("active"))
        .isEqualTo("true");
  }

  @Test
  void anAdminCannotDeactivateAnAccountThatWorksElsewhere() {
    TestAccount moved = clinic.account("staff");
    Form deactivate = accountOf(moved, clinic.admin()).form("deactivate");
    Frontdesk.operator()
        .get(accountOf(moved, clinic.admin()).url())
        .submit("grant-role", Map.of("clinic", TestClinic.open().id(), "role", "staff"));
    accountOf(moved, clinic.admin()).submit("revoke-role");

    assertThat(
            RawRequest.to(URI.create(deactivate.target()))
                .method("POST")
                .as(clinic.admin())
                .send()
                .status())
        .isEqualTo(403);
    assertThat(accountOf(moved, clinic.admin()).text("active")).isEqualTo("true");
  }

  @Test
  void anAdminUndoesItsOwnDeactivationButNotTheOperators() {
    Resource account = accountOf(clinic.account("staff"), clinic.admin());
    account.submit("deactivate").submit("activate");
    Form activate = account.reload().submit("deactivate").form("activate");

    Frontdesk.operator().get(account.url()).submit("deactivate");

    assertThat(
            RawRequest.to(URI.create(activate.target()))
                .method("POST")
                .as(clinic.admin())
                .send()
                .status())
        .isEqualTo(403);
    assertThat(Frontdesk.operator().get(account.url()).submit("activate").text("active"))
        .isEqualTo("true");
    assertThat(account.reload().submit("deactivate").hasForm("activate")).isTrue();
  }

  private Resource calendarsOf(TestAccount person, FrontdeskClient through) {
    Resource record = person.client().get(clinic.patient().submit("invite").url()).submit("accept");
    return through.get(record.url()).follow("calendar-subscriptions");
  }

  private static Resource accountOf(TestAccount person, FrontdeskClient seenBy) {
    return seenBy
        .home()
        .follow("accounts")
        .items()
        .filter(account -> account.text("username").equals(person.username()))
        .findFirst()
        .orElseThrow();
  }

  private static int status(Resource at, String form, Map<String, ?> values, TestAccount as) {
    return RawRequest.submitting(at.form(form), values).as(as.client()).send().status();
  }

  private static int statusOf(Resource subscription) {
    return RawRequest.to(URI.create(subscription.text("url")))
        .accept("text/calendar")
        .send()
        .status();
  }
}
