package dev.frontdesk.booking.records.patients;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.kit.store.ListQuery;
import java.util.List;

/** A piece of HQL about the patient {@code e}, in which each {@code ?} takes the next value. */
record Condition(String hql, List<Object> values) {
  static final Condition NEVER = of("1 = 0");

  static Condition of(String hql, Object... values) {
    return new Condition(hql, List.of(values));
  }

  /** That an attribute holds the text, whose wildcards are taken literally. */
  static Condition holds(String attribute, String text) {
    return like(attribute, "%", text, "%");
  }

  static Condition like(String attribute, String before, String text, String after) {
    return of(
        "e." + attribute + " like ? escape '\\'",
        before + text.replaceAll("[\\\\%_]", "\\\\$0") + after);
  }

  static Condition any(List<Condition> some) {
    return some.isEmpty() ? NEVER : joined(some, " or ");
  }

  static Condition all(List<Condition> some) {
    return some.isEmpty() ? of("1 = 1") : joined(some, " and ");
  }

  static Condition sum(List<Condition> scores) {
    return joined(scores, " + ");
  }

  Condition or(Condition other) {
    return any(List.of(this, other));
  }

  Condition and(Condition other) {
    return all(List.of(this, other));
  }

  /** A number for ranking: the points if this is true, and else none. */
  Condition worth(int points) {
    return new Condition("case when " + hql + " then " + points + " else 0 end", values);
  }

  ListQuery<Patient> narrow(ListQuery<Patient> patients) {
    return patients.where(hql, values.toArray());
  }

  private static Condition joined(List<Condition> some, String operator) {
    return new Condition(
        some.stream().map(each -> "(" + each.hql + ")").collect(joining(operator)),
        some.stream().flatMap(each -> each.values.stream()).toList());
  }
}
