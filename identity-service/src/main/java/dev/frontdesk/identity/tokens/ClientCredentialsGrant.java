package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import jakarta.inject.Singleton;

/** A service or a clinic's client, acting on its own behalf. */
@Singleton
final class ClientCredentialsGrant implements Grant {
  private final TokenResponses answers;

  ClientCredentialsGrant(TokenResponses answers) {
    this.answers = answers;
  }

  @Override
  public String type() {
    return "client_credentials";
  }

  @Override
  public boolean isStateful() {
    return false;
  }

  @Override
  public ObjectNode exchange(KnownClient client, OAuthParameters parameters) {
    if (client.secretHash() == null) {
      throw OAuthError.invalidClient(
          Messages.get("identity.client-credentials-grant.needs-secret"));
    }
    return answers.of(client.asCaller(parameters.scope(client.scope())), client);
  }
}
