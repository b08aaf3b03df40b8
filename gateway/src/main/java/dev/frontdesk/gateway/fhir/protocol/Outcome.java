package dev.frontdesk.gateway.fhir.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemType;

/** Writes an OperationOutcome. */
public final class Outcome {

  private static final String PROBLEM_CODES = "urn:frontdesk:problem";

  private Outcome() {}

  /** One issue for each field at fault, or else one for the whole problem. */
  public static ObjectNode of(Problem problem) {
    ObjectNode outcome = Elements.resource("OperationOutcome", null);
    if (problem.errors().isEmpty()) {
      addIssue(outcome, problem.type(), problem.detail());
    }
    for (FieldError error : problem.errors()) {
      ObjectNode issue = addIssue(outcome, problem.type(), error.field() + ": " + error.detail());
      if (error.field().matches("(Appointment|Patient|Parameters)\\..*")) {
        issue.putArray("expression").add(error.field());
      }
    }
    return Elements.withoutBlanks(outcome);
  }

  public static ObjectNode information(String text) {
    ObjectNode outcome = Elements.resource("OperationOutcome", null);
    outcome
        .putArray("issue")
        .addObject()
        .put("severity", "information")
        .put("code", "informational")
        .put("diagnostics", text);
    return outcome;
  }

  private static ObjectNode addIssue(ObjectNode outcome, ProblemType type, String text) {
    return outcome
        .withArrayProperty("issue")
        .addObject()
        .put("severity", type.equals(FhirProblems.NOT_HOLDABLE) ? "fatal" : "error")
        .put("code", issueType(type))
        .put("diagnostics", text)
        .set("details", Elements.concept(PROBLEM_CODES, type.code(), text));
  }

  private static String issueType(ProblemType type) {
    return switch (type.code()) {
      case "not-supported", "too-costly", "multiple-matches" -> type.code();
      case "not-holdable" -> "not-found";
      case "already-exists" -> "duplicate";
      case "malformed-request" -> "structure";
      case "not-available", "slot-not-bookable", "booking-limit-reached" -> "business-rule";
      default -> issueType(type.status());
    };
  }

  private static String issueType(int status) {
    return switch (status) {
      case 401 -> "login";
      case 403 -> "forbidden";
      case 404, 410 -> "not-found";
      case 405, 406, 415 -> "not-supported";
      case 408 -> "timeout";
      case 409, 412 -> "conflict";
      case 413 -> "too-long";
      case 429 -> "throttled";
      case 500 -> "exception";
      case 503 -> "transient";
      default -> "invalid";
    };
  }
}
