package dev.frontdesk.booking.channels.imports.rows;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads cells by the rules of a form, so that a file can hold nothing that a form would refuse. */
public final class RowValidator {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

  private RowValidator() {}

  /** The cells' values. Throws a refusal that names each bad one. */
  public static Submission read(Map<String, String> cells, List<Field<?>> fields) {
    return Submission.ofForm(fields, Json.objectOf(cells));
  }

  /** Takes a step that may refuse a value, and blames the field for that. */
  public static <T> T blaming(String field, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidValueException e) {
      throw Problems.INVALID_FIELDS.at(field, e.detail());
    }
  }

  /** A field of digits that are not a quantity, which a spreadsheet may have rounded. */
  public static Field<String> keptAsText(Field<String> field) {
    return new Field<>(
        field.name(),
        field.label(),
        field.meaning(),
        field
            .type()
            .check(
                text -> !ROUNDED.matcher(text).matches(),
                Message.of("booking.import.number-rounded")),
        field.required(),
        null);
  }
}
