package dev.frontdesk.client;

import dev.frontdesk.hypermedia.Property;

/** A conversation needs an answer that its driver does not have. */
public final class MissingAnswerException extends ClientException {
  private static final long serialVersionUID = 1L;

  private final transient Property field;

  public MissingAnswerException(Property field) {
    this(field, "");
  }

  /** Adds what the server says about the question, such as why it has no options. */
  MissingAnswerException(Property field, String note) {
    super(
        ("There is no answer for " + field.name() + " (" + field.prompt() + "). " + note).strip(),
        null);
    this.field = field;
  }

  public Property field() {
    return field;
  }
}
