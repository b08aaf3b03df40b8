package dev.frontdesk.kit.describe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.kit.resource.Operation;
import java.util.List;
import java.util.stream.Stream;

/** What an operation can answer, in OpenAPI 3.1. */
final class OpenApiResponses {
  private OpenApiResponses() {}

  static ObjectNode of(Operation operation) {
    Operation.Answer answer = operation.answer();
    ObjectNode responses = Json.object();
    answer.statuses().forEach(status -> responses.set(status.toString(), success(status, answer)));
    if (!answer.types().isEmpty()) {
      boolean reading = operation.method().equals("GET");
      responses.set(reading ? "304" : "303", shared(reading ? "NotModified" : "SeeOther"));
    }
    if (!answer.refusalMembers().isEmpty()) {
      ObjectNode content =
          responses.putObject("4XX").put("description", "A refusal.").putObject("content");
      content
          .putObject(Form.JSON)
          .set("schema", OpenApiSchemas.object(answer.refusalMembers(), false));
      content.putObject(Format.PROBLEM_JSON).set("schema", OpenApiSchemas.ref("problem"));
    }
    return responses.set("default", shared("Refusal"));
  }

  static boolean creates(int status) {
    return status == 201 || status == 202;
  }

  private static ObjectNode success(int status, Operation.Answer answer) {
    ObjectNode response =
        Json.object()
            .put(
                "description",
                answer.types().isEmpty()
                    ? "Success."
                    : "A document: " + String.join(" or ", answer.types()) + ".");
    if (creates(status)) {
      header(response, "Location", "Where the new resource is.");
    }
    ObjectNode content = response.putObject("content");
    if (!answer.types().isEmpty()) {
      header(response, "ETag", "For If-None-Match and If-Match.");
      header(response, "Link", "The relations self and profile, and those for paging.");
      List<ObjectNode> refs = answer.types().stream().map(OpenApiSchemas::ref).toList();
      ObjectNode document =
          refs.size() == 1 ? refs.get(0) : Json.object().set("anyOf", Json.array().addAll(refs));
      Stream.of(Format.JSON, Format.HAL_FORMS, Format.HAL)
          .forEach(format -> content.putObject(format.mediaType()).set("schema", document));
      content
          .putObject(Format.JSON_API.mediaType())
          .set("schema", OpenApiSchemas.ref("json-api-document"));
      content.putObject(Format.HTML.mediaType()).set("schema", OpenApiSchemas.text());
    }
    for (String type : answer.mediaTypes()) {
      content
          .putObject(type)
          .set(
              "schema",
              type.endsWith("json") ? plainJson(answer.members()) : OpenApiSchemas.text());
    }
    return response;
  }

  private static ObjectNode plainJson(List<Field<?>> members) {
    return members.isEmpty()
        ? Json.object().put("type", "object").put("additionalProperties", true)
        : OpenApiSchemas.object(members, false);
  }

  private static void header(ObjectNode response, String name, String meaning) {
    response
        .withObjectProperty("headers")
        .putObject(name)
        .put("description", meaning)
        .set("schema", OpenApiSchemas.text());
  }

  private static ObjectNode shared(String name) {
    return Json.object().put("$ref", "#/components/responses/" + name);
  }
}
