package dev.frontdesk.acceptance.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Service;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What only the production overlays have. */
@Tag("interop")
class ProductionOverlayTest {
  private static final Manifests PRODUCTION = Manifests.overlay("production");
  private static final Manifests NATIVE = Manifests.overlay("production-native");
  private static final String SOLVER = "acme.cert-manager.io/http01-solver";

  @Test
  void productionHasTlsAndAReplicatedDatabaseWithBackups() {
    Ingress ingress = PRODUCTION.named(Ingress.class, "frontdesk");
    String host = ingress.getSpec().getRules().get(0).getHost();
    assertThat(ingress.getSpec().getTls().get(0).getHosts()).containsExactly(host);
    assertThat(PRODUCTION.environment(Service.GATEWAY))
        .containsEntry("FRONTDESK_PUBLIC_URL", "https://" + host);

    JsonNode all = PRODUCTION.tree();
    assertThat(all.findValue("instances").asInt()).isEqualTo(3);
    assertThat(all.findValue("synchronous").path("dataDurability").asText()).isEqualTo("required");
    assertThat(all.findValuesAsText("kind")).contains("ScheduledBackup", "ObjectStore");
    assertThat(
            all.findValuesAsText("owner").stream()
                .map(database -> "jdbc:postgresql://frontdesk-db-rw:5432/" + database))
        .containsExactlyInAnyOrderElementsOf(
            Service.MOUNTED.stream()
                .map(service -> PRODUCTION.environment(service).get("QUARKUS_DATASOURCE_JDBC_URL"))
                .toList());
  }

  @Test
  void theCertificateSolverCanBeReachedOnItsOnePort() {
    assertThat(PRODUCTION.of(NetworkPolicy.class))
        .filteredOn(ProductionOverlayTest::selectsTheSolver)
        .flatMap(policy -> policy.getSpec().getIngress())
        .singleElement()
        .satisfies(
            rule -> {
              assertThat(rule.getFrom()).isEmpty();
              assertThat(rule.getPorts())
                  .map(port -> port.getPort().getIntVal())
                  .containsExactly(8089);
            });
  }

  @Test
  void productionsDatabaseHasTheVersionAndTheLocaleThatTheTestsRunOn() {
    JsonNode all = PRODUCTION.tree();
    long major =
        Frontdesk.count(
            Service.BOOKING, "select current_setting('server_version_num')::int / 10000");

    assertThat(all.findPath("imageName").asText()).matches(".+/postgresql:" + major + "\\.\\d+-.+");
    assertThat(all.findPath("initdb"))
        .isEqualTo(
            Json.object()
                .put("encoding", "UTF8")
                .put("localeProvider", "builtin")
                .put("builtinLocale", "C.UTF-8"));
  }

  @Test
  void theNativeOverlayDiffersOnlyInItsImages() {
    assertThat(NATIVE.tree().toString())
        .isEqualTo(PRODUCTION.tree().toString().replace(":jvm\"", ":native\""))
        .contains("frontdesk-booking:native");
  }

  static boolean selectsTheSolver(NetworkPolicy policy) {
    return Map.of(SOLVER, "true").equals(policy.getSpec().getPodSelector().getMatchLabels());
  }
}
