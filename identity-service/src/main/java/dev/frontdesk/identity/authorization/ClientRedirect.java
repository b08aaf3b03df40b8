package dev.frontdesk.identity.authorization;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clients.ClientLookup;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.directory.Urls;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where the person is sent back to: a URI that the client has registered. */
public record ClientRedirect(
    KnownClient client, String uri, @Nullable String state, String issuer) {
  /** A fault here is shown to the person and never redirected, since the URI cannot be trusted. */
  static ClientRedirect read(OAuthParameters parameters, ClientLookup clients, String issuer) {
    try {
      KnownClient client =
          clients
              .find(parameters.get("client_id"))
              .orElseThrow(
                  () ->
                      OAuthError.invalidRequest(
                          Messages.get("identity.client-redirect.unknown-client")));
      String uri = parameters.get("redirect_uri");
      if (!client.mayRedirectTo(uri)) {
        throw OAuthError.invalidRequest(
            Messages.get("identity.client-redirect.uri-not-registered"));
      }
      return new ClientRedirect(client, uri, parameters.find("state").orElse(null), issuer);
    } catch (OAuthError e) {
      throw shownToThePerson(e);
    }
  }

  /**
   * Whether the person must sign in before any redirect. A clinic can register any site, so this
   * endpoint would otherwise be an open redirector (RFC 9700, 4.11.2).
   */
  boolean needsSignIn() {
    return client.leadsOutside(uri);
  }

  static ProblemException shownToThePerson(OAuthError fault) {
    return Problems.MALFORMED_REQUEST.because(
        Messages.get("identity.client-redirect.client-misconfigured", fault.description()));
  }

  Response withCode(String code) {
    return redirect(Map.of("code", code));
  }

  Response withError(OAuthError error) {
    return redirect(Map.of("error", error.code(), "error_description", error.description()));
  }

  private Response redirect(Map<String, String> outcome) {
    Map<String, String> parameters = new TreeMap<>(outcome);
    parameters.put("iss", issuer);
    if (state != null) {
      parameters.put("state", state);
    }

    // 303, because a 307 would make the browser post the password on to the client.
    return Response.status(303)
        .header("Location", Urls.withQuery(uri, parameters))
        .header("Cache-Control", "no-store")
        .build();
  }
}
