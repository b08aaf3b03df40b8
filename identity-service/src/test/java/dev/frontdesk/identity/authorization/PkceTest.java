package dev.frontdesk.identity.authorization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.identity.secrets.RandomSecrets;
import org.junit.jupiter.api.Test;

class PkceTest {
  @Test
  void theExampleOfRfc7636IsProved() {
    assertThat(
            Pkce.proves(
                "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk",
                "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"))
        .isTrue();
  }

  @Test
  void theChallengeIsNotItsOwnVerifier() {
    String challenge = RandomSecrets.hash("v".repeat(43));
    assertThat(Pkce.proves(challenge, challenge)).isFalse();
  }

  @Test
  void aVerifierThatCouldBeGuessedProvesNothing() {
    assertThat(Pkce.proves("short", RandomSecrets.hash("short"))).isFalse();
  }
}
