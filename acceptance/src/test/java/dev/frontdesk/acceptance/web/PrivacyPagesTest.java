package dev.frontdesk.acceptance.web;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestClinic;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Second factor, single sign-on and idle sessions in Chromium. The journeys are in {@code
 * privacy.test.js}.
 */
@Tag("interop")
class PrivacyPagesTest {
  @Test
  void staffSignInAsTheirClinicsAsk() throws IOException, InterruptedException {
    TestClinic withProvider = TestClinic.open();
    TestClinic strict = TestClinic.open();
    TestClinic impatient = TestClinic.open(Map.of("idleMinutes", 1), Map.of());
    impatient.doctor("00:00", "23:30");
    NodeTests.run(
        "privacy.test.js",
        Map.of(
            "CLINIC_NAME", withProvider.resource().text("name"),
            "PATIENT_URL", withProvider.patient(Map.of("name", "Paula Private")).url().toString(),
            "ADMIN", withProvider.account("admin").username(),
            "STRICT_ADMIN", strict.account("admin").username(),
            "IDLE_STAFF", impatient.account("staff").username(),
            "PASSWORD", strict.account("admin").password(),
            "RUN", Frontdesk.unique("run"),
            "MAIL", Frontdesk.system().mailFolder().orElseThrow().toString()));
  }
}
