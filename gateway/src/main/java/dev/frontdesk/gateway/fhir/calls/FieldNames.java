package dev.frontdesk.gateway.fhir.calls;

import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What FHIR calls the API's fields, so that a refusal names what the client has sent. */
public record FieldNames(Map<String, String> byField) {

  /** Does the work, and renames the fields of its refusal. */
  public <T> T in(Supplier<T> work) {
    try {
      return work.get();
    } catch (ProblemException refusal) {
      List<FieldError> errors = refusal.problem().errors();
      throw errors.isEmpty()
          ? refusal
          : refusal.problem().type().at(errors.stream().map(this::renamed).toList());
    }
  }

  private FieldError renamed(FieldError error) {
    return new FieldError(byField.getOrDefault(error.field(), error.field()), error.detail());
  }
}
