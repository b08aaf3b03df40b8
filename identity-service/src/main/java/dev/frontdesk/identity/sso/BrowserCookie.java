package dev.frontdesk.identity.sso;

import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.GatewayHeaders;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

/**
 * A random cookie that tells one browser from another. Several tabs share it, so they can sign in
 * at once.
 */
@RequestScoped
class BrowserCookie {
  private final String name;
  private final boolean secure;
  private final String value;

  BrowserCookie(RoutingContext context, RandomSecrets secrets, KitConfig config) {
    this.name = GatewayHeaders.cookieName(GatewayHeaders.PROVIDER_COOKIE, config.origin());
    this.secure = config.origin().startsWith("https:");
    this.value =
        Optional.ofNullable(context.request().getCookie(name))
            .map(Cookie::getValue)
            .filter(sent -> sent.matches("[\\w-]{43}"))
            .orElseGet(secrets::next);
  }

  /** A browser that brought none has a new one, which matches nothing. */
  String hash() {
    return RandomSecrets.hash(value);
  }

  Response setOn(Response.ResponseBuilder response) {
    return response
        .header(
            "Set-Cookie",
            Cookie.cookie(name, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSecure(secure)
                .setSameSite(CookieSameSite.LAX)
                .encode())
        .build();
  }
}
