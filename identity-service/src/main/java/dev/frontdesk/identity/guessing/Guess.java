package dev.frontdesk.identity.guessing;

/** How one try at a password ended. */
public sealed interface Guess<T> {
  /** The password was right, and proves this. */
  record Right<T>(T proof) implements Guess<T> {}

  /** The name is unknown or the password is wrong; nobody is told which. */
  record Wrong<T>() implements Guess<T> {}

  /** The password was not looked at. */
  record TooSoon<T>(long seconds) implements Guess<T> {
    public String advice() {
      return "There have been too many wrong passwords. Try again in " + seconds + " seconds.";
    }
  }
}
