package dev.frontdesk.identity.oauth;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import jakarta.ws.rs.core.Response;
import java.util.List;

/**
 * A refusal in the words of RFC 6749. It is an answer and not a fault, so it has no stack trace.
 */
public final class OAuthError extends RuntimeException {
  public static final List<Field<?>> MEMBERS =
      List.of(
          Field.required(
              "error",
              Message.of("identity.oauth-error.field.error"),
              Values.text(100),
              "The RFC 6749 error code."),
          Field.required(
              "error_description",
              Message.of("identity.oauth-error.field.error_description"),
              Values.text(1000),
              "What to do about it."));

  private static final long serialVersionUID = 1L;

  private final int status;
  private final String code;
  private final String description;
  private final long retrySeconds;

  private OAuthError(int status, String code, String description, long retrySeconds) {
    super(code + ": " + description, null, false, false);
    this.status = status;
    this.code = code;
    this.description = description;
    this.retrySeconds = retrySeconds;
  }

  public static OAuthError of(String code, String description) {
    return new OAuthError(400, code, description, 0);
  }

  public static OAuthError invalidRequest(String description) {
    return of("invalid_request", description);
  }

  public static OAuthError invalidGrant(String description) {
    return of("invalid_grant", description);
  }

  public static OAuthError unauthorizedClient(String description) {
    return of("unauthorized_client", description);
  }

  public static OAuthError invalidClient(String description) {
    return new OAuthError(401, "invalid_client", description, 0);
  }

  public static OAuthError tooSoon(String description, long seconds) {
    return new OAuthError(429, "temporarily_unavailable", description, seconds);
  }

  public String code() {
    return code;
  }

  public String description() {
    return description;
  }

  public Response toResponse() {
    Response.ResponseBuilder response =
        OAuthEndpoints.answer(
            status, Json.object().put("error", code).put("error_description", description));
    if (status == 401) {
      response.header("WWW-Authenticate", "Basic realm=\"frontdesk\"");
    }
    if (retrySeconds > 0) {
      response.header("Retry-After", retrySeconds);
    }
    return response.build();
  }
}
