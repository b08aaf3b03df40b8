package dev.frontdesk.identity.tokens;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.Endpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.Parameters;
import dev.frontdesk.kit.http.Call;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/**
 * RFC 7009. A token that is unknown, or another client's, gets the same answer and is left alone.
 */
@Path(Endpoints.REVOKE)
public class RevocationResource {
  private final Call call;
  private final ClientAuthentication authentication;
  private final RefreshTokens refreshTokens;

  RevocationResource(Call call, ClientAuthentication authentication, RefreshTokens refreshTokens) {
    this.call = call;
    this.authentication = authentication;
    this.refreshTokens = refreshTokens;
  }

  @POST
  @Transactional
  public Response revoke() {
    try {
      Parameters parameters = Parameters.ofBody(call);
      KnownClient client = authentication.of(parameters);
      refreshTokens.end(parameters.get("token"), client);
      return Endpoints.answer(200, Json.object()).build();
    } catch (OAuthError refusal) {
      return refusal.toResponse();
    }
  }
}
