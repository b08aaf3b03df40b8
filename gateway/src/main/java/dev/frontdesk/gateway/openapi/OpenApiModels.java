package dev.frontdesk.gateway.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.describe.ServiceDescription;
import dev.frontdesk.kit.resource.Catalog;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Turns what catalogs say about themselves into OpenAPI models. */
public final class OpenApiModels {
  private OpenApiModels() {}

  /** The parts that all services refer to, and those of the gateway's own catalog. */
  public static OpenAPI ofGateway(Catalog catalog) {
    ObjectNode api = shared();
    add(api, ServiceDescription.of(catalog), path -> path);
    return parse(api);
  }

  static ObjectNode shared() {
    try (InputStream source =
        requireNonNull(OpenApiModels.class.getResourceAsStream("/openapi-shared.json"))) {
      return (ObjectNode) Json.parse(new String(source.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the schemas and paths of one {@link ServiceDescription}. */
  static void add(ObjectNode api, JsonNode description, UnaryOperator<String> publicPath) {
    description
        .path(ServiceDescription.SCHEMAS)
        .forEachEntry(api.withObject("/components/schemas")::set);
    description
        .path(ServiceDescription.PATHS)
        .forEachEntry(
            (path, item) -> api.withObjectProperty("paths").set(publicPath.apply(path), item));
  }

  static OpenAPI parse(ObjectNode api) {
    return SmallRyeOpenAPI.builder()
        .enableModelReader(false)
        .enableAnnotationScan(false)
        .enableStandardStaticFiles(false)
        .enableStandardFilter(false)
        .defaultRequiredProperties(false)
        .withCustomStaticFile(() -> new ByteArrayInputStream(Json.bytes(api)))
        .build()
        .model();
  }
}
