package dev.frontdesk.client;

/** Whoever answers a conversation's questions: a person, a script or a policy. */
@FunctionalInterface
public interface Driver {
  /** What to do about this question. To give up, throw, for instance the question's refusal. */
  Move next(Question question);
}
