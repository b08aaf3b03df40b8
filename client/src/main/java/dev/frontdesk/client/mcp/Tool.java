package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One thing that an assistant can do. All of its text is constant, so nothing that a user has typed
 * can pass for an instruction.
 *
 * @param work gets the root document
 */
record Tool(
    String name,
    String title,
    String description,
    Effect effect,
    List<Argument> arguments,
    BiFunction<Resource, Arguments, ObjectNode> work) {

  /** What a call does, from which the hints follow. */
  enum Effect {
    READS,
    READS_AS_STAFF,
    ADDS,
    /** It gives up a time that the patient had, which someone else may then take. */
    GIVES_UP;

    boolean onlyReads() {
      return this == READS || this == READS_AS_STAFF;
    }
  }

  ObjectNode call(Resource home, Arguments given) {
    if (effect == Effect.READS_AS_STAFF) {
      Lookup.requireLink(home, "patients");
      if (!Lookup.isOfStaff(home)) {
        throw new ToolFailure("forbidden", "This tool is for a clinic's staff.");
      }
    }
    return work.apply(home, given);
  }

  McpSchema.Tool described(McpJsonMapper mapper) {
    ObjectNode schema = Json.object().put("type", "object").put("additionalProperties", false);
    for (Argument argument : arguments) {
      schema.withObjectProperty("properties").set(argument.name(), argument.schema());
      if (argument.required()) {
        schema.withArrayProperty("required").add(argument.name());
      }
    }
    return McpSchema.Tool.builder(name, mapper, schema.toString())
        .title(title)
        .description(description)
        .annotations(
            McpSchema.ToolAnnotations.builder()
                .title(title)
                .readOnlyHint(effect.onlyReads())
                .destructiveHint(effect == Effect.GIVES_UP)
                .idempotentHint(true)
                .openWorldHint(false)
                .build())
        .build();
  }
}
