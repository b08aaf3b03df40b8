package dev.frontdesk.identity.tokens;

import dev.frontdesk.identity.oauth.Endpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.Parameters;
import dev.frontdesk.kit.http.Call;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The token endpoint. */
@Path(Endpoints.TOKEN)
public class TokenResource {
  private final Call call;
  private final Grants grants;

  TokenResource(Call call, Grants grants) {
    this.call = call;
    this.grants = grants;
  }

  @POST
  public Response exchange() {
    try {
      return Endpoints.answer(200, grants.exchange(Parameters.ofBody(call))).build();
    } catch (OAuthError refusal) {
      return refusal.toResponse();
    }
  }
}
