package dev.frontdesk.hypermedia.fields;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * One kind of value.
 *
 * @param schema the JSON Schema of a value that is present
 * @param choices gives the options, where they are the same for everyone, in the current language
 * @param reader takes a value that is not blank, or throws {@link InvalidValueException}
 */
public record ValueType<T>(
    Input input,
    ObjectNode schema,
    Supplier<List<Option>> choices,
    Function<JsonNode, T> reader,
    Function<T, JsonNode> writer) {
  public List<Option> options() {
    return choices.get();
  }

  /** A type that is a string on the wire. The parser gets it without surrounding spaces. */
  public static <T> ValueType<T> ofString(
      Input input, Function<String, T> parser, Function<T, String> printer) {
    ObjectNode schema = Json.object().put("type", "string");
    if (input.maxLength() != null) {
      schema.put("maxLength", input.maxLength());
    }
    return new ValueType<>(
        input,
        schema,
        List::of,
        raw -> parser.apply(scalar(raw).strip()),
        value -> TextNode.valueOf(printer.apply(value)));
  }

  /** The text of a single value, which may come as a number or inside an array of one. */
  static String scalar(JsonNode raw) {
    JsonNode value = raw.isArray() && raw.size() == 1 ? raw.get(0) : raw;
    if (!value.isValueNode() || value.isNull()) {
      throw new InvalidValueException(
          value.isObject()
              ? Messages.get("hypermedia.value-type.is-an-object")
              : Messages.get("hypermedia.value-type.is-a-list"));
    }
    return value.asText();
  }

  /** This type with one more check on what was read. */
  public ValueType<T> check(Predicate<T> rule, Message otherwise) {
    return new ValueType<>(
        input,
        schema,
        choices,
        reader.andThen(
            value -> {
              if (!rule.test(value)) {
                throw new InvalidValueException(otherwise.text());
              }
              return value;
            }),
        writer);
  }

  public ValueType<T> withFormat(String format) {
    return new ValueType<>(input, schema.deepCopy().put("format", format), choices, reader, writer);
  }
}
