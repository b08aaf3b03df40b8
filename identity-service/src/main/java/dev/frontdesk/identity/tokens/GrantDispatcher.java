package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** The grants that are on, and the transaction in which one runs. */
@ApplicationScoped
class GrantDispatcher {
  private final List<Grant> enabled;
  private final ClientAuthentication authentication;

  GrantDispatcher(@All List<Grant> all, ClientAuthentication authentication) {
    this.enabled = all.stream().filter(Grant::enabled).toList();
    this.authentication = authentication;
  }

  List<String> advertised() {
    return enabled.stream().filter(Grant::advertised).map(Grant::type).sorted().toList();
  }

  ObjectNode exchange(OAuthParameters parameters) {
    String type = parameters.get("grant_type");
    Grant grant =
        enabled.stream()
            .filter(each -> each.type().equals(type))
            .findFirst()
            .orElseThrow(
                () ->
                    OAuthError.of(
                        "unsupported_grant_type",
                        Messages.get(
                            "identity.grant-dispatcher.unsupported-grant",
                            String.join(", ", advertised()))));
    KnownClient client = authentication.of(parameters);
    return grant.isStateful()
        ? inTransaction(grant, client, parameters)
        : grant.exchange(client, parameters);
  }

  /**
   * A refusal commits too: it may have counted a wrong password, spent a code or ended a family.
   */
  @Transactional(dontRollbackOn = OAuthError.class)
  ObjectNode inTransaction(Grant grant, KnownClient client, OAuthParameters parameters) {
    return grant.exchange(client, parameters);
  }
}
