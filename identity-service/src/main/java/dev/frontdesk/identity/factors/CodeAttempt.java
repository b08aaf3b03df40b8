package dev.frontdesk.identity.factors;

import dev.frontdesk.hypermedia.messages.Message;

/** How one try at a second factor's code ended. */
public enum CodeAttempt {
  /** The code is right, and is now spent. */
  RIGHT(Message.NONE),
  WRONG(Message.of("identity.second-factor.wrong")),
  WRONG_RECOVERY_CODE(Message.of("identity.second-factor.wrong-recovery-code")),
  USED(Message.of("identity.second-factor.used")),
  /** The code was not looked at. */
  TOO_MANY(Message.of("identity.second-factor.too-many")),
  /** Nor was it here, and the wait is longer. */
  TOO_MANY_TODAY(Message.of("identity.second-factor.too-many-today"));

  @SuppressWarnings("ImmutableEnumChecker") // A message is a key and constant arguments.
  private final Message advice;

  CodeAttempt(Message advice) {
    this.advice = advice;
  }

  public boolean isThrottled() {
    return this == TOO_MANY || this == TOO_MANY_TODAY;
  }

  public String advice() {
    return advice.text();
  }
}
