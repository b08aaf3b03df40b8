package dev.frontdesk.hypermedia;

import java.util.List;

/**
 * One refusal, as RFC 9457 describes it.
 *
 * @param wayOn links and forms with which the client can go on
 */
public record Problem(ProblemType type, String detail, List<FieldError> errors, Document wayOn) {
  static final Document NO_WAY_ON = Document.builder("problem").build();

  public Problem {
    errors = List.copyOf(errors);
  }

  public Problem withWayOn(Document document) {
    return new Problem(type, detail, errors, document);
  }

  public Problem withLink(String relation, Link link) {
    return withWayOn(wayOn.toBuilder().link(relation, link).build());
  }
}
