package dev.frontdesk.kit.http;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.operations.RequestObserver;
import dev.frontdesk.kit.transfer.IncomingBody;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Adds the headers that every answer needs: Date, and on HTML the browser security headers. */
@Singleton
final class CommonHeaders {
  private static final String POLICY = "Content-Security-Policy";
  private static final DateTimeFormatter HTTP_DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);
  private static final List<CharSequence> DATES =
      List.of(HttpHeaders.DATE, HttpHeaders.LAST_MODIFIED);
  private static final int DAY = "Fri, ".length();

  private final Clock clock;
  private final String origin;

  CommonHeaders(Clock clock, KitConfig config) {
    this.clock = clock;
    this.origin = config.origin();
  }

  void install(@Observes Router router) {
    router
        .route()
        .order(RequestObserver.ORDER - 1)
        .handler(
            context -> {
              context.addHeadersEndHandler(end -> complete(context));
              context.next();
            });
  }

  /** Vert.x dates a static file "Fri, 1 Jan", and HTTP requires two digits for the day. */
  static void padDays(MultiMap headers) {
    for (CharSequence name : DATES) {
      String date = headers.get(name);
      if (date != null && date.startsWith(" ", DAY + 1)) {
        headers.set(name, date.substring(0, DAY) + "0" + date.substring(DAY));
      }
    }
  }

  private void complete(RoutingContext context) {
    MultiMap headers = context.response().headers();
    if (IncomingBody.of(context).spoilsConnection()) {
      headers.set(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
    }
    padDays(headers);
    if (!headers.contains(HttpHeaders.DATE)) {
      headers.set(HttpHeaders.DATE, HTTP_DATE.format(clock.instant()));
    }
    if (requireNonNullElse(headers.get(HttpHeaders.CONTENT_TYPE), "").startsWith("text/html")) {
      // A page with a policy of its own keeps it: the login page's form leads on to a client.
      String policy =
          requireNonNullElse(
              headers.get(POLICY),
              "form-action 'self' " + origin + "; base-uri 'none'; frame-ancestors 'none'");
      String sources = "default-src 'none'; style-src 'self' " + origin + "; img-src 'self'; ";
      headers.set(POLICY, policy.contains("default-src") ? policy : sources + policy);
      headers.set("X-Content-Type-Options", "nosniff");
      // The older header cannot name the sites that may frame a page.
      if (!policy.contains("frame-ancestors http")) {
        headers.set("X-Frame-Options", "DENY");
      }
      if (!headers.contains("Referrer-Policy")) {
        headers.set("Referrer-Policy", "strict-origin");
      }
    }
  }
}
