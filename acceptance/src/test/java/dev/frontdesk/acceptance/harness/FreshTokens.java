package dev.frontdesk.acceptance.harness;

import dev.frontdesk.client.TokenSource;
import dev.frontdesk.client.Tokens;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Gets a new token once the last one is half used. A client renews its token when a request is
 * refused, but a {@link RawRequest} is sent only once, so it must never be given an expired one.
 */
final class FreshTokens implements TokenSource {
  private final Supplier<Tokens> signIn;
  private final LongSupplier nanoTime;
  private String token;
  private long renewAt;

  FreshTokens(Supplier<Tokens> signIn, LongSupplier nanoTime) {
    this.signIn = signIn;
    this.nanoTime = nanoTime;
  }

  @Override
  public synchronized String accessToken() {
    long now = nanoTime.getAsLong();
    if (token == null || now - renewAt >= 0) {
      Tokens fresh = signIn.get();
      token = fresh.accessToken();
      renewAt = now + fresh.lifetime().dividedBy(2).toNanos();
    }
    return token;
  }
}
