package dev.frontdesk.booking.diary.bookings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.questions.QuestionKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What was said to a clinic's own questions. It is personal data, so it stays out of URLs, the
 * conversation's seal, events, messages and logs.
 */
public record Answers(List<Answer> all) {
  public static final Answers NONE = new Answers(List.of());

  static final Field<String> KEY =
      Field.required("key", Message.NONE, Values.text(40), "The question's key.");
  static final Field<String> PROMPT =
      Field.required(
          "prompt",
          Message.NONE,
          Values.text(300),
          "The question, in the words in which it was asked.");
  static final Field<QuestionKind> KIND =
      Field.required(
          "kind", Message.NONE, Values.choice(QuestionKind.class), "What sort of answer it took.");
  static final Field<String> VALUE =
      Field.required("answer", Message.NONE, Values.lines(1000), "The answer.");

  /** One answer, with the wording that was asked. */
  public record Answer(String key, String prompt, QuestionKind kind, String value) {
    ObjectNode toJson() {
      return Json.object()
          .put(KEY.name(), key)
          .put(PROMPT.name(), prompt)
          .put(KIND.name(), Values.word(kind))
          .put(VALUE.name(), value);
    }
  }

  public static Answers of(JsonNode stored) {
    return new Answers(
        stored
            .valueStream()
            .map(
                each ->
                    new Answer(
                        each.path(KEY.name()).asText(),
                        each.path(PROMPT.name()).asText(),
                        QuestionKind.of(each.path(KIND.name()).asText()),
                        each.path(VALUE.name()).asText()))
            .toList());
  }

  public ArrayNode toJson() {
    return Json.array().addAll(all.stream().map(Answer::toJson).toList());
  }

  /**
   * These answers after a form. A question that it leaves out keeps its answer, and an empty value
   * clears it. An answer that is sent back as it was is not checked again, and keeps its wording.
   */
  public Answers after(List<ClinicQuestion> questions, ObjectNode members) {
    List<ClinicQuestion> changed =
        questions.stream()
            .filter(
                question -> {
                  JsonNode sent = members.get(ClinicQuestion.PREFIX + question.key());
                  return sent != null
                      && !to(question).equals(Optional.of(sent.asText().replace("\r\n", "\n")));
                })
            .toList();
    Submission form =
        Submission.ofForm(changed.stream().<Field<?>>map(ClinicQuestion::field).toList(), members);
    Map<String, Answer> byKey = new LinkedHashMap<>();
    all.forEach(answer -> byKey.put(answer.key(), answer));
    for (ClinicQuestion question : changed) {
      form.find(question.field())
          .ifPresentOrElse(
              value ->
                  byKey.put(
                      question.key(),
                      new Answer(question.key(), question.prompt(), question.kind(), value)),
              () -> byKey.remove(question.key()));
    }
    return new Answers(List.copyOf(byKey.values()));
  }

  public Optional<String> to(ClinicQuestion question) {
    return all.stream()
        .filter(answer -> answer.key().equals(question.key()))
        .map(Answer::value)
        .findFirst();
  }

  /** The question's field, holding its answer if there is one. */
  public Property ask(ClinicQuestion question) {
    return question.property().withValue(to(question).orElse(null));
  }

  @Override
  public String toString() {
    return all.size() + " answers";
  }
}
