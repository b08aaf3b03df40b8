package dev.frontdesk.acceptance.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.hypermedia.Json;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The short forms of {@code drill} and {@code bench}. Neither is judged by how long anything took.
 */
@Tag(StandaloneSuite.TAG)
class TrialsTest {
  @Test
  void thePromisesHoldThroughTheDrills() {
    Command drill = Command.run(Map.of(), "drill", "--short");

    assertThat(drill.exitCode()).as("%s", drill).isZero();
    assertThat(drill.out())
        .contains(
            "kill-booking",
            "kill-gateway",
            "kill-postgres",
            "scheduling-down",
            "failover",
            "All drills passed")
        .containsPattern("rolling-restart .* 0 requests failed");
  }

  @Test
  void theBenchmarkGivesEveryRatio() throws IOException {
    Command bench = Command.run(Map.of(), "bench", "--short", "--json");

    assertThat(bench.exitCode()).as("%s", bench).isZero();
    JsonNode report = Json.parse(bench.out());
    assertThat(report.path("ratios").properties())
        .allMatch(ratio -> ratio.getValue().isNumber())
        .map(Map.Entry::getKey)
        .containsExactly(
            "bookings", "slots", "tokens", "gateway", "growth", "rush", "log", "day", "neighbour");
    assertThat(report.path("deadlocks").asInt(-1)).isZero();
  }
}
