package dev.frontdesk.hypermedia.fields;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The checked values of one form or query. Reading reports every bad field at once, and ignores
 * members that it does not know.
 */
public final class Submission {
  private final ObjectNode members;
  private final ProblemType refusal;

  private Submission(ObjectNode members, ProblemType refusal) {
    this.members = members;
    this.refusal = refusal;
  }

  /** Reads a form that must hold all of its required fields. */
  public static Submission ofForm(List<Field<?>> fields, ObjectNode members) {
    return checked(fields, members, Problems.INVALID_FIELDS);
  }

  /** Reads a change to a resource: a field that is left out keeps its present value. */
  public static Submission ofUpdate(List<Field<?>> fields, ObjectNode members, ObjectNode present) {
    return ofForm(fields, Json.object().<ObjectNode>setAll(present).setAll(members));
  }

  public static Submission ofQuery(List<Field<?>> fields, ObjectNode members) {
    return checked(fields, members, Problems.INVALID_QUERY);
  }

  private static Submission checked(
      List<Field<?>> fields, ObjectNode members, ProblemType refusal) {
    Submission submission = new Submission(members, refusal);
    List<FieldError> errors = new ArrayList<>();
    for (Field<?> field : fields) {
      try {
        if (submission.read(field).isEmpty() && field.required()) {
          errors.add(
              new FieldError(field.name(), Messages.get("hypermedia.submission.field-required")));
        }
      } catch (InvalidValueException e) {
        errors.add(new FieldError(field.name(), e.detail()));
      }
    }
    if (!errors.isEmpty()) {
      throw refusal.at(errors);
    }
    return submission;
  }

  /** The value of a field that is required or has a default. */
  public <T> T get(Field<T> field) {
    return find(field).orElseThrow(() -> missing(field));
  }

  /** The value that was given, or else the default. */
  public <T> Optional<T> find(Field<T> field) {
    return blame(field, () -> read(field)).or(() -> Optional.ofNullable(field.fallback()));
  }

  public <T> @Nullable T orNull(Field<T> field) {
    return find(field).orElse(null);
  }

  /** The value after a step that can still refuse it, such as placing a time in a zone. */
  public <T, R> Optional<R> find(Field<T> field, Function<T, R> step) {
    return blame(field, () -> find(field).map(step));
  }

  public <T, R> R get(Field<T> field, Function<T, R> step) {
    return blame(field, () -> step.apply(get(field)));
  }

  /** Whether the caller gave the field a value. */
  public boolean has(Field<?> field) {
    return !isBlank(members.path(field.name()));
  }

  /**
   * Runs a step that may refuse some fields. For a query, the refusal becomes {@code
   * invalid-query}.
   */
  public <R> R checking(Supplier<R> step) {
    try {
      return step.get();
    } catch (ProblemException e) {
      throw e.is(Problems.INVALID_FIELDS) ? refusal.at(e.problem().errors()) : e;
    }
  }

  /** The refusal for a value that is well formed but wrong. */
  public ProblemException refuse(Field<?> field, String detail) {
    return refusal.at(field.name(), detail);
  }

  public ProblemException missing(Field<?> field) {
    return refuse(field, Messages.get("hypermedia.submission.field-required"));
  }

  private <T> Optional<T> read(Field<T> field) {
    return has(field)
        ? Optional.of(field.type().reader().apply(members.path(field.name())))
        : Optional.empty();
  }

  private <R> R blame(Field<?> field, Supplier<R> reading) {
    try {
      return reading.get();
    } catch (InvalidValueException e) {
      throw refuse(field, e.detail());
    }
  }

  static boolean isBlank(JsonNode raw) {
    if (raw.isArray()) {
      return raw.valueStream().allMatch(Submission::isBlank);
    }
    return raw.isMissingNode() || raw.isNull() || (raw.isTextual() && raw.asText().isBlank());
  }
}
