package dev.frontdesk.client.mcp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What a call gives. Assistants write an empty text for what they mean to leave out. */
record Arguments(Map<String, Object> given) {

  Optional<String> text(Argument argument) {
    return Optional.ofNullable(given.get(argument.name()))
        .map(value -> value.toString().strip())
        .filter(text -> !text.isEmpty());
  }

  String required(Argument argument) {
    return text(argument)
        .orElseThrow(() -> new ToolFailure("invalid-fields", "Give " + argument.name() + "."));
  }

  int number(Argument argument, int otherwise) {
    return given.get(argument.name()) instanceof Number number ? number.intValue() : otherwise;
  }

  boolean flag(Argument argument) {
    return given.get(argument.name()) instanceof Boolean flag && flag;
  }

  Map<String, String> texts(Argument argument) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (given.get(argument.name()) instanceof Map<?, ?> members) {
      members.forEach((name, value) -> texts.put(String.valueOf(name), String.valueOf(value)));
    }
    return texts;
  }

  /** Those of the arguments that were given, by name. The API's fields have the same names. */
  Map<String, String> values(Argument... arguments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Argument argument : arguments) {
      text(argument).ifPresent(value -> values.put(argument.name(), value));
    }
    return values;
  }
}
