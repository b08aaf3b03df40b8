package dev.frontdesk.hypermedia.hal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.Withheld;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A form as a HAL-FORMS template, in the spelling that every known client accepts. */
public final class HalForms {
  private HalForms() {}

  public static ObjectNode write(Form form) {
    ObjectNode json =
        Json.object()
            .put("title", form.title())
            .put("method", form.method())
            .put("target", form.target())
            .put("contentType", form.contentType());
    ArrayNode properties = json.putArray("properties");
    form.properties().forEach(property -> properties.add(write(property)));
    return json;
  }

  public static ObjectNode write(Map<String, Withheld> unavailable) {
    ObjectNode json = Json.object();
    unavailable.forEach(
        (name, withheld) ->
            json.putObject(name).put("title", withheld.title()).put("reason", withheld.reason()));
    return json;
  }

  private static ObjectNode write(Property property) {
    Input input = property.input();
    ObjectNode json = Json.object().put("name", property.name()).put("type", input.type());
    if (!input.hidden()) {
      json.put("prompt", property.prompt());
    }
    if (property.required()) {
      json.put("required", true);
    }
    if (property.expected()) {
      json.put("expected", true);
    }
    if (property.readOnly()) {
      json.put("readOnly", true);
    }
    if (!property.values().isEmpty() && !(input.multiple() && !property.options().isEmpty())) {
      json.put("value", String.join(",", property.values()));
    }
    putIfKnown(json, "maxLength", input.maxLength());
    putIfKnown(json, "min", input.min());
    putIfKnown(json, "max", input.max());
    if (!property.options().isEmpty()) {
      json.set("options", options(property));
    }
    return json;
  }

  private static ObjectNode options(Property property) {
    ObjectNode json = Json.object();
    List<Option> options = new ArrayList<>(property.options());
    if (property.input().multiple()) {
      property.values().forEach(json.putArray("selectedValues")::add);
    } else {
      json.put("maxItems", 1);
      // Some clients take the first option as the default, whatever the value says.
      options.sort(Comparator.comparing(option -> !property.values().contains(option.value())));
    }
    ArrayNode inline = json.putArray("inline");
    options.forEach(
        option -> inline.addObject().put("prompt", option.prompt()).put("value", option.value()));
    return json;
  }

  private static void putIfKnown(ObjectNode json, String name, @Nullable Integer limit) {
    if (limit != null) {
      json.put(name, limit);
    }
  }

  static Form read(String name, JsonNode json) {
    return new Form(
        name,
        json.path("title").asText(name),
        json.path("method").asText("GET"),
        json.path("target").asText(),
        json.path("contentType").asText(Form.JSON),
        json.path("properties").valueStream().map(HalForms::readProperty).toList());
  }

  private static Property readProperty(JsonNode json) {
    JsonNode options = json.path("options");
    boolean multiple = options.isObject() && options.path("maxItems").asDouble() != 1;
    Input input =
        new Input(
            json.path("type").asText("text"),
            multiple,
            limit(json, "maxLength"),
            limit(json, "min"),
            limit(json, "max"));
    List<String> values =
        json.hasNonNull("value")
            ? List.of(json.get("value").asText())
            : options.path("selectedValues").valueStream().map(JsonNode::asText).toList();
    List<Option> inline =
        options
            .path("inline")
            .valueStream()
            .map(
                option -> new Option(option.path("prompt").asText(), option.path("value").asText()))
            .toList();
    String name = json.path("name").asText();
    return new Property(
        name,
        json.path("prompt").asText(name),
        input,
        json.path("required").asBoolean(),
        json.path("readOnly").asBoolean(),
        values,
        inline,
        json.path("expected").asBoolean());
  }

  /**
   * Reads the number as a double first, because asInt() would expand every digit of 1e999999999.
   */
  private static @Nullable Integer limit(JsonNode json, String name) {
    return json.path(name).isNumber() ? Integer.valueOf((int) json.get(name).asDouble()) : null;
  }
}
