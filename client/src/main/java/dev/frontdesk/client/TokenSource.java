package dev.frontdesk.client;

import java.util.Optional;

/** Where a client gets its access token. It may be called from several threads at once. */
@FunctionalInterface
public interface TokenSource {
  String accessToken();

  /** A token to use in place of one that the server has rejected, if another can be had. */
  default Optional<String> renew(String rejected) {
    return Optional.empty();
  }
}
