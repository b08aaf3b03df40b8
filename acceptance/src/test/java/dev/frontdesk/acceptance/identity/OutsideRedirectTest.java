package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.TestClinic;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A clinic can register any site, so nobody is sent to one before signing in (RFC 9700, 4.11.2).
 */
class OutsideRedirectTest {
  private static final String OUTSIDE = "https://app.example.org/callback";
  private static final TestClinic CLINIC = TestClinic.open();
  private static final OAuthClient APP = OAuthClient.of(CLINIC, Map.of("redirectUris", OUTSIDE));

  @ParameterizedTest
  @CsvSource({"response_type, token", "scope, everything", "code_challenge_method, plain"})
  void aFaultInTheRequestIsAnErrorPage(String name, String value) {
    assertThat(
            List.of(
                Page.open(APP.authorizationUrl(Map.of("redirect_uri", OUTSIDE, name, value))),
                login().submit(Map.of(name, value))))
        .allSatisfy(
            page -> {
              assertThat(page.answer().status()).isEqualTo(400);
              assertThat(page.answer().header("Location")).isEmpty();
              assertThat(page.html().text()).contains("not set up correctly");
            });
  }

  @Test
  void onlySomeoneWhoHasSignedInIsSentBackWithARefusal() {
    Page consent = login().signIn(CLINIC.account("staff"));

    assertThat(consent.submit(Map.of("decision", "deny", "ticket", "made-up")).answer().status())
        .isEqualTo(422);
    assertThat(consent.submit(Map.of("decision", "deny")).callback())
        .containsEntry("error", "access_denied");
  }

  @Test
  void theConsentPageSaysThatWritingShowsWhatIsWritten() {
    Page consent =
        Page.open(APP.authorizationUrl(Map.of("redirect_uri", OUTSIDE, "scope", "write")))
            .signIn(CLINIC.account("staff"));

    assertThat(consent.html().text()).contains("It sees each record that it writes to");
  }

  private static Page login() {
    return Page.open(APP.authorizationUrl(Map.of("redirect_uri", OUTSIDE)));
  }
}
