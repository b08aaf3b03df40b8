package dev.frontdesk.kit.describe;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Operation;
import java.util.regex.Pattern;

/** An operation in OpenAPI 3.1. */
final class OpenApiOperations {
  private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");

  private OpenApiOperations() {}

  static ObjectNode of(String service, Operation operation) {
    String id = OpenApiSchemas.name(operation.id());
    String[] sentences = SENTENCE_END.split(operation.meaning(), 2);
    ObjectNode json =
        Json.object()
            .put("operationId", Character.toLowerCase(id.charAt(0)) + id.substring(1))
            .put("summary", sentences[0]);
    if (sentences.length > 1) {
      json.put("description", sentences[1]);
    }
    json.putArray("tags").add(service);
    json.set("security", security(operation));
    json.set("parameters", parameters(operation));
    Operation.Body body = operation.body();
    if (body != null) {
      json.putObject("requestBody").set("content", content(body, operation.answer()));
    }
    json.set("responses", OpenApiResponses.of(operation));
    return json;
  }

  /** Any one of these will do. The empty one says that no token is needed. */
  private static ArrayNode security(Operation operation) {
    ArrayNode security = Json.array();
    if (operation.access() == Operation.Access.OPEN) {
      security.addObject();
    }
    if (operation.method().equals("GET")) {
      security.addObject().putArray("oauth");
    } else {
      security.addObject().putArray("oauth").add("full");
      security.addObject().putArray("oauth").add("write");
    }
    security.addObject().putArray("bearer");
    security.addObject().putArray("accessKey");
    return security;
  }

  private static ObjectNode content(Operation.Body body, Operation.Answer answer) {
    ObjectNode content = Json.object();
    for (String type : body.mediaTypes()) {
      content
          .putObject(type)
          .set(
              "schema",
              type.equals(Operation.CSV) || type.equals(Operation.IMAGE)
                  ? OpenApiSchemas.text()
                  : OpenApiSchemas.object(body.fields(), body.partial()));
    }
    if (content.has(Form.JSON) && !answer.types().isEmpty()) {
      content
          .putObject(Format.JSON_API.mediaType())
          .set("schema", OpenApiSchemas.ref("json-api-request"));
    }
    return content;
  }

  private static ArrayNode parameters(Operation operation) {
    ArrayNode parameters = Json.array();
    VARIABLE
        .matcher(operation.path())
        .results()
        .forEach(
            variable ->
                parameters
                    .addObject()
                    .put("name", variable.group(1))
                    .put("in", "path")
                    .put("required", true)
                    .set("schema", OpenApiSchemas.text()));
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
    if (operation.answer().statuses().stream().anyMatch(OpenApiResponses::creates)) {
      parameters.addObject().put("$ref", "#/components/parameters/IdempotencyKey");
    }
    if (operation.body() != null && operation.body().fields().contains(Action.VERSION)) {
      parameters.addObject().put("$ref", "#/components/parameters/IfMatch");
    }
    return parameters;
  }
}
