package dev.frontdesk.kit.describe;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One service's part of the vocabulary and of the OpenAPI document, with its own paths. The gateway
 * merges the parts.
 */
public final class ServiceDescription {
  public static final String RESOURCES = "resources";
  public static final String PROBLEMS = "problems";
  public static final String PATHS = "paths";
  public static final String SCHEMAS = "schemas";

  private ServiceDescription() {}

  public static ObjectNode of(Catalog catalog) {
    List<ResourceShape> shapes =
        Stream.concat(
                catalog.resources().values().stream().map(ResourceShape::of),
                catalog.collections().stream().map(ResourceShape::of))
            .toList();
    ObjectNode json = Json.object();
    ArrayNode resources = json.putArray(RESOURCES);
    ObjectNode schemas = json.putObject(SCHEMAS);
    for (ResourceShape shape : shapes) {
      resources.add(vocabulary(shape));
      schemas.set(OpenApiSchemas.name(shape.name()), OpenApiSchemas.of(shape));
    }
    ArrayNode problems = json.putArray(PROBLEMS);
    catalog
        .problems()
        .forEach(
            type ->
                problems
                    .addObject()
                    .put("code", type.code())
                    .put("status", type.status())
                    .put("title", type.title())
                    .put("meaning", type.meaning()));
    ObjectNode paths = json.putObject(PATHS);
    catalog.operations().stream()
        .filter(operation -> operation.access() != Operation.Access.INTERNAL)
        .forEach(
            operation ->
                paths
                    .withObjectProperty(operation.path())
                    .set(
                        operation.method().toLowerCase(Locale.ROOT),
                        OpenApiOperations.of(catalog.service(), operation)));
    DeprecationMarker.mark(json, catalog);
    return json;
  }

  private static ObjectNode vocabulary(ResourceShape shape) {
    ObjectNode json = Json.object().put("name", shape.name()).put("meaning", shape.meaning());
    json.set("fields", fields(shape.fields()));
    json.set("query", fields(shape.query()));
    ArrayNode relations = json.putArray("relations");
    shape
        .relations()
        .forEach(
            relation ->
                relations
                    .addObject()
                    .put("name", relation.name())
                    .put("meaning", relation.meaning())
                    .put("embeddable", shape.embeddable().containsKey(relation.name())));
    ArrayNode forms = json.putArray("forms");
    shape
        .forms()
        .forEach(
            form ->
                forms
                    .addObject()
                    .put("name", form.name())
                    .put("method", form.method())
                    .put("meaning", form.meaning())
                    .set("fields", fields(form.fields())));
    return json;
  }

  private static ArrayNode fields(List<Field<?>> fields) {
    ArrayNode json = Json.array();
    fields.forEach(
        field -> {
          ObjectNode entry =
              json.addObject()
                  .put("name", field.name())
                  .put("meaning", field.meaning())
                  .put("required", field.required());
          entry.setAll(field.type().schema());
          if (field.fallback() != null) {
            entry.set("default", field.schema().get("default"));
          }
        });
    return json;
  }
}
