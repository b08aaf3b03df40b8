package dev.frontdesk.identity.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.kit.addresses.AddressGuard;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** This service allows no private network, as in production. */
@QuarkusTest
class GuardedHttpClientTest {
  @Inject GuardedHttpClient http;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://127.0.0.1",
        "https://127.0.0.1",
        "https://localhost",
        "https://2130706433"
      })
  void aPrivateAddressIsNotCalled(String origin) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> http.get(origin + ":" + server.getLocalPort() + "/"))
          .isInstanceOfSatisfying(
              ProviderFailure.class,
              failure -> assertThat(failure.reason()).isEqualTo(AddressGuard.RULE.text()));
    }
  }

  @Test
  void oneClinicsSlowProviderLeavesRoomForAnother() {
    ProviderCalls calls = new ProviderCalls();
    UUID slow = UUID.randomUUID();

    assertThat(
            nested(
                calls,
                slow,
                ProviderCalls.FOR_A_CLINIC,
                () -> calls.run(UUID.randomUUID(), () -> "answered")))
        .isEqualTo("answered");
    assertThatThrownBy(() -> nested(calls, slow, ProviderCalls.FOR_A_CLINIC + 1, () -> "answered"))
        .isInstanceOf(ProviderFailure.class);
  }

  private static String nested(
      ProviderCalls calls, UUID clinic, int depth, Supplier<String> innermost) {
    return depth == 0
        ? innermost.get()
        : calls.run(clinic, () -> nested(calls, clinic, depth - 1, innermost));
  }
}
