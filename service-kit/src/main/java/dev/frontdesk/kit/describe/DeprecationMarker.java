package dev.frontdesk.kit.describe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Deprecation;
import java.util.Locale;

/** Says in the vocabulary and in OpenAPI what a catalog deprecates. */
final class DeprecationMarker {
  private DeprecationMarker() {}

  static void mark(ObjectNode description, Catalog catalog) {
    for (JsonNode resource : description.path(ServiceDescription.RESOURCES)) {
      ArrayNode entries = resource.withArrayProperty("deprecations");
      catalog.deprecations().stream()
          .filter(each -> each.resource().equals(resource.path("name").asText()))
          .forEach(each -> entries.add(entry(each)));
    }
    for (Deprecation each : catalog.deprecations()) {
      String schema = "/" + ServiceDescription.SCHEMAS + "/" + OpenApiSchemas.name(each.resource());
      flag(
          description.at(
              switch (each.kind()) {
                case RESOURCE -> schema;
                case FIELD -> schema + "/properties/" + each.member();
                case LINK -> schema + "/properties/_links/properties/" + each.member();
              }));
      catalog.operations().stream()
          .filter(operation -> each.concerns(catalog, operation))
          .map(
              operation ->
                  description
                      .path(ServiceDescription.PATHS)
                      .path(operation.path())
                      .path(operation.method().toLowerCase(Locale.ROOT)))
          .forEach(operation -> markOperation(operation, each));
    }
  }

  private static void markOperation(JsonNode operation, Deprecation deprecation) {
    if (deprecation.kind() == Deprecation.Kind.RESOURCE) {
      flag(operation);
    } else if (deprecation.kind() == Deprecation.Kind.FIELD) {
      operation
          .path("parameters")
          .valueStream()
          .filter(parameter -> parameter.path("name").asText().equals(deprecation.member()))
          .forEach(DeprecationMarker::flag);
      operation
          .at("/requestBody/content")
          .forEach(body -> flag(body.at("/schema/properties/" + deprecation.member())));
    }
  }

  private static ObjectNode entry(Deprecation deprecation) {
    ObjectNode entry =
        Json.object()
            .put("kind", Values.word(deprecation.kind()))
            .put("name", deprecation.name())
            .put("since", deprecation.since().toString())
            .put("advice", deprecation.advice());
    return deprecation.sunset() == null
        ? entry
        : entry.put("sunset", deprecation.sunset().toString());
  }

  private static void flag(JsonNode part) {
    if (part instanceof ObjectNode present) {
      present.put("deprecated", true);
    }
  }
}
