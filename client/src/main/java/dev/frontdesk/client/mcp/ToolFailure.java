package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.NotOfferedException;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.SignInException;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import java.util.List;

/** Ends a call that has not done what it was asked, with a result that says how to go on. */
public final class ToolFailure extends RuntimeException {

  public static final String NOT_SIGNED_IN = "not-signed-in";

  private static final long serialVersionUID = 1L;

  private final transient ObjectNode result;

  public ToolFailure(String code, String message) {
    this(Json.object().put("error", code).put("message", message));
  }

  ToolFailure(ObjectNode result) {
    super(result.path("message").asText(), null, false, false);
    this.result = result;
  }

  static ToolFailure of(ClientException failure) {
    if (failure instanceof RefusedException refusal) {
      return refusal.is(Problems.UNAUTHENTICATED)
          ? notSignedIn("The server does not take the token or key.")
          : new ToolFailure(refusal.code(), inTheToolsWords(refusal));
    }
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof SignInException) {
      return notSignedIn(message);
    }
    return failure instanceof NotOfferedException
        ? new ToolFailure("not-available", message)
        : new ToolFailure("unreachable", message + " It is safe to repeat the call.");
  }

  private static String inTheToolsWords(RefusedException refusal) {
    List<String> blamed = refusal.is(Problems.INVALID_FIELDS) ? refusal.blamedFields() : List.of();
    return refusal.problem().detail().replaceFirst("^slot: ", "start: ")
        + (blamed.contains("patient") ? " Take an id from list_my_visits or find_patient." : "")
        + (blamed.contains("visitType") ? " find_doctors lists the visit types." : "");
  }

  static ToolFailure notSignedIn(String cause) {
    return new ToolFailure(
        NOT_SIGNED_IN,
        cause + " Ask the person to run `frontdesk login`, or to set FRONTDESK_ACCESS_KEY.");
  }

  ObjectNode result() {
    return result;
  }

  /** An open question is no error: it is how the conversation goes on. */
  boolean isError() {
    return result.has("error");
  }
}
