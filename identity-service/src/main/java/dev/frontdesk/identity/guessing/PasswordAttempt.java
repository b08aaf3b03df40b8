package dev.frontdesk.identity.guessing;

import dev.frontdesk.hypermedia.messages.Messages;

/** How one try at a password ended. */
public sealed interface PasswordAttempt<T> {
  /** The password was right, and proves this. */
  record Right<T>(T proof) implements PasswordAttempt<T> {}

  /** The name is unknown or the password is wrong; nobody is told which. */
  record Wrong<T>() implements PasswordAttempt<T> {}

  /** The password was not looked at. */
  record TooSoon<T>(long seconds) implements PasswordAttempt<T> {
    public String advice() {
      return Messages.get("identity.password-attempt.too-many-wrong-passwords", seconds);
    }
  }
}
