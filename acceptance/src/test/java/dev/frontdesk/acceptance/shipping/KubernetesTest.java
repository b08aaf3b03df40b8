package dev.frontdesk.acceptance.shipping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Service;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The rendered overlays, against the settings and the ports that the services really have. */
@Tag("interop")
class KubernetesTest {
  private static final Manifests LOCAL = Manifests.overlay("local");
  private static final Manifests PRODUCTION = Manifests.overlay("production");

  /** For the superuser, replication, backups and a person with psql. */
  private static final int SPARE_CONNECTIONS = 20;

  private static final int FLYWAY_CONNECTIONS = 2;

  static Stream<Manifests> overlays() {
    return Stream.of(LOCAL, PRODUCTION);
  }

  static Stream<Arguments> services() {
    return overlays()
        .flatMap(
            overlay -> Stream.of(Service.values()).map(service -> Arguments.of(overlay, service)));
  }

  @Test
  void aMisspelledFieldIsRefused() {
    assertThatThrownBy(
            () ->
                Manifests.read(
                    "slip", "{apiVersion: apps/v1, kind: Deployment, spec: {replica: 2}}"))
        .hasMessageContaining("Unrecognized field \"replica\"");
  }

  @ParameterizedTest
  @MethodSource("services")
  void everyRequiredVariableIsSetAndNoneIsUnknown(Manifests overlay, Service service)
      throws IOException {
    Set<String> known = RealSettings.ofQuarkus(service);
    // The settings' ConfigMap goes to all four.
    Stream.of(Service.values()).forEach(any -> known.addAll(RealSettings.own(any).keySet()));
    Map<String, Boolean> own = RealSettings.own(service);

    assertThat(overlay.environment(service).keySet())
        .isSubsetOf(known)
        .contains("FRONTDESK_SECRET")
        .containsAll(own.keySet().stream().filter(own::get).toList());
    assertThat(overlay.environment(service).containsKey("QUARKUS_DATASOURCE_JDBC_URL"))
        .isEqualTo(Service.MOUNTED.contains(service));
  }

  @ParameterizedTest
  @MethodSource("services")
  void portsAndProbesAreTheRealOnes(Manifests overlay, Service service) throws IOException {
    Container container = overlay.container(service);
    assertThat(
            container.getPorts().stream()
                .collect(
                    Collectors.toMap(
                        ContainerPort::getName, port -> port.getContainerPort().toString())))
        .isEqualTo(
            Map.of(
                "http",
                RealSettings.shared("quarkus.http.port"),
                "management",
                RealSettings.shared("quarkus.management.port")));
    assertThat(
            overlay.of(io.fabric8.kubernetes.api.model.Service.class, service).getSpec().getPorts())
        .singleElement()
        .satisfies(port -> assertThat(port.getTargetPort().getStrVal()).isEqualTo("http"));

    for (Probe probe :
        List.of(
            container.getStartupProbe(),
            container.getReadinessProbe(),
            container.getLivenessProbe())) {
      assertThat(probe.getHttpGet().getPort().getStrVal()).isEqualTo("management");
      URI real =
          Frontdesk.system()
              .replicas(service)
              .get(0)
              .managementUrl()
              .resolve(probe.getHttpGet().getPath());
      assertThat(RawRequest.to(real).send().json().path("status").asText()).isEqualTo("UP");
    }
  }

  @ParameterizedTest
  @MethodSource("services")
  void aServiceSurvivesANodeAndRunsRestricted(Manifests overlay, Service service)
      throws IOException {
    Deployment deployment = overlay.of(Deployment.class, service);
    PodSpec pod = deployment.getSpec().getTemplate().getSpec();
    Container container = overlay.container(service);
    LabelSelector own = deployment.getSpec().getSelector();

    assertThat(own.getMatchLabels()).containsValue(service.id());
    assertThat(deployment.getSpec().getReplicas()).as("left to the autoscaler").isNull();
    assertThat(overlay.of(HorizontalPodAutoscaler.class, service).getSpec())
        .matches(scaling -> scaling.getMinReplicas() > 1)
        .matches(
            scaling ->
                scaling.getScaleTargetRef().getName().equals(deployment.getMetadata().getName()));
    assertThat(overlay.of(PodDisruptionBudget.class, service).getSpec().getSelector())
        .isEqualTo(own);
    assertThat(pod.getTopologySpreadConstraints())
        .isNotEmpty()
        .allMatch(spread -> spread.getLabelSelector().equals(own));
    assertThat(pod.getTerminationGracePeriodSeconds())
        .isGreaterThan(
            seconds(overlay.environment(service).get("QUARKUS_SHUTDOWN_DELAY"))
                + seconds(RealSettings.shared("quarkus.shutdown.timeout")));
    assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
    assertThat(container.getSecurityContext().getReadOnlyRootFilesystem()).isTrue();
    assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
    assertThat(container.getResources().getLimits()).containsKey("memory");
    assertThat(container.getImage()).endsWith("frontdesk-" + service.id() + ":jvm");
  }

