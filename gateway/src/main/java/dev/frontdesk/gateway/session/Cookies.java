package dev.frontdesk.gateway.session;

import dev.frontdesk.kit.directory.GatewayHeaders;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The cookies of one exchange. None is readable by a script, or sent with another site's POST. */
public final class Cookies {
  private final Map<String, String> received = new HashMap<>();
  private final Map<String, Cookie> changed = new LinkedHashMap<>();
  private final String origin;

  public Cookies(Collection<Cookie> sent, String origin) {
    sent.forEach(cookie -> received.put(cookie.getName(), cookie.getValue()));
    this.origin = origin;
  }

  public Optional<String> get(String name) {
    return Optional.ofNullable(received.get(fullName(name)));
  }

  /** Sets a cookie that ends when the browser closes. */
  public Cookie set(String name, String value) {
    Cookie cookie =
        Cookie.cookie(fullName(name), value)
            .setPath("/")
            .setHttpOnly(true)
            .setSecure(origin.startsWith("https:"))
            .setSameSite(CookieSameSite.LAX);
    changed.put(cookie.getName(), cookie);
    return cookie;
  }

  public Optional<String> take(String name) {
    Optional<String> value = get(name);
    value.ifPresent(present -> set(name, "").setMaxAge(0));
    return value;
  }

  /** Sets what another exchange has set. */
  public void adopt(List<Cookie> others) {
    others.forEach(cookie -> changed.put(cookie.getName(), cookie));
  }

  public Collection<Cookie> changed() {
    return changed.values();
  }

  /** Identity's own cookie, as it is passed on in a Cookie header. */
  public Optional<String> forIdentity() {
    return get(GatewayHeaders.PROVIDER_COOKIE)
        .filter(value -> value.matches("[\\w-]{1,100}"))
        .map(value -> fullName(GatewayHeaders.PROVIDER_COOKIE) + "=" + value);
  }

  private String fullName(String name) {
    return GatewayHeaders.cookieName(name, origin);
  }
}
