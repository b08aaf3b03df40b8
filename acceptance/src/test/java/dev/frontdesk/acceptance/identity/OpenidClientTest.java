package dev.frontdesk.acceptance.identity;

import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class OpenidClientTest {
  @Test
  void openidClientCompletesEveryFlowUnmodified() throws Exception {
    OAuthClient client = OAuthClient.of(TestClinic.open(), Map.of());
    TestAccount person = TestAccount.register();

    NodeTests.run(
        "openid-client.test.js",
        Map.of(
            "CLIENT_ID",
            client.id(),
            "CLIENT_SECRET",
            client.secret(),
            "USERNAME",
            person.username(),
            "PASSWORD",
            person.password()));
  }
}