  @ParameterizedTest
  @MethodSource("overlays")
  void theScriptMakesEverySecretThatIsNamedAndNoneIsCommitted(Manifests overlay) {
    Map<String, String> made = secrets();
    Stream<String> keys =
        overlay.tree().findParents("key").stream()
            .filter(reference -> reference.has("name"))
            .map(
                reference ->
                    reference.path("name").asText() + "/" + reference.path("key").asText());
    Stream<String> roles =
        overlay.tree().findValues("passwordSecret").stream()
            .map(secret -> secret.path("name").asText() + "/password");

    assertThat(Stream.concat(keys, roles))
        .contains("frontdesk-first-operator/password")
        .isSubsetOf(made.keySet());
    assertThat(overlay.of(Secret.class)).isEmpty();
    assertThat(made.get("frontdesk-booking/secret"))
        .hasSizeGreaterThanOrEqualTo(32)
        .isNotEqualTo(secrets().get("frontdesk-booking/secret"));
  }

  @ParameterizedTest
  @MethodSource("overlays")
  void theServicesFindAndKnowEachOther(Manifests overlay) throws IOException {
    JsonNode routes =
        Json.parse(overlay.named(ConfigMap.class, "frontdesk-routes").getData().get("routes.json"));
    for (Service service : Service.MOUNTED) {
      assertThat(routes.at("/services/" + service.id() + "/upstreams/0/url").asText())
          .isEqualTo(url(overlay, service));
      assertThat(overlay.environment(service))
          .containsEntry("FRONTDESK_GATEWAY_URL", url(overlay, Service.GATEWAY));
    }
    for (Service peer : List.of(Service.GATEWAY, Service.SCHEDULING, Service.BOOKING)) {
      assertThat(overlay.environment(Service.IDENTITY))
          .containsEntry(
              "FRONTDESK_IDENTITY_" + peer.name() + "_SECRET",
              overlay.environment(peer).get("FRONTDESK_CLIENT_SECRET"));
    }
  }

  @ParameterizedTest
  @MethodSource("overlays")
  void onlyTheGatewaysOwnPortIsOpenToAnyone(Manifests overlay) {
    List<NetworkPolicy> policies = overlay.of(NetworkPolicy.class);
    assertThat(policies)
        .anyMatch(
            policy ->
                policy.getSpec().getPodSelector().equals(new LabelSelector())
                    && policy.getSpec().getIngress().isEmpty());
    assertThat(policies)
        .filteredOn(
            policy ->
                policy.getSpec().getIngress().stream().anyMatch(rule -> rule.getFrom().isEmpty()))
        .filteredOn(policy -> !ProductionOverlayTest.selectsTheSolver(policy))
        .singleElement()
        .satisfies(
            open -> {
              assertThat(open.getSpec().getPodSelector().getMatchLabels()).containsValue("gateway");
              assertThat(open.getSpec().getIngress().get(0).getPorts())
                  .map(port -> port.getPort().getStrVal())
                  .containsExactly("http");
            });
  }

  @ParameterizedTest
  @MethodSource("overlays")
  void thePoolsFitTheDatabaseAtFullScaleDuringARollout(Manifests overlay) throws IOException {
    int each =
        Integer.parseInt(RealSettings.shared("%database.quarkus.datasource.jdbc.max-size"))
            + FLYWAY_CONNECTIONS;
    // During a rollout, one replica is starting and one is draining.
    int replicas =
        Service.MOUNTED.stream()
            .mapToInt(
                service ->
                    overlay.of(HorizontalPodAutoscaler.class, service).getSpec().getMaxReplicas()
                        + 2)
            .sum();
    Matcher allowed =
        Pattern.compile("max_connections\\W+(\\d+)").matcher(overlay.tree().toString());

    assertThat(allowed.find()).isTrue();
    assertThat(replicas * each + SPARE_CONNECTIONS)
        .isLessThanOrEqualTo(Integer.parseInt(allowed.group(1)));
  }

  /** The control plane of a two-core cluster asks for most of the other core. */
  @Test
  void theLocalOverlayAsksForLessThanOneCoreAtFullScale() {
    double cores = 0;
    for (Service service : Service.values()) {
      Quantity each = LOCAL.container(service).getResources().getRequests().get("cpu");
      int replicas = LOCAL.of(HorizontalPodAutoscaler.class, service).getSpec().getMaxReplicas();
      // A rollout starts one more.
      cores += each.getNumericalAmount().doubleValue() * (replicas + 1);
    }

    assertThat(cores).isPositive().isLessThan(1);
  }

  private static Map<String, String> secrets() {
    String yaml =
        Built.output(
            "env", "BACKUP_ACCESS_KEY_ID=id", "BACKUP_SECRET_ACCESS_KEY=key", "k8s/secrets.sh");
    Map<String, String> values = new HashMap<>();
    for (Secret secret : Manifests.read("secrets", yaml).of(Secret.class)) {
      secret
          .getData()
          .forEach(
              (key, value) ->
                  values.put(
                      secret.getMetadata().getName() + "/" + key,
                      new String(Base64.getDecoder().decode(value), UTF_8)));
    }
    return values;
  }

  private static String url(Manifests overlay, Service service) {
    return "http://frontdesk-"
        + service.id()
        + ":"
        + overlay
            .of(io.fabric8.kubernetes.api.model.Service.class, service)
            .getSpec()
            .getPorts()
            .get(0)
            .getPort();
  }

  private static long seconds(String duration) {
    return Duration.parse("PT" + duration).toSeconds();
  }
}
