package dev.frontdesk.client.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.client.Driver;
import dev.frontdesk.client.Move;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Answers a conversation from one call's arguments, and ends the call where they do not suffice. It
 * gives the time only in the step that asks for it, so it has seen the clinic's questions by then.
 */
final class AssistantDriver implements Driver {

  static final String SLOT = "slot";

  private static final String CLINICS_OWN = "question.";

  /** These lift a clinic's rules or book something other than one visit. They are for people. */
  private static final Set<String> NOT_FOR_ASSISTANTS =
      Set.of(
          "hold", "override", "squeezeIn", "minutes", "repeat", "everyWeeks", "onClash", "preview");

  /** Who and what the visit is for. The server checks these best if it gets them together. */
  private static final List<String> FIRST = List.of("clinic", "patient", "doctor", "visitType");

  private final Map<String, String> given;
  private final Function<Form, List<Option>> nearTimes;
  private final Set<String> used = new HashSet<>();
  private final Map<String, String> sent = new HashMap<>();

  /** The function gives free times near the one that was asked for, in case that is refused. */
  AssistantDriver(Map<String, String> given, Function<Form, List<Option>> nearTimes) {
    this.given = given;
    this.nearTimes = nearTimes;
  }

  static boolean isClinicsOwn(Property field) {
    return field.name().startsWith(CLINICS_OWN);
  }

  /**
   * The answers to the clinic's own questions that were sent, and that the booking does not have.
   */
  Map<String, String> answersMissingFrom(Resource booking) {
    JsonNode stored = booking.json().path("answers");
    Map<String, String> missing = new HashMap<>(sent);
    missing
        .entrySet()
        .removeIf(
            answer ->
                !answer.getKey().startsWith(CLINICS_OWN)
                    || answer.getValue().isBlank()
                    || answer
                        .getValue()
                        .strip()
                        .equals(
                            stored.path(answer.getKey().substring(CLINICS_OWN.length())).asText()));
    return missing;
  }

  @Override
  public Move next(Question step) {
    List<Property> open =
        step.openFields().stream()
            .filter(field -> !NOT_FOR_ASSISTANTS.contains(field.name()))
            .toList();
    if (step.refusal().isPresent()) {
      throw OpenQuestions.of(step, blamed(step, open));
    }
    Map<String, String> answers = new HashMap<>();
    boolean asksForTime = step.form().property(SLOT).isPresent();
    for (String name : FIRST) {
      if (!asksForTime && given.containsKey(name) && used.add(name)) {
        answers.put(name, given.get(name));
      }
    }
    if (!answers.isEmpty()) {
      return new Move.Answer(answers);
    }
    for (Property field : open) {
      keyFor(field)
          .ifPresent(
              key -> {
                used.add(key);
                answers.put(field.name(), valueOf(requireNonNull(given.get(key)), field));
              });
    }
    List<Property> left =
        open.stream().filter(field -> !answers.containsKey(field.name())).toList();
    if (left.stream()
        .anyMatch(field -> (field.required() || field.expected()) && field.values().isEmpty())) {
      throw OpenQuestions.of(step, left);
    }
    if (asksForTime) {
      requireAllUsed();
    }
    sent.putAll(answers);
    return new Move.Answer(answers);
  }

  /** The server offers its earliest times, which may be weeks before the one that was wanted. */
  private List<Property> blamed(Question step, List<Property> open) {
    List<String> names = step.refusal().orElseThrow().blamedFields();
    return open.stream()
        .filter(field -> names.isEmpty() ? field.name().equals(SLOT) : names.contains(field.name()))
        .map(field -> field.withValues(List.of()))
        .map(
            field -> {
              List<Option> near =
                  field.name().equals(SLOT) ? nearTimes.apply(step.form()) : List.of();
              return near.isEmpty() ? field : field.withOptions(near);
            })
        .toList();
  }

  private Optional<String> keyFor(Property field) {
    String bare = isClinicsOwn(field) ? field.name().substring(CLINICS_OWN.length()) : "";
    // A clinic may call its question reason, and that is not the argument.
    return Stream.of(field.name(), BookingTools.isArgument(bare) ? "" : bare)
        .filter(key -> !key.isEmpty() && given.containsKey(key))
        .findFirst();
  }

  private void requireAllUsed() {
    List<String> unused = given.keySet().stream().filter(key -> !used.contains(key)).toList();
    if (!unused.isEmpty()) {
      throw new ToolFailure(
          "invalid-fields",
          "Nothing is done, because these cannot be given here: "
              + String.join(", ", unused)
              + ".");
    }
  }

  /** A choice may be given by its whole label. A part of one could be meant for another. */
  private static String valueOf(String answer, Property field) {
    return Stream.<Function<Option, String>>of(Option::value, Option::prompt)
        .map(
            text ->
                field.options().stream()
                    .filter(option -> text.apply(option).equalsIgnoreCase(answer))
                    .toList())
        .filter(options -> options.size() == 1)
        .map(options -> options.get(0).value())
        .findFirst()
        .orElse(answer);
  }
}
