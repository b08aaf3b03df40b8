package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthParameters;

/** One way to get a token. */
interface Grant {
  /** Its {@code grant_type}. */
  String type();

  default boolean enabled() {
    return true;
  }

  /** Whether the metadata lists it. */
  default boolean advertised() {
    return true;
  }

  /** Whether it reads or writes more than the client, and so needs a transaction. */
  default boolean isStateful() {
    return true;
  }

  /** The token answer, for a client that has proved who it is. */
  ObjectNode exchange(KnownClient client, OAuthParameters parameters);
}
