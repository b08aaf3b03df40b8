package dev.frontdesk.identity.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clients.ClientLookup;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.http.CurrentCall;
import jakarta.inject.Singleton;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Establishes which client is calling: by Basic, by the body, or for a public client by its id
 * alone.
 */
@Singleton
final class ClientAuthentication {
  private static final String BASIC = "Basic ";

  private final CurrentCall call;
  private final ClientLookup clients;
  private final IdentityConfig config;

  ClientAuthentication(CurrentCall call, ClientLookup clients, IdentityConfig config) {
    this.call = call;
    this.clients = clients;
    this.config = config;
  }

  KnownClient of(OAuthParameters parameters) {
    Optional<String> id = parameters.find("client_id");
    Optional<String> secret = parameters.find("client_secret");
    String header = call.header("Authorization");
    if (header != null && header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
      List<String> basic = decode(header.substring(BASIC.length()));
      if (!id.orElse(basic.get(0)).equals(basic.get(0))
          || !secret.orElse(basic.get(1)).equals(basic.get(1))) {
        throw OAuthError.invalidRequest(
            Messages.get("identity.client-authentication.two-credentials"));
      }
      return check(basic.get(0), basic.get(1).isEmpty() ? null : basic.get(1));
    }
    if (id.isEmpty() && !config.passwordGrant()) {
      throw OAuthError.invalidClient(Messages.get("identity.client-authentication.client-missing"));
    }
    return check(id.orElse(ClientLookup.COMMAND_LINE.id()), secret.orElse(null));
  }

  private KnownClient check(String id, @Nullable String secret) {
    return clients
        .find(id)
        .filter(client -> client.accepts(secret))
        .orElseThrow(
            () ->
                OAuthError.invalidClient(
                    Messages.get("identity.client-authentication.wrong-secret")));
  }

  private static List<String> decode(String credentials) {
    try {
      String[] parts =
          new String(Base64.getDecoder().decode(credentials.strip()), UTF_8).split(":", 2);
      return List.of(
          URLDecoder.decode(parts[0], UTF_8),
          parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
    } catch (IllegalArgumentException e) {
      throw OAuthError.invalidClient(
          Messages.get("identity.client-authentication.basic-unreadable"));
    }
  }
}
