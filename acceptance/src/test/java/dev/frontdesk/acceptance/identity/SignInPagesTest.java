package dev.frontdesk.acceptance.identity;

import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class SignInPagesTest {
  @Test
  void thePagesWorkInChromium() throws Exception {
    TestAccount person = TestAccount.register();
    URI start = OAuthClient.of(TestClinic.open(), Map.of()).authorizationUrl(Map.of());

    NodeTests.run(
        "sign-in-pages.test.js",
        Map.of(
            "AUTHORIZATION_URL",
            start.toString(),
            "USERNAME",
            person.username(),
            "PASSWORD",
            person.password()));
  }
}
