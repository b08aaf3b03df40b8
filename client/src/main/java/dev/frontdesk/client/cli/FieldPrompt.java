package dev.frontdesk.client.cli;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.client.MissingAnswerException;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Asks a person for one field, with numbered choices. */
final class FieldPrompt {
  private static final String LATER = "l";
  private static final String CLEAR = "-";
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");

  private final Terminal terminal;

  FieldPrompt(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * The answer, or nothing if the person wants later options. Several values have commas between
   * them.
   */
  Optional<String> ask(Property offered, boolean hasLater) {
    Property field =
        offered.withRequired(offered.required() || (offered.expected() && terminal.attended()));
    List<Option> options = field.options();
    if (!options.isEmpty() || hasLater) {
      list(field, hasLater);
    }
    while (true) {
      String typed = read(field);
      if (hasLater && typed.equalsIgnoreCase(LATER)) {
        return Optional.empty();
      }
      if (typed.equals(CLEAR) && !field.required()) {
        return Optional.of("");
      }
      if (!typed.isEmpty()) {
        List<String> parts =
            field.input().multiple() ? List.of(typed.split("\\s*,\\s*", -1)) : List.of(typed);
        List<String> values =
            parts.stream().flatMap(part -> chosen(part, options).stream()).toList();
        if (values.size() == parts.size()) {
          return Optional.of(String.join(",", values));
        }
        terminal.say("Type a number from 1 to " + options.size() + ".");
      } else if (!field.values().isEmpty() || !field.required()) {
        return Optional.of(String.join(",", field.values()));
      }
    }
  }

  private String read(Property field) {
    String choose = field.input().multiple() ? "Choose, with commas between" : "Choose";
    String held =
        field.values().stream().map(value -> shown(value, field.options())).collect(joining(", "));
    String prompt =
        (field.options().isEmpty() ? field.prompt() : choose)
            + (held.isEmpty() ? "" : " [" + held + "]");
    boolean secret = field.input().type().equals("password") && terminal.attended();
    return (secret ? terminal.askSecret(prompt) : terminal.ask(prompt))
        .orElseThrow(() -> new MissingAnswerException(field));
  }

  /** The server also takes values that it does not list, such as a reference or another time. */
  private static Optional<String> chosen(String typed, List<Option> options) {
    if (options.isEmpty() || !NUMBER.matcher(typed).matches()) {
      return Optional.of(typed);
    }
    int number = Integer.parseInt(typed);
    return number >= 1 && number <= options.size()
        ? Optional.of(options.get(number - 1).value())
        : Optional.empty();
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
