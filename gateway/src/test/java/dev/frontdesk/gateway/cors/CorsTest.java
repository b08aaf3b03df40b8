package dev.frontdesk.gateway.cors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorsTest {
  @Test
  void anOriginIsReadAsBrowsersSpellIt() {
    assertThat(Cors.origin(" https://App.example.org:8443/"))
        .isEqualTo("https://app.example.org:8443");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "app.example.org",
        "https://app.example.org/page",
        "https://*.example.org",
        "null"
      })
  void whatNoBrowserWouldMatchStopsTheStart(String configured) {
    assertThatThrownBy(() -> Cors.origin(configured))
        .hasMessageContaining("FRONTDESK_CORS_ORIGINS")
        .hasMessageEndingWith(configured);
  }
}
