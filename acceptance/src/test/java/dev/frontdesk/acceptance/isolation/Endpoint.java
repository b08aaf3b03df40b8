package dev.frontdesk.acceptance.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** One operation of the served OpenAPI document. */
record Endpoint(String method, String path, JsonNode operation) {
  private static final String CSV = "text/csv";
  private static final String IMAGE = "application/octet-stream";

  static Map<String, Endpoint> served() {
    Map<String, Endpoint> all = new TreeMap<>();
    Frontdesk.anonymous()
        .home()
        .follow("service-desc")
        .json()
        .required("paths")
        .forEachEntry(
            (path, item) ->
                item.forEachEntry(
                    (method, operation) ->
                        assertThat(
                                all.put(
                                    operation.required("operationId").asText(),
                                    new Endpoint(method.toUpperCase(Locale.ROOT), path, operation)))
                            .as("another operation with the id of %s", path)
                            .isNull()));
    return all;
  }

  boolean reads() {
    return method.equals("GET");
  }

  boolean takesAFile() {
    return operation.path("requestBody").path("content").has(CSV);
  }

  /** A subject with spaces fills several variables, in order. */
  String url(String subject) {
    String filled = path;
    for (String part : subject.split(" ", -1)) {
      filled = filled.replaceFirst("\\{\\w+}", part);
    }
    return Frontdesk.url() + filled;
  }

  List<String> queryParameters() {
    return operation
        .path("parameters")
        .valueStream()
        .filter(each -> each.path("in").asText().equals("query"))
        .map(each -> each.path("name").asText())
        .toList();
  }

  /**
   * The request through the gateway, and straight to the service. A write is made to fail after its
   * guard.
   */
  Map<String, RawRequest> requests(String url) {
    Service service =
        Service.valueOf(operation.path("tags").path(0).asText().toUpperCase(Locale.ROOT));
    Map<String, RawRequest> requests = new TreeMap<>(Map.of("through the gateway", request(url)));
    if (service != Service.GATEWAY) {
      requests.put("straight", request(url).on(Frontdesk.system().replicas(service).get(0)));
    }
    return requests;
  }

  private RawRequest request(String url) {
    RawRequest request = RawRequest.to(URI.create(url));
    if (reads()) {
      return request;
    }
    if (operation.path("requestBody").path("content").has(IMAGE)) {
      return request.body(method, IMAGE, "No image".getBytes(UTF_8));
    }
    if (takesAFile()) {
      return RawRequest.to(URI.create(url + "?clinic=" + new UUID(0, 0)))
          .body(method, CSV, "name\nNever Imported\n".getBytes(UTF_8));
    }
    ObjectNode body = Json.object();
    operation
        .path("requestBody")
        .path("content")
        .path(Form.JSON)
        .path("schema")
        .path("properties")
        .fieldNames()
        .forEachRemaining(body::putObject);
    // Where the version is checked, it alone stops the write.
    if (body.has("version")) {
      body.removeAll();
    }
    return request.body(method, Form.JSON, Json.bytes(body.put("version", "999999")));
  }
}
