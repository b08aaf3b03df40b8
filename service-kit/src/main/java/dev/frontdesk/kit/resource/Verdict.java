package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;

/** What a rule says about one action, for one caller, now. */
public sealed interface Verdict {
  Verdict ALLOWED = new Allowed();

  /** The form is offered, and a submission goes ahead. */
  record Allowed() implements Verdict {}

  /** The caller lacks the right. The form is not mentioned, and a submission gets 401 or 403. */
  record Forbidden(String reason) implements Verdict {}

  /**
   * The state rules it out. The form is listed as unavailable, and a submission gets this problem.
   */
  record RuledOut(ProblemType problem, String reason) implements Verdict {}

  /**
   * The action has already been done. The form is listed as unavailable, and a repeat answers 200
   * and changes nothing.
   */
  record Done(String reason) implements Verdict {}

  static Verdict right(boolean has, String otherwise) {
    return has ? ALLOWED : new Forbidden(otherwise);
  }

  static Verdict state(boolean fits, String otherwise) {
    return fits ? ALLOWED : new RuledOut(Problems.NOT_AVAILABLE, otherwise);
  }

  static Verdict unlessDone(boolean done, String reason) {
    return done ? new Done(reason) : ALLOWED;
  }
}
