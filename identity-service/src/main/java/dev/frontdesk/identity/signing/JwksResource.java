package dev.frontdesk.identity.signing;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.kit.directory.FixedPaths;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The public keys, for whoever verifies tokens. */
@Path(FixedPaths.JWKS)
public class JwksResource {
  private final KeyRing keys;

  JwksResource(KeyRing keys) {
    this.keys = keys;
  }

  @GET
  public Response show() {
    return Response.ok(keys.published(), Form.JSON).header("Cache-Control", "max-age=60").build();
  }
}
