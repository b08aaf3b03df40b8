package dev.frontdesk.acceptance.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.client.Tokens;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class FreshTokensTest {
  private final AtomicLong now = new AtomicLong();
  private final AtomicInteger signIns = new AtomicInteger();
  private final FreshTokens tokens =
      new FreshTokens(
          () -> new Tokens("token-" + signIns.incrementAndGet(), null, Duration.ofMinutes(10), ""),
          now::get);

  @Test
  void aTokenIsReplacedAtHalfItsLife() {
    assertThat(tokens.accessToken()).isEqualTo("token-1");

    now.set(Duration.ofMinutes(5).toNanos() - 1);
    assertThat(tokens.accessToken()).isEqualTo("token-1");

    now.incrementAndGet();
    assertThat(tokens.accessToken()).isEqualTo("token-2");
  }
}
