package dev.frontdesk.hypermedia;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;

/**
 * A kind of refusal. The code is part of the public contract.
 *
 * @param meaning what the problem's own page says: the cause, and what a client can do
 */
public record ProblemType(String code, int status, Message label, String meaning) {
  public ProblemType(String code, int status, String title, String meaning) {
    this(code, status, Message.literal(title), meaning);
  }

  public String title() {
    return label.text();
  }

  /** A refusal of this kind. The detail says what to do. */
  public ProblemException because(String detail) {
    return new ProblemException(new Problem(this, detail, List.of(), Problem.NO_WAY_ON));
  }

  /** A refusal of this kind that one field caused. */
  public ProblemException at(String field, String detail) {
    return at(List.of(new FieldError(field, detail)));
  }

  public ProblemException at(List<FieldError> errors) {
    String detail =
        errors.stream().map(error -> error.field() + ": " + error.detail()).collect(joining(" "));
    return new ProblemException(new Problem(this, detail, errors, Problem.NO_WAY_ON));
  }
}
