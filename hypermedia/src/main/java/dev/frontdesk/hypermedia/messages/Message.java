package dev.frontdesk.hypermedia.messages;

import java.util.List;

/** Text for people that is named now and looked up when it is shown, such as a field's prompt. */
public sealed interface Message {
  /** For a value that no form shows. */
  Message NONE = literal("");

  String text();

  static Message of(String key, Object... arguments) {
    return new Keyed(key, List.of(arguments));
  }

  /** Text that comes from no bundle, such as a name. */
  static Message literal(String text) {
    return new Literal(text);
  }

  /** Text from a bundle. */
  record Keyed(String key, List<Object> arguments) implements Message {
    @Override
    public String text() {
      return Messages.get(key, arguments.toArray());
    }
  }

  /** Text as it was given. */
  record Literal(String text) implements Message {}
}
