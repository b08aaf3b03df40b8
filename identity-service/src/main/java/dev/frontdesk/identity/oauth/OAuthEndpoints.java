package dev.frontdesk.identity.oauth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import jakarta.ws.rs.core.Response;

/** Where the OAuth endpoints are, and how they answer. */
public final class OAuthEndpoints {
  public static final String TOKEN = "/oauth/token";
  public static final String REVOKE = "/oauth/revoke";
  public static final String AUTHORIZE = "/oauth/authorize";
  public static final String CONSENT = "/oauth/consent";

  public static final String SECOND_FACTOR = "/oauth/second-factor";
  public static final String PROVIDER = "/oauth/provider";

  /**
   * The parameter that says why a person must sign in again. With any value, a provider is told not
   * to rely on its own session.
   */
  public static final String REASON = "reason";

  private OAuthEndpoints() {}

  public static Response.ResponseBuilder answer(int status, ObjectNode body) {
    return Response.status(status)
        .entity(Json.bytes(body))
        .type(Form.JSON)
        .header("Cache-Control", "no-store")
        .header("Pragma", "no-cache");
  }

  /** An OAuth parameter, for the API's description. */
  public static Field<String> parameter(String name, String meaning) {
    return Field.optional(
        name, Message.literal(name), Values.text(OAuthParameters.MAX_LENGTH), meaning);
  }
}
