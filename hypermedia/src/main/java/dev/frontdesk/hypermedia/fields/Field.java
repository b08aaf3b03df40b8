package dev.frontdesk.hypermedia.fields;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A named value of a form, a query or a document.
 *
 * @param label the prompt for people
 * @param meaning the sentence that the vocabulary and OpenAPI give
 * @param fallback what holds when the caller gives nothing
 */
public record Field<T>(
    String name,
    Message label,
    String meaning,
    ValueType<T> type,
    boolean required,
    @Nullable T fallback) {

  public static <T> Field<T> required(
      String name, Message label, ValueType<T> type, String meaning) {
    return new Field<>(name, label, meaning, type, true, null);
  }

  public static <T> Field<T> optional(
      String name, Message label, ValueType<T> type, String meaning) {
    return new Field<>(name, label, meaning, type, false, null);
  }

  public Field<T> byDefault(T value) {
    return new Field<>(name, label, meaning, type, false, value);
  }

  public Field<T> asRequired() {
    return new Field<>(name, label, meaning, type, true, null);
  }

  public Field<T> asOptional() {
    return new Field<>(name, label, meaning, type, false, fallback);
  }

  /** This field for programs alone: forms list it as hidden, so no page or terminal asks for it. */
  public Field<T> hidden() {
    ValueType<T> unseen =
        new ValueType<>(Input.HIDDEN, type.schema(), type.choices(), type.reader(), type.writer());
    return new Field<>(name, label, meaning, unseen, required, fallback);
  }

  public JsonNode write(@Nullable T value) {
    return value == null ? NullNode.getInstance() : type.writer().apply(value);
  }

  /** This field in a form, holding its default. */
  public Property property() {
    return property(write(fallback));
  }

  /** This field in a form, holding a value as a document shows it. */
  public Property property(JsonNode value) {
    Stream<JsonNode> held = value.isArray() ? value.valueStream() : Stream.of(value);
    List<String> values =
        held.filter(each -> !Submission.isBlank(each)).map(JsonNode::asText).toList();
    return new Property(name, label.text(), type.input(), required, false, values, type.options());
  }

  /** The JSON Schema of this field. One that is optional and has no default may be null. */
  public ObjectNode schema() {
    ObjectNode schema = type.schema().deepCopy().put("description", meaning);
    if (fallback != null) {
      schema.set("default", write(fallback));
    } else if (!required) {
      String plain = schema.path("type").asText();
      schema.putArray("type").add(plain).add("null");
      if (schema.has("enum")) {
        schema.withArrayProperty("enum").addNull();
      }
    }
    return schema;
  }
}
