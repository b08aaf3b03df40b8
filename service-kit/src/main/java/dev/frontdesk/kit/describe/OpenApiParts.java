package dev.frontdesk.kit.describe;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Operations and schemas in OpenAPI 3.1. They refer to the shared components that the gateway's
 * document defines.
 */
final class OpenApiParts {
  private OpenApiParts() {}

  static String schemaName(String type) {
    return Stream.of(type.split("-", -1))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }

  static ObjectNode schema(Shape shape) {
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

  static ObjectNode operation(String service, Operation operation) {
    String id = schemaName(operation.id());
    ObjectNode json =
        Json.object()
            .put("operationId", Character.toLowerCase(id.charAt(0)) + id.substring(1))
            .put("description", operation.meaning());
    json.putArray("tags").add(service);
    ArrayNode security = json.putArray("security");
    security.addObject().putArray("bearer");
    security.addObject().putArray("oauth");
    if (operation.access() == Operation.Access.OPEN) {
      security.addObject();
    }
    json.set("parameters", parameters(operation));
    Operation.Body body = operation.body();
    if (body != null) {
      ObjectNode content = json.putObject("requestBody").putObject("content");
      body.mediaTypes()
          .forEach(
              type ->
                  content
                      .putObject(type)
                      .set(
                          "schema",
                          type.equals(Operation.CSV)
                              ? Json.object().put("type", "string")
                              : object(body.fields(), body.partial())));
    }
    ObjectNode responses = json.putObject("responses");
    operation
        .answer()
        .statuses()
        .forEach(status -> responses.set(status.toString(), response(operation.answer())));
    responses.putObject("default").put("$ref", "#/components/responses/Refusal");
    return json;
  }

  private static ArrayNode parameters(Operation operation) {
    ArrayNode parameters = Json.array();
    Pattern.compile("\\{(\\w+)}")
        .matcher(operation.path())
        .results()
        .forEach(
            variable ->
                parameters
                    .addObject()
                    .put("name", variable.group(1))
                    .put("in", "path")
                    .put("required", true)
                    .putObject("schema")
                    .put("type", "string"));
    operation
        .query()
        .forEach(
            field ->
                parameters
                    .addObject()
                    .put("name", field.name())
                    .put("in", "query")
                    .put("description", field.meaning())
                    .put("required", field.required())
                    .put("explode", false)
                    .set("schema", field.type().schema()));
    boolean creates =
        operation.answer().statuses().stream().anyMatch(status -> status == 201 || status == 202);
    boolean versioned =
        operation.body() != null && operation.body().fields().contains(Action.VERSION);
    if (creates || versioned) {
      parameters
          .addObject()
          .put("$ref", "#/components/parameters/" + (creates ? "IdempotencyKey" : "IfMatch"));
    }
    return parameters;
  }

  private static ObjectNode response(Operation.Answer answer) {
    ObjectNode response =
        Json.object()
            .put(
                "description",
                answer.types().isEmpty()
                    ? "Success."
                    : "A document: " + String.join(" or ", answer.types()) + ".");
    ObjectNode content = response.putObject("content");
    if (!answer.types().isEmpty()) {
      List<ObjectNode> refs = answer.types().stream().map(OpenApiParts::ref).toList();
      ObjectNode document =
          refs.size() == 1 ? refs.get(0) : Json.object().set("anyOf", Json.array().addAll(refs));
      Stream.of(Format.JSON, Format.HAL_FORMS, Format.HAL)
          .forEach(format -> content.putObject(format.mediaType()).set("schema", document));
      content.putObject(Format.JSON_API.mediaType()).set("schema", ref("json-api-document"));
      content.putObject(Format.HTML.mediaType()).putObject("schema").put("type", "string");
    }
    answer
        .mediaTypes()
        .forEach(
            type ->
                content
                    .putObject(type)
                    .putObject("schema")
                    .put("type", type.endsWith("json") ? "object" : "string"));
    return response;
  }

  private static ObjectNode object(List<Field<?>> fields, boolean partial) {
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

  private static ObjectNode arrayOf(String type) {
    return Json.object().put("type", "array").set("items", ref(type));
  }

  private static ObjectNode ref(String type) {
    return Json.object().put("$ref", "#/components/schemas/" + schemaName(type));
  }
}
