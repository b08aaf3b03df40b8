package dev.frontdesk.client;

/** An answer came, but not one that a Frontdesk server gives. */
public final class UnexpectedAnswerException extends ClientException {
  private static final long serialVersionUID = 1L;

  UnexpectedAnswerException(String message) {
    super(message, null);
  }
}
