package dev.frontdesk.identity.clients;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectUrisTest {
  @ParameterizedTest
  @CsvSource({
    "https://app.example.org/cb, https://app.example.org/cb, true",
    "https://app.example.org/cb, https://app.example.org/cb/, false",
    "https://app.example.org/cb, https://app.example.org/cb?x=1, false",
    "https://app.example.org/cb, https://app.example.org:8443/cb, false",
    "https://app.example.org/cb, https://APP.example.org/cb, false",
    "http://127.0.0.1/cb, http://127.0.0.1:51234/cb, true",
    "http://[::1]:80/cb, http://[::1]:51234/cb, true",
    "http://127.0.0.1/cb, http://127.0.0.1:51234/other, false",
    "http://127.0.0.1/cb, http://localhost/cb, false",
    "http://127.0.0.1/cb, http://127.0.0.1:1@example.org/cb, false",
    "http://localhost/cb, http://localhost.example.org/cb, false"
  })
  void aUriMatchesToTheLetterButForALoopbackPort(String registered, String asked, boolean matches) {
    assertThat(RedirectUris.matches(registered, asked)).isEqualTo(matches);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://app.example.org/cb?tenant=1",
        "http://localhost:3000/cb",
        "org.example.app:/cb"
      })
  void aSafeUriCanBeRegistered(String uri) {
    assertThat(RedirectUris.registrable(uri)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://app.example.org/cb",
        "https://app.example.org/cb#x",
        "/cb",
        "javascript:alert(1)",
        "javascript://x/%0aalert(1)",
        "https://me@app.example.org/",
        "https://app.example.org/a b",
        "https:///cb"
      })
  void anUnsafeUriCannot(String uri) {
    assertThat(RedirectUris.registrable(uri)).isFalse();
  }
}
