package dev.frontdesk.acceptance.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Edits the shared system's route table, as an operator would, and puts it back after each test.
 */
public final class RouteChanges implements AfterEachCallback {
  private ObjectNode original;

  /** Returns once the gateway goes by the changed table. */
  public void apply(Consumer<ObjectNode> change) {
    ObjectNode table = Frontdesk.system().routes().read();
    if (original == null) {
      original = table.deepCopy();
    }
    change.accept(table);
    Frontdesk.system().routes().apply(table);
  }

  /** Gives every service a new mount below the prefix, and lists its old one as former. */
  public void moveAllBelow(String prefix) {
    apply(
        table ->
            table
                .path("services")
                .forEach(
                    route -> {
                      route.withArrayProperty("formerMounts").add(route.get("mount"));
                      ((ObjectNode) route).put("mount", prefix + route.get("mount").asText());
                    }));
  }

  public void upstreams(Service service, ObjectNode... upstreams) {
    apply(table -> route(table, service).putArray("upstreams").addAll(List.of(upstreams)));
  }

  public static ObjectNode route(ObjectNode table, Service service) {
    return table.withObjectProperty("services").withObjectProperty(service.id());
  }

  public static ObjectNode upstream(URI url, String variant, int weight) {
    return Json.object().put("url", url.toString()).put("variant", variant).put("weight", weight);
  }

  /** The sum, over a service's processes, of the metric's series that have all of these labels. */
  public static double metric(Service service, String name, String... labels) {
    return Frontdesk.system().replicas(service).stream()
        .map(Replica::managementUrl)
        .flatMap(
            url ->
                RawRequest.to(url.resolve("/q/metrics")).accept("text/plain").send().body().lines())
        .filter(line -> line.startsWith(name) && Stream.of(labels).allMatch(line::contains))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  public void undo() {
    if (original != null) {
      Frontdesk.system().routes().apply(original);
      original = null;
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    undo();
  }
}
