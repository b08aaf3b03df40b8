package dev.frontdesk.identity.tokens;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.http.CurrentCall;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/**
 * RFC 7009. A token that is unknown, or another client's, gets the same answer and is left alone.
 */
@Path(OAuthEndpoints.REVOKE)
public class RevocationResource {
  private final CurrentCall call;
  private final ClientAuthentication authentication;
  private final RefreshTokenIssuer refreshTokens;

  RevocationResource(
      CurrentCall call, ClientAuthentication authentication, RefreshTokenIssuer refreshTokens) {
    this.call = call;
    this.authentication = authentication;
    this.refreshTokens = refreshTokens;
  }

  @POST
  @Transactional
  public Response revoke() {
    try {
      OAuthParameters parameters = OAuthParameters.ofBody(call);
      KnownClient client = authentication.of(parameters);
      refreshTokens.end(parameters.get("token"), client);
      return OAuthEndpoints.answer(200, Json.object()).build();
    } catch (OAuthError refusal) {
      return refusal.toResponse();
    }
  }
}
