package dev.frontdesk.acceptance.assistants;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.demo.Demo;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The official TypeScript client, with the guide's settings, at a system whose URLs and tokens last
 * only seconds.
 */
@Tag("interop")
@Tag(StandaloneSuite.TAG)
class OfficialClientTest {

  @Test
  void itBooksMovesAndCancelsWhileUrlsMoveAndTokensExpire(@TempDir Path settings) throws Exception {
    Path data = Frontdesk.newFolder("assistant");
    try (Command up =
        Command.start(
            Map.of("FRONTDESK_IDENTITY_TOKEN_LIFE", "10s"),
            "up",
            "--port",
            "0",
            "--data",
            data.toString(),
            "--shuffle-urls")) {
      URI url = up.awaitReady();
      Resource home = FrontdeskClient.at(url).signIn("admin", Demo.PASSWORD).home();
      Resource clinic = home.follow("clinics").items().findFirst().orElseThrow();
      clinic
          .follow("questions")
          .submit(
              "create",
              Map.of(
                  "key",
                  "interpreter",
                  "prompt",
                  "Do you need an interpreter?",
                  "kind",
                  "yes-no",
                  "expected",
                  true));
      Map<String, String> environment =
          Map.of(
              "FRONTDESK_URL",
              url.toString(),
              "FRONTDESK_PASSWORD",
              Demo.PASSWORD,
              "FRONTDESK_NO_BUILD",
              "true",
              "XDG_CONFIG_HOME",
              settings.toString());
      assertThat(Command.run(environment, "login", "--username", "mary.doe").exitCode()).isZero();
      Path table = data.resolve("routes.json");
      Files.writeString(
          table,
          ((ObjectNode) Json.parse(Files.readString(table))).put("shuffleSeconds", 5).toString());

      NodeTests.run("mcp-client.test.js", environment);
    }
  }
}
