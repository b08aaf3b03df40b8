package dev.frontdesk.identity.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordHasherTest {
  private final PasswordHasher passwords = new PasswordHasher();

  @Test
  void theLastOf256CharactersCounts() {
    String stem = "ü".repeat(255);
    String hash = passwords.hash(stem + "a");

    assertThat(passwords.matches(stem + "a", hash)).isTrue();
    assertThat(passwords.matches(stem + "b", hash)).isFalse();
    assertThat(passwords.matches(stem, hash)).isFalse();
  }

  @Test
  void eachHashHasItsOwnSaltAndNamesItsCosts() {
    assertThat(passwords.hash("correct horse"))
        .startsWith("$argon2id$v=19$m=19456,t=2,p=1$")
        .isNotEqualTo(passwords.hash("correct horse"));
  }

  @Test
  void anAccentMayBeComposedEitherWay() {
    assertThat(passwords.matches("cafe\u0301 au lait", passwords.hash("caf\u00e9 au lait")))
        .isTrue();
  }

  @Test
  void nobodysHashMatchesNothing() {
    assertThat(passwords.matches("", PasswordHasher.OF_NOBODY)).isFalse();
  }
}
