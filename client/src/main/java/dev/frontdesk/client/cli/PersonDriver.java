package dev.frontdesk.client.cli;

import dev.frontdesk.client.Driver;
import dev.frontdesk.client.MissingAnswerException;
import dev.frontdesk.client.Move;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts a conversation's questions to a person, but for those that presets answer. */
final class PersonDriver implements Driver {
  private static final String LATER = "l";
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
  private static final Set<String> FREE_TEXT = Set.of("text", "textarea");

  private final Terminal terminal;
  private final PresetDriver presets;
  private final Set<String> refused = new HashSet<>();

  PersonDriver(Terminal terminal, PresetDriver presets) {
    this.terminal = terminal;
    this.presets = presets;
  }

  @Override
  public Move next(Question question) {
    question.refusal().ifPresent(refusal -> explain(refusal, question));
    Map<String, String> answers = presets.answersFor(question);
    answers.keySet().removeAll(refused);
    List<Property> open =
        question.openFields().stream().filter(field -> !answers.containsKey(field.name())).toList();
    boolean asked = false;
    for (Property field : open) {
      if (field.required()
          || refused.contains(field.name())
          || (!field.options().isEmpty() && field.value().isPresent() && !isSwitch(field))) {
        Optional<String> answer = ask(field, question.hasLater());
        if (answer.isEmpty()) {
          return new Move.Later();
        }
        answers.put(field.name(), answer.get());
        asked = true;
      } else if (asked && field.options().isEmpty() && FREE_TEXT.contains(field.input().type())) {
        terminal
            .ask(field.prompt() + " (optional)")
            .filter(text -> !text.isEmpty())
            .ifPresent(text -> answers.put(field.name(), text));
      }
    }
    return new Move.Answer(answers);
  }

  /** Switches such as hold and override are for those who know of them, through --set. */
  private static boolean isSwitch(Property field) {
    return field.options().stream()
        .allMatch(option -> option.value().equals("true") || option.value().equals("false"));
  }

  /** A preset that was refused would be refused again, so from now on the person is asked. */
  private void explain(RefusedException refusal, Question question) {
    terminal.say(refusal.problem().detail());
    List<String> blamed = refusal.problem().errors().stream().map(FieldError::field).toList();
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

  /** The answer, or nothing if the person wants later options. */
  private Optional<String> ask(Property field, boolean hasLater) {
    List<Option> options = field.options();
    terminal.say("");
    if (!options.isEmpty() || hasLater) {
      list(field, hasLater);
    }
    String held = field.value().map(value -> " [" + shown(value, options) + "]").orElse("");
    while (true) {
      String typed =
          terminal
              .ask((options.isEmpty() ? field.prompt() : "Choose") + held)
              .orElseThrow(() -> new MissingAnswerException(field));
      if (hasLater && typed.equalsIgnoreCase(LATER)) {
        return Optional.empty();
      }
      if (typed.isEmpty()) {
        if (field.value().isPresent() || !field.required()) {
          return Optional.of(field.value().orElse(""));
        }
      } else if (options.isEmpty() || !NUMBER.matcher(typed).matches()) {
        // The server also takes values that it does not list, such as a reference or another time.
        return Optional.of(typed);
      } else {
        int number = Integer.parseInt(typed);
        if (number >= 1 && number <= options.size()) {
          return Optional.of(options.get(number - 1).value());
        }
        terminal.say("Type a number from 1 to " + options.size() + ".");
      }
    }
  }

  private void list(Property field, boolean hasLater) {
    terminal.say(field.prompt());
    for (int index = 0; index < field.options().size(); index++) {
      terminal.say("%4d  %s".formatted(index + 1, field.options().get(index).prompt()));
    }
    if (hasLater) {
      terminal.say("%4s  Later times".formatted(LATER));
    }
  }

  private static String shown(String value, List<Option> options) {
    return options.stream()
        .filter(option -> option.value().equals(value))
        .map(Option::prompt)
        .findFirst()
        .orElse(value);
  }
}
