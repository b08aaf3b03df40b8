package dev.frontdesk.acceptance.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(StandaloneSuite.TAG)
class UpOptionsTest {
  @Test
  void upSeedsTheDemoUnderAnyLimitAndShufflesAndKeepsTheOperatorsMounts() throws IOException {
    Path data = OwnerOnlyFiles.folder(Frontdesk.newFolder("options"));
    Path table = data.resolve("routes.json");
    Files.writeString(
        table,
        """
        {"services": {"scheduling": {"mount": "/rotas", "formerMounts": ["/scheduling"], "upstreams": []}}}
        """);

    try (Command up =
        Command.start(
            Map.of(),
            "up",
            "--port",
            "0",
            "--data",
            data.toString(),
            "--shuffle-urls",
            "--rate-limit",
            "4")) {
      URI url = up.awaitReady();

      RawAnswer home = RawRequest.to(url).send();
      URI doctors = URI.create(home.document().link("doctors").orElseThrow().href());
      assertThat(home.header("RateLimit-Policy")).contains("q=4;");
      assertThat(doctors.getPath()).matches("/x\\p{XDigit}{12}/doctors");
      assertThat(FrontdeskClient.at(url).get(doctors).json().findValuesAsText("reference"))
          .contains("jane");
      assertThat(RawRequest.to(url.resolve("/rotas/doctors")).send().status()).isEqualTo(410);
      assertThat(Json.parse(Files.readString(table)).at("/services/scheduling/mount").asText())
          .isEqualTo("/rotas");
    }
  }
}
