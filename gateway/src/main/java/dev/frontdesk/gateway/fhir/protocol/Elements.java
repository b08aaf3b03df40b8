package dev.frontdesk.gateway.fhir.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the parts of resources. Any value may be null: what is blank is left out at the end. */
public final class Elements {

  private Elements() {}

  public static ObjectNode resource(String type, @Nullable String id) {
    return Json.object().put("resourceType", type).put("id", id);
  }

  public static ObjectNode concept(
      @Nullable String system, @Nullable String code, @Nullable String text) {
    ObjectNode concept = Json.object();
    if (code != null) {
      concept.putArray("coding").addObject().put("system", system).put("code", code);
    }
    return concept.put("text", text);
  }

  /** A CodeableConcept that has words and no code. */
  public static ObjectNode words(Optional<String> text) {
    return Json.object().put("text", text.orElse(null));
  }

  /** Adds an Identifier or a ContactPoint to one of the resource's lists, if there is a value. */
  public static void addValue(
      ObjectNode resource, String list, String system, Optional<String> value) {
    value.ifPresent(
        text ->
            resource.withArrayProperty(list).addObject().put("system", system).put("value", text));
  }

  /** Gives the resource the name of a patient or a doctor. */
  public static void addName(ObjectNode resource, Document person) {
    ArrayNode given =
        resource
            .putArray("name")
            .addObject()
            .put("text", person.text("name").orElse(null))
            .put("family", person.text("lastName").orElse(null))
            .putArray("given");
    person.text("firstName").stream()
        .flatMap(names -> Stream.of(names.split(" ", -1)))
        .forEach(given::add);
  }

  /** FHIR's instants always have their seconds. */
  public static String instant(OffsetDateTime time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  public static Optional<String> versionOf(ObjectNode resource) {
    return Optional.ofNullable(resource.path("meta").path("versionId").textValue());
  }

  /** FHIR's JSON has no null, and no empty text, object or array. Changes what it is given. */
  public static <T extends JsonNode> T withoutBlanks(T node) {
    for (Iterator<JsonNode> children = node.elements(); children.hasNext(); ) {
      JsonNode child = withoutBlanks(children.next());
      if (child.isContainerNode() ? child.isEmpty() : child.asText("").isBlank()) {
        children.remove();
      }
    }
    return node;
  }
}
