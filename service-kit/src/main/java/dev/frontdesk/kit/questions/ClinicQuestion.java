package dev.frontdesk.kit.questions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One question of a clinic. Its wording is the clinic's, and is never translated.
 *
 * @param visitTypes the types that it is asked for; none means all
 */
public record ClinicQuestion(
    String key,
    String prompt,
    QuestionKind kind,
    List<String> choices,
    boolean expected,
    List<UUID> visitTypes) {
  /** What the name of a question's field begins with. */
  public static final String PREFIX = "question.";

  private static final int LONGEST_ANSWER = 1000;

  /** Stands for all of these fields in the vocabulary and in OpenAPI. */
  public static final Field<String> ANY =
      Field.optional(
          PREFIX + "KEY",
          Message.NONE,
          Values.lines(LONGEST_ANSWER),
          "The answer to the clinic's own question of that key. There is one such field for each"
              + " question, and none is required. Put those that have expected to a person.");

  private static final String YES = "yes";
  private static final String NO = "no";

  /** Reads the fields of a question's document, which the change feed has too. */
  public static ClinicQuestion of(JsonNode json) {
    return new ClinicQuestion(
        json.path("key").asText(),
        json.path("prompt").asText(),
        QuestionKind.of(json.path("kind").asText()),
        json.path("choices").valueStream().map(JsonNode::asText).toList(),
        json.path("expected").asBoolean(),
        json.path("visitTypes").valueStream().map(id -> UUID.fromString(id.asText())).toList());
  }

  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("key", key)
            .put("prompt", prompt)
            .put("kind", Values.word(kind))
            .put("expected", expected);
    choices.forEach(json.putArray("choices")::add);
    visitTypes.stream().map(UUID::toString).forEach(json.putArray("visitTypes")::add);
    return json;
  }

  public boolean isAskedFor(UUID visitType) {
    return visitTypes.isEmpty() || visitTypes.contains(visitType);
  }

  /** Never required, because a driver that is older than the question cannot know its answer. */
  public Field<String> field() {
    return Field.optional(PREFIX + key, Message.literal(prompt), type(), "");
  }

  public Property property() {
    return field().property().withExpected(expected);
  }

  private ValueType<String> type() {
    return switch (kind) {
      case TEXT -> Values.lines(LONGEST_ANSWER);
      case CHOICE -> Values.choice(choices, choice -> new Option(choice, choice));
      case DATE -> asText(Times.date(), List::of, LocalDate::toString);
      // Not true and false, which some clients drop and others take for a switch.
      case YES_NO ->
          asText(
              Values.flag(),
              () ->
                  List.of(
                      new Option(Messages.get("kit.question.answer.yes"), YES),
                      new Option(Messages.get("kit.question.answer.no"), NO)),
              flag -> flag ? YES : NO);
    };
  }

  private static <T> ValueType<String> asText(
      ValueType<T> type, Supplier<List<Option>> options, Function<T, String> spelling) {
    return new ValueType<>(
        type.input(), type.schema(), options, type.reader().andThen(spelling), TextNode::valueOf);
  }
}
