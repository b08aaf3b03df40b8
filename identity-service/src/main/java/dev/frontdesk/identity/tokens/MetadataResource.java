package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** RFC 8414: all that an OAuth library needs, from the public URL alone. */
@Path(FixedPaths.OAUTH_METADATA)
public class MetadataResource {
  private static final List<String> CLIENT_AUTHENTICATION =
      List.of("client_secret_basic", "client_secret_post", "none");

  private final CurrentCall call;
  private final GrantDispatcher grants;

  MetadataResource(CurrentCall call, GrantDispatcher grants) {
    this.call = call;
    this.grants = grants;
  }

  @GET
  public Response show() {
    Urls urls = call.urls();
    ObjectNode metadata =
        Json.object()
            .put("issuer", urls.origin())
            .put("authorization_endpoint", urls.onGateway().local(OAuthEndpoints.AUTHORIZE))
            .put("token_endpoint", urls.local(OAuthEndpoints.TOKEN))
            .put("revocation_endpoint", urls.local(OAuthEndpoints.REVOKE))
            .put("jwks_uri", urls.local(FixedPaths.JWKS))
            .put("authorization_response_iss_parameter_supported", true);
    grants.advertised().forEach(metadata.putArray("grant_types_supported")::add);
    metadata.putArray("response_types_supported").add("code");
    metadata.putArray("response_modes_supported").add("query");
    metadata.putArray("code_challenge_methods_supported").add("S256");
    metadata.putArray("scopes_supported").add("read").add("write").add("full");
    CLIENT_AUTHENTICATION.forEach(metadata.putArray("token_endpoint_auth_methods_supported")::add);
    CLIENT_AUTHENTICATION.forEach(
        metadata.putArray("revocation_endpoint_auth_methods_supported")::add);
    return Response.ok(Json.bytes(metadata), Form.JSON).header("Cache-Control", "no-cache").build();
  }
}
