package dev.frontdesk.client;

import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemType;
import java.util.List;

/** The server said no, and its problem says why. */
public final class RefusedException extends ClientException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;
  private final transient Resource wayOn;

  RefusedException(Problem problem, Resource wayOn) {
    super(problem.detail() + " (" + problem.type().code() + ")", null);
    this.problem = problem;
    this.wayOn = wayOn;
  }

  public Problem problem() {
    return problem;
  }

  public int status() {
    return problem.type().status();
  }

  /** The stable name of this kind of refusal, such as {@code slot-taken}. */
  public String code() {
    return problem.type().code();
  }

  public boolean is(ProblemType type) {
    return code().equals(type.code());
  }

  /** The names of the fields at fault. It is empty if the refusal names none. */
  public List<String> blamedFields() {
    return problem.errors().stream().map(FieldError::field).toList();
  }

  /** The links and forms that came with the refusal. */
  public Resource wayOn() {
    return wayOn;
  }
}
