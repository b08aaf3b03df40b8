package dev.frontdesk.gateway.views;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Problem;
import java.util.List;
import java.util.stream.Stream;

/**
 * A form that the API refused.
 *
 * @param target tells the form from the page's others
 * @param entered what the person had put in it
 * @param similar the records that may be of the person whom it would add, if that is why it was
 *     held back
 */
public record RefusedForm(
    String target, ObjectNode entered, Problem problem, List<Document> similar) {
  List<String> values(String field) {
    JsonNode value = entered.path(field);
    return (value.isArray() ? value.valueStream() : Stream.of(value))
        .map(JsonNode::asText)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /**
   * Whether the person changed the field. One that they left alone takes the stored value again,
   * which a colleague may have changed.
   */
  boolean touched(String field) {
    List<String> sent = entered.has(field) ? values(field) : values(PageFields.UNTICKED + field);
    return !values(PageFields.WAS + field).equals(List.of(fingerprint(sent)));
  }

  static String fingerprint(List<String> values) {
    return Integer.toHexString(
        values.stream().map(value -> value.replace("\r\n", "\n")).sorted().toList().hashCode());
  }

  /** Whether "choose another time" would mislead, as when it is a room that is taken. */
  boolean isAboutMoreThanTheTime() {
    return problem.type().code().equals("slot-taken")
        && (entered.has("room") || values("squeezeIn").contains("true"));
  }

  public boolean blames(String field) {
    return !error(field).isEmpty();
  }

  String error(String field) {
    return problem.errors().stream()
        .filter(error -> error.field().equals(field))
        .map(FieldError::detail)
        .collect(joining(" "));
  }
}
