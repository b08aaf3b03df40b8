package dev.frontdesk.acceptance.events;

import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class StandardWebhooksTest {
  @Test
  void theReferenceLibraryVerifiesADelivery() throws Exception {
    TestClinic clinic = TestClinic.open();
    Resource patient = clinic.patient();

    NodeTests.run(
        "standard-webhooks.test.js",
        Map.of(
            "FRONTDESK_TOKEN",
            clinic.admin().accessToken().orElseThrow(),
            "PATIENT_URL",
            patient.url().toString()));
  }
}
