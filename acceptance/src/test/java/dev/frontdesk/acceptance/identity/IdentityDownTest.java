package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IdentityDownTest {
  @Test
  void peopleWhoAreSignedInKeepBookingAndNothingIsLost() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource patient = clinic.patient();
    OAuthClient cli = OAuthClient.commandLine();
    RawAnswer tokens = cli.signIn(clinic.account("staff"));
    // No service has seen this token, so each must check its signature.
    FrontdeskClient staff = OAuthClient.bearer(tokens);
    String key =
        clinic
            .staff()
            .home()
            .follow("my-account")
            .follow("access-keys")
            .submit("create")
            .text("accessKey");
    ChildProcess identity = Frontdesk.system().replicas(Service.IDENTITY).get(0).process();

    identity.kill();
    try {
      assertThat(
              staff
                  .home()
                  .follow("start-booking")
                  .submit(Question.FORM, clinic.answers(patient, doctor, clinic.at("10:00")))
                  .status())
          .isEqualTo(201);
      assertThat(
              staff
                  .home()
                  .follow("patients")
                  .submit("create", Map.of("name", "Nora New", "email", "nora@example.org"))
                  .status())
          .isEqualTo(201);
      assertThat(staff.get(doctor.url()).follow("schedule").hasForm("add-shift")).isTrue();
      assertThat(RawRequest.to(patient.url()).header("X-Access-Key", key).send().status())
          .isEqualTo(503);
    } finally {
      identity.start();
      TestClinic.eventually(() -> assertThat(staff.home().hasLink("my-account")).isTrue());
    }

    assertThat(staff.home().follow("my-account").status()).isEqualTo(200);
    assertThat(cli.refresh(OAuthClient.refreshToken(tokens)).send().status()).isEqualTo(200);
  }
}
