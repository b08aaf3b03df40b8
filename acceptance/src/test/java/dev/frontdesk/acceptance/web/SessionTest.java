package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.hypermedia.Form;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of a browser's session. */
class SessionTest {
  private final TestAccount account = TestAccount.register();
  private final URI myAccount = URI.create(account.client().home().link("my-account").href());

  @Test
  void signingInLeadsBackToThePageAndLeavesOnlyASealedCookie() {
    Tab tab = new Tab();
    RawAnswer back = tab.get(tab.logIn(account, myAccount));

    assertThat(Tab.location(back)).isEqualTo(myAccount);
    assertThat(back.headers().allValues("Set-Cookie"))
        .filteredOn(cookie -> cookie.startsWith("frontdesk-session="))
        .singleElement()
        .asString()
        .containsIgnoringCase("HttpOnly")
        .contains("SameSite=Lax")
        .containsPattern("=[\\w-]+\\.\\.[\\w-]+\\.[\\w-]+\\.[\\w-]+;");
    RawAnswer page = tab.get(myAccount);
    assertThat(page.body()).contains(account.email());
    assertThat(page.header("Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
    assertThat(page.header("Cache-Control")).isEqualTo("no-store");
  }

  @Test
  void aSignInCannotBeFinishedInAnotherBrowser() {
    URI callback = new Tab().logIn(account, myAccount);
    Tab other = new Tab();
    other.open(myAccount);

    assertThat(other.get(callback).status()).isEqualTo(400);
    assertThat(other.get(myAccount).status()).isEqualTo(303);
  }

  @Test
  void aFormWithoutTheSessionsTokenChangesNothing() {
    Tab tab = Tab.signedIn(account);
    RawAnswer page = tab.get(myAccount);

    assertThat(tab.submit(page, "update", Map.of("name", "Someone Else", "_token", "")).status())
        .isEqualTo(403);
    assertThat(tab.submit(page, "sign-out", Map.of("_token", "guess")).status()).isEqualTo(403);
    assertThat(tab.get(myAccount).body()).contains(account.email()).doesNotContain("Someone Else");
  }

  @Test
  void aFormLeadsBackOnlyToThisSite() {
    Tab tab = Tab.signedIn(account);
    RawAnswer saved =
        tab.submit(
            tab.get(myAccount),
            "update",
            Map.of("_then", "stay", "_page", "https://elsewhere.invalid/page"));

    assertThat(Tab.location(saved)).isEqualTo(Frontdesk.url().resolve("/page"));
  }

  @Test
  void aLinkCannotSignAnyoneOut() {
    Tab tab = Tab.signedIn(account);

    assertThat(tab.get(Frontdesk.url().resolve("/session/sign-out")).status()).isEqualTo(404);
    assertThat(tab.get(myAccount).status()).isEqualTo(200);
  }

  @Test
  void theCookieIsNoCredentialForTheApi() {
    assertThat(Tab.signedIn(account).request(myAccount).accept(Form.JSON).send().status())
        .isEqualTo(401);
  }

  @Test
  void tabsThatRenewAtOnceAllStaySignedIn() {
    Tab tab = Tab.signedIn(account);
    // A change to the account makes the token due for renewal.
    tab.submit(tab.get(myAccount), "update", Map.of("name", "New Name"));

    List<RawAnswer> pages =
        RawRequest.atOnce(Stream.generate(() -> tab.request(myAccount)).limit(6).toList());

    assertThat(pages)
        .allSatisfy(
            page -> {
              assertThat(page.body()).contains("<summary><span>New Name</span>");
              assertThat(page.headers().allValues("Set-Cookie"))
                  .anyMatch(cookie -> cookie.startsWith("frontdesk-session=ey"));
            });
  }

  @Test
  void afterSigningOutACopyOfTheCookieCannotBeRenewed() {
    Tab tab = Tab.signedIn(account);
    RawAnswer page = tab.get(myAccount);
    tab.submit(page, "update", Map.of("name", "New Name"));
    RawRequest copy = tab.request(myAccount);

    tab.submit(page, "sign-out", Map.of());

    assertThat(tab.get(myAccount).status()).isEqualTo(303);
    assertThat(copy.send().status()).isEqualTo(303);
  }

  @Test
  void aPageLinksToItsJson() {
    Tab tab = Tab.signedIn(account);
    Matcher link =
        Pattern.compile("rel=\"alternate\" type=\"application/json\" href=\"([^\"]+)\"")
            .matcher(tab.get(myAccount).body());

    assertThat(link.find()).isTrue();
    assertThat(tab.get(myAccount.resolve(link.group(1))).json().path("username").asText())
        .isEqualTo(account.username());
  }
}
