package dev.frontdesk.hypermedia;

/**
 * Carries a {@link Problem} to the code that writes the response. It is an expected answer and not
 * a bug, so it has no stack trace.
 */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ProblemException(Problem problem) {
    super(problem.type().code() + ": " + problem.detail(), null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  public boolean is(ProblemType type) {
    return problem.type().equals(type);
  }
}
