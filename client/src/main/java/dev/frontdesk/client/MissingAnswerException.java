package dev.frontdesk.client;

import dev.frontdesk.hypermedia.Property;

/** A conversation needs an answer that its driver does not have. */
public final class MissingAnswerException extends ClientException {
  private static final long serialVersionUID = 1L;

  private final transient Property field;

  public MissingAnswerException(Property field) {
    super("There is no answer for " + field.name() + " (" + field.prompt() + ").", null);
    this.field = field;
  }

  public Property field() {
    return field;
  }
}
