package dev.frontdesk.identity.secrets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.identity.settings.IdentityConfig;
import io.smallrye.config.WithDefault;
import org.junit.jupiter.api.Test;

class PasswordHasherTest {
  private final PasswordHasher passwords = new PasswordHasher(PasswordHasher.DEFAULT_MEMORY_KIB);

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
    assertThat(passwords.matches("", passwords.ofNobody())).isFalse();
  }

  @Test
  void theDefaultSettingIsTheFullCost() throws NoSuchMethodException {
    assertThat(
            IdentityConfig.class
                .getMethod("passwordMemoryKib")
                .getAnnotation(WithDefault.class)
                .value())
        .isEqualTo("19456");
  }

  @Test
  void aHashStillMatchesAfterTheCostHasChanged() {
    String cheap = new PasswordHasher(64).hash("correct horse");

    assertThat(cheap).contains("m=64,");
    assertThat(passwords.matches("correct horse", cheap)).isTrue();
  }

  @Test
  void aCostThatTheHeapCannotHoldIsRefused() {
    assertThatThrownBy(() -> new PasswordHasher(1 << 20))
        .hasMessageContaining("PASSWORD_MEMORY_KIB must be from");
  }
}
