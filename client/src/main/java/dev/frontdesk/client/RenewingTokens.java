package dev.frontdesk.client;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** Renews when the server rejects a token, so that nothing depends on this machine's clock. */
final class RenewingTokens implements TokenSource {
  private final UnaryOperator<Tokens> renewal;
  private Tokens current;

  RenewingTokens(Tokens first, UnaryOperator<Tokens> renewal) {
    this.current = first;
    this.renewal = renewal;
  }

  @Override
  public synchronized String accessToken() {
    return current.accessToken();
  }

  @Override
  public synchronized Optional<String> renew(String rejected) {
    // A refresh token works once, so of several threads with the same rejection only one renews.
    if (current.accessToken().equals(rejected)) {
      current = renewal.apply(current);
    }
    return Optional.of(current.accessToken());
  }
}
