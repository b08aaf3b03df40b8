package dev.frontdesk.kit.describe;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.kit.resource.Relation;
import java.util.List;
import java.util.stream.Stream;

/**
 * JSON Schemas for OpenAPI 3.1. They refer to the shared components that the gateway's document
 * defines.
 */
final class OpenApiSchemas {
  private OpenApiSchemas() {}

  static String name(String type) {
    return Stream.of(type.split("-", -1))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }

  static ObjectNode of(ResourceShape shape) {
    ObjectNode schema = object(shape.fields(), false).put("description", shape.meaning());
    schema.withArrayProperty("required").add("_links");
    ObjectNode properties = schema.withObjectProperty("properties");
    ObjectNode links = properties.putObject("_links").put("type", "object").putObject("properties");
    for (Relation relation : shape.relations()) {
      ObjectNode link = shape.lists().containsKey(relation.name()) ? arrayOf("link") : ref("link");
      links.set(relation.name(), link.put("description", relation.meaning()));
    }
    ObjectNode embedded =
        properties.putObject("_embedded").put("type", "object").putObject("properties");
    shape.embeddable().forEach((relation, type) -> embedded.set(relation, ref(type)));
    shape.lists().forEach((relation, type) -> embedded.set(relation, arrayOf(type)));
    properties.set("_templates", ref("forms"));
    properties.set("_unavailable", ref("unavailable"));
    return schema;
  }

  /** An object of these fields. In a partial one, each may be left out. */
  static ObjectNode object(List<Field<?>> fields, boolean partial) {
    ObjectNode schema = Json.object().put("type", "object");
    ObjectNode properties = schema.putObject("properties");
    for (Field<?> field : fields) {
      ObjectNode property = field.schema();
      if (partial) {
        // A generated client would send the default, and so overwrite what is stored.
        property.remove("default");
      } else if (field.required()) {
        schema.withArrayProperty("required").add(field.name());
      }
      properties.set(field.name(), property);
    }
    return schema;
  }

  static ObjectNode text() {
    return Json.object().put("type", "string");
  }

  static ObjectNode ref(String type) {
    return Json.object().put("$ref", "#/components/schemas/" + name(type));
  }

  private static ObjectNode arrayOf(String type) {
    return Json.object().put("type", "array").set("items", ref(type));
  }
}
