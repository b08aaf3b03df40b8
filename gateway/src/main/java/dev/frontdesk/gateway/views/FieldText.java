package dev.frontdesk.gateway.views;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Puts a field's name and value into words for a page. */
final class FieldText {
  private FieldText() {}

  static String label(String name) {
    return PageMessages.of("field", name);
  }

  /**
   * The value in words, or an empty text if it has nothing to say.
   *
   * @param wording gives the words for one text or number, from the field's name and that value
   */
  static String of(String name, JsonNode value, BinaryOperator<String> wording) {
    if (value.isArray()) {
      return value
          .valueStream()
          .map(each -> of(name, each, wording))
          .filter(text -> !text.isEmpty())
          .collect(joining(", "));
    }
    if (value.isObject()) {
      return value
          .propertyStream()
          .map(part -> label(part.getKey()) + ": " + of(part.getKey(), part.getValue(), wording))
          .collect(joining(", "));
    }
    if (value.isBoolean()) {
      return PageMessages.find("flag." + name + "." + value.asText())
          .orElse(value.asBoolean() ? PageMessages.get("yes") : "");
    }
    String text = value.isNull() ? "" : value.asText();
    return text.isEmpty() ? text : wording.apply(name, text);
  }

  /** The bundle's words for one of a field's options, if it has any. */
  static Optional<String> option(String name, String value) {
    return PageMessages.find("value." + name + "." + value);
  }
}
