package dev.frontdesk.gateway.fhir.protocol;

import dev.frontdesk.hypermedia.ProblemType;

/** The refusals for which FHIR has a code that the API does not need. */
public final class FhirProblems {

  public static final ProblemType NOT_SUPPORTED = type("not-supported", 400);
  public static final ProblemType UNKNOWN_PATH = type("not-supported", 404);
  public static final ProblemType TOO_COSTLY = type("too-costly", 400);
  public static final ProblemType MULTIPLE_MATCHES = type("multiple-matches", 412);

  /** What IHE asks of a {@code $hold} whose time has gone. */
  public static final ProblemType NOT_HOLDABLE = type("not-holdable", 409);

  private FhirProblems() {}

  /** An outcome shows neither a title nor a meaning. */
  private static ProblemType type(String code, int status) {
    return new ProblemType(code, status, code, "");
  }
}
