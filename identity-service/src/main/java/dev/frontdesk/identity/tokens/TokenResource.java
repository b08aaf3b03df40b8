package dev.frontdesk.identity.tokens;

import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.http.CurrentCall;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The token endpoint. */
@Path(OAuthEndpoints.TOKEN)
public class TokenResource {
  private final CurrentCall call;
  private final GrantDispatcher grants;

  TokenResource(CurrentCall call, GrantDispatcher grants) {
    this.call = call;
    this.grants = grants;
  }

  @POST
  public Response exchange() {
    // RFC 6749 allows only ASCII in the description of an error.
    return Language.ENGLISH.speak(this::answer);
  }

  private Response answer() {
    try {
      return OAuthEndpoints.answer(200, grants.exchange(OAuthParameters.ofBody(call))).build();
    } catch (OAuthError refusal) {
      return refusal.toResponse();
    }
  }
}
