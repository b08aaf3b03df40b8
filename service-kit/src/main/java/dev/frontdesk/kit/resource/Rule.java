package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.messages.Messages;
import java.util.UUID;
import java.util.function.Function;

/** Decides one action. The same rule offers its form and guards its endpoint. */
@FunctionalInterface
public interface Rule<T> {
  Verdict check(Viewpoint view, T subject);

  /**
   * Asks the next rule only if this one allows. Put rules about rights first, so that a refusal
   * reveals the resource's state only to callers who have the right.
   */
  default Rule<T> and(Rule<T> next) {
    return (view, subject) -> {
      Verdict first = check(view, subject);
      return first instanceof Verdict.Allowed ? next.check(view, subject) : first;
    };
  }

  /** The rule for a place that has no room to say why something is withheld, and leaves it out. */
  static <T> Rule<T> quietly(Rule<T> rule) {
    return (view, subject) ->
        Verdict.right(rule.check(view, subject) instanceof Verdict.Allowed, "");
  }

  static <T> Rule<T> staffOf(Function<T, UUID> clinic) {
    return (view, subject) ->
        Verdict.right(
            view.caller().worksFor(clinic.apply(subject)), Messages.get("kit.rule.staff-only"));
  }

  static <T> Rule<T> adminOf(Function<T, UUID> clinic) {
    return (view, subject) ->
        Verdict.right(
            view.caller().administers(clinic.apply(subject)), Messages.get("kit.rule.admins-only"));
  }
}
