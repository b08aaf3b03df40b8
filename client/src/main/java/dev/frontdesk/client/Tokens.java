package dev.frontdesk.client;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a grant gives. */
public record Tokens(
    String accessToken, @Nullable String refreshToken, Duration lifetime, String scope) {
  /** Leaves the tokens out, so that they do not end up in a log. */
  @Override
  public String toString() {
    return "Tokens[lifetime=" + lifetime + ", scope=" + scope + "]";
  }
}
