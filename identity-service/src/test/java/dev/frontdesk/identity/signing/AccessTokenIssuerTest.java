package dev.frontdesk.identity.signing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.identity.settings.IdentityConfig;
import java.lang.reflect.Proxy;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTokenIssuerTest {

  @ParameterizedTest
  @ValueSource(ints = {4, 601})
  void aLifeOutOfBoundsIsRefusedByTheSettingsName(int seconds) {
    IdentityConfig config =
        (IdentityConfig)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {IdentityConfig.class},
                (proxy, method, arguments) -> Duration.ofSeconds(seconds));

    assertThatThrownBy(() -> new AccessTokenIssuer(null, null, null, null, config))
        .hasMessageContaining("FRONTDESK_IDENTITY_TOKEN_LIFE");
  }
}
