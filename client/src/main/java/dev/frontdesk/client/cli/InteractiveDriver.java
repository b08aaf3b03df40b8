package dev.frontdesk.client.cli;

import dev.frontdesk.client.Driver;
import dev.frontdesk.client.Move;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.hypermedia.Property;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Puts a conversation's questions to a person, but for those that presets answer. */
final class InteractiveDriver implements Driver {
  private static final Set<String> FREE_TEXT = Set.of("text", "textarea");

  private static final String CLINICS_QUESTION = "question.";

  private final Terminal terminal;
  private final PresetDriver presets;
  private final Set<String> refused = new HashSet<>();
  private Map<String, String> lastAnswers = Map.of();

  InteractiveDriver(Terminal terminal, PresetDriver presets) {
    this.terminal = terminal;
    this.presets = presets;
  }

  @Override
  public Move next(Question question) {
    question.refusal().ifPresent(refusal -> explain(refusal, question));
    Map<String, String> answers = presets.answersFor(question);
    answers.keySet().removeAll(refused);
    answers.putAll(stillGood(question));
    List<Property> open =
        question.openFields().stream()
            .filter(field -> !answers.containsKey(field.name()) && !leavesNoChoice(field))
            .toList();
    boolean asked = false;
    for (Property field : open) {
      // A script cannot know a clinic's own questions, so only a person is stopped for them.
      boolean forAPerson = terminal.attended() && field.name().startsWith(CLINICS_QUESTION);
      if (field.required()
          || forAPerson
          || refused.contains(field.name())
          || (!field.options().isEmpty() && field.value().isPresent() && !isSwitch(field))) {
        terminal.say("");
        Optional<String> answer =
            new FieldPrompt(terminal)
                .ask(field, question.hasLater() && !forAPerson && !isOptionalText(field));
        if (answer.isEmpty()) {
          return new Move.Later();
        }
        answers.put(field.name(), answer.get());
        asked = true;
      } else if (asked && isOptionalText(field)) {
        terminal
            .ask(field.prompt() + " (optional)")
            .filter(text -> !text.isEmpty())
            .ifPresent(text -> answers.put(field.name(), text));
      }
    }
    lastAnswers = Map.copyOf(answers);
    return new Move.Answer(answers);
  }

  /** When a refusal names the fields at fault, the other answers need not be typed again. */
  private Map<String, String> stillGood(Question question) {
    List<String> blamed = question.refusal().map(RefusedException::blamedFields).orElse(List.of());
    Map<String, String> kept = new HashMap<>();
    if (!blamed.isEmpty()) {
      kept.putAll(lastAnswers);
      kept.keySet().retainAll(question.openFields().stream().map(Property::name).toList());
      blamed.forEach(kept::remove);
    }
    return kept;
  }

  private static boolean isOptionalText(Property field) {
    return !field.required()
        && field.options().isEmpty()
        && FREE_TEXT.contains(field.input().type());
  }

  private static boolean leavesNoChoice(Property field) {
    return field.options().size() == 1 && field.value().isPresent();
  }

  /** Switches such as hold and override are for those who know of them, through --set. */
  private static boolean isSwitch(Property field) {
    return field.options().stream()
        .allMatch(option -> option.value().equals("true") || option.value().equals("false"));
  }

  /** A preset that was refused would be refused again, so from now on the person is asked. */
  private void explain(RefusedException refusal, Question question) {
    terminal.say(refusal.problem().detail());
    List<String> blamed = refusal.blamedFields();
    List<String> toAsk =
        question.openFields().stream()
            .filter(field -> blamed.isEmpty() ? field.required() : blamed.contains(field.name()))
            .map(Property::name)
            .toList();
    if (toAsk.isEmpty()) {
      throw refusal;
    }
    refused.addAll(toAsk);
  }
}
