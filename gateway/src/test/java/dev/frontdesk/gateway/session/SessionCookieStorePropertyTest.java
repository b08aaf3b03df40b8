package dev.frontdesk.gateway.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.kit.KitConfig;
import io.vertx.core.http.Cookie;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class SessionCookieStorePropertyTest {
  private static final String SEED = "14";
  private static final String ORIGIN = "http://gateway.test";
  private static final BrowserSession SESSION =
      new BrowserSession("access", "refresh", Instant.EPOCH, "form", Instant.EPOCH, Duration.ZERO);
  private static final KitConfig CONFIG =
      new Config(
          URI.create(ORIGIN),
          URI.create(ORIGIN),
          "s".repeat(43),
          "d".repeat(43),
          "c".repeat(43),
          false,
          Duration.ofSeconds(10));

  private record Config(
      URI publicUrl,
      URI gatewayUrl,
      String secret,
      String directoryKey,
      String clientSecret,
      boolean stopWithParent,
      Duration upkeepPeriod)
      implements KitConfig {}

  private final SessionCookieStore sessions =
      new SessionCookieStore(
          new IdentityOAuthClient(CONFIG), Clock.fixed(Instant.EPOCH, ZoneOffset.UTC), CONFIG);

  @Property(seed = SEED, tries = 300)
  void aMadeUpCookieIsNoSession(@ForAll String value) {
    assertThat(kept(value)).isEmpty();
  }

  @Property(seed = SEED, tries = 300)
  void aDamagedCookieIsNeverAnotherSession(
      @ForAll @IntRange(max = 200) int at, @ForAll @StringLength(max = 3) String other) {
    Cookies issued = new Cookies(List.of(), ORIGIN);
    sessions.keep(issued, SESSION);
    String sealed = issued.changed().iterator().next().getValue();
    int place = at % sealed.length();

    assertThat(kept(sealed)).contains(SESSION);
    assertThat(kept(sealed.substring(0, place) + other + sealed.substring(place + 1)))
        .isIn(Optional.empty(), Optional.of(SESSION));
  }

  private Optional<BrowserSession> kept(String value) {
    return sessions.kept(new Cookies(List.of(Cookie.cookie("frontdesk-session", value)), ORIGIN));
  }
}
