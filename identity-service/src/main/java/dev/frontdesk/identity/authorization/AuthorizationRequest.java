package dev.frontdesk.identity.authorization;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.caller.Scope;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a client asks for. It travels in the pages' hidden fields and is checked anew at each step.
 */
public record AuthorizationRequest(ClientRedirect callback, Scope scope, String challenge) {
  static AuthorizationRequest read(ClientRedirect callback, OAuthParameters parameters) {
    if (!parameters.get("response_type").equals("code")) {
      throw OAuthError.of(
          "unsupported_response_type",
          Messages.get("identity.authorization-request.wrong-response-type"));
    }
    return new AuthorizationRequest(
        callback, parameters.scope(callback.client().scope()), Pkce.challenge(parameters));
  }

  public KnownClient client() {
    return callback.client();
  }

  public Map<String, String> parameters() {
    return new TreeMap<>(
        Map.of(
            "response_type",
            "code",
            "client_id",
            client().id(),
            "redirect_uri",
            callback.uri(),
            "state",
            requireNonNullElse(callback.state(), ""),
            "scope",
            Values.word(scope),
            "code_challenge",
            challenge,
            "code_challenge_method",
            Pkce.METHOD));
  }
}
