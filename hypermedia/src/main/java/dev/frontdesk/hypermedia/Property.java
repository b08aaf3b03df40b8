package dev.frontdesk.hypermedia;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, as offered to one caller.
 *
 * @param values what it already holds: at most one value, unless the input takes several
 * @param options the choices; none means free entry
 * @param expected whether a person should answer it, although the server takes the form without
 */
public record Property(
    String name,
    String prompt,
    Input input,
    boolean required,
    boolean readOnly,
    List<String> values,
    List<Option> options,
    boolean expected) {
  public Property(
      String name,
      String prompt,
      Input input,
      boolean required,
      boolean readOnly,
      List<String> values,
      List<Option> options) {
    this(name, prompt, input, required, readOnly, values, options, false);
  }

  public Property {
    values = List.copyOf(values);
    options = List.copyOf(options);
  }

  public static Property hidden(String name, String value) {
    return new Property(name, name, Input.HIDDEN, false, true, List.of(value), List.of());
  }

  public Optional<String> value() {
    return values.stream().findFirst();
  }

  public Property withValue(@Nullable String value) {
    return withValues(value == null ? List.of() : List.of(value));
  }

  public Property withValues(List<String> held) {
    return new Property(name, prompt, input, required, readOnly, held, options, expected);
  }

  public Property withOptions(List<Option> choices) {
    return new Property(name, prompt, input, required, readOnly, values, choices, expected);
  }

  public Property withRequired(boolean needed) {
    return new Property(name, prompt, input, needed, readOnly, values, options, expected);
  }

  public Property withExpected(boolean wanted) {
    return new Property(name, prompt, input, required, readOnly, values, options, wanted);
  }

  /** This property as already answered: the client sends the value back as it is. */
  public Property fixedAt(String value) {
    return new Property(name, prompt, input, required, true, List.of(value), options, expected);
  }
}
