package dev.frontdesk.gateway.ratelimit;

import dev.frontdesk.gateway.accesskeys.AccessKeyRoute;
import dev.frontdesk.gateway.api.RequestPurpose;
import dev.frontdesk.gateway.callers.ClientAddress;
import dev.frontdesk.gateway.callers.RequestSender;
import dev.frontdesk.gateway.callers.SenderIdentifier;
import dev.frontdesk.gateway.routes.CurrentRouteTable;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.ProblemResponse;
import dev.frontdesk.kit.peers.DirectoryCache;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/**
 * Refuses a sender's requests beyond the limit. Each gateway replica counts for itself, and the
 * services are exempt.
 */
@Singleton
public final class RateLimiter {
  public static final ProblemType EXCEEDED =
      new ProblemType(
          "rate-limited",
          429,
          Message.of("gateway.problem.rate-limited"),
          "The caller, or the address of a caller without a token, has used up this minute's"
              + " requests. Nothing was done. Try again after the time in Retry-After.");

  private static final int MAX_KEYS = 100_000;
  private static final String ON_GOOD_KEY = RateLimiter.class.getName();

  /** A page is made from up to about this many requests. */
  private static final int REQUESTS_A_PAGE = 20;

  private final CurrentRouteTable routes;
  private final DirectoryCache directories;
  private final Clock clock;
  private final Counter refusals;
  private final RateWindows windows = new RateWindows(MAX_KEYS);

  RateLimiter(
      CurrentRouteTable routes, DirectoryCache directories, Clock clock, MeterRegistry metrics) {
    this.routes = routes;
    this.directories = directories;
    this.clock = clock;
    this.refusals = metrics.counter("frontdesk.gateway.rate.limited");
    metrics.gauge("frontdesk.gateway.rate.keys", windows, RateWindows::size);
  }

  void install(@Observes Router router) {
    router.route().order(AccessKeyRoute.ORDER - 1).handler(this::limitBadKeys);
    // Runs after the route for pages. A page is counted through the API requests that it makes for
    // its visitor.
    router.route().order(SenderIdentifier.ORDER + 2).handler(this::limit);
  }

  private void limit(RoutingContext context) {
    Optional.ofNullable(context.<Runnable>remove(ON_GOOD_KEY)).ifPresent(Runnable::run);
    int limit = routes.table().rateLimit();
    RequestSender sender = RequestSender.of(context);
    if (limit == 0 || sender.peer()) {
      context.next();
      return;
    }
    Instant now = clock.instant();
    String allowance =
        switch (sender.purpose()) {
          case OWN -> "";
          case PAGE -> "pages of ";
          case PART -> "parts for ";
          case LIVE -> "open pages of ";
        };
    RateWindows.Window window = windows.count(allowance + sender.key(), now);
    long used =
        sender.purpose() == RequestPurpose.PART || sender.purpose() == RequestPurpose.LIVE
            ? (window.used() + REQUESTS_A_PAGE - 1) / REQUESTS_A_PAGE
            : window.used();
    if (used > limit) {
      refuse(context, limit, window.secondsLeft(now));
    } else {
      report(context, limit, limit - used, window.secondsLeft(now));
      context.next();
    }
  }

  /**
   * Limits requests with a bad access key. Each costs a call to identity but has no known sender,
   * so they are counted by IP address, separately from other requests.
   */
  private void limitBadKeys(RoutingContext context) {
    RouteTable table = routes.table();
    HttpServerRequest request = context.request();
    if (table.rateLimit() == 0 || !AccessKeyRoute.hasKey(context)) {
      context.next();
      return;
    }
    String key = "bad keys from " + ClientAddress.of(request, table.trustedProxies()).key();
    Instant now = clock.instant();
    // Counted now and taken back if the key is good. Otherwise a burst would get through before its
    // first key is refused.
    RateWindows.Window window = windows.count(key, now);
    if (window.used() > table.rateLimit()) {
      windows.takeBack(key, window);
      refuse(context, table.rateLimit(), window.secondsLeft(now));
      return;
    }
    Runnable provedGood = () -> windows.takeBack(key, window);
    context.put(ON_GOOD_KEY, provedGood).next();
  }

  private void refuse(RoutingContext context, int limit, long seconds) {
    refusals.increment();
    report(context, limit, 0, seconds);
    context.response().putHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
    ProblemResponse.send(
        context,
        directories.urls(),
        EXCEEDED.because(Messages.get("gateway.rate-limit.exceeded", limit, seconds)).problem());
  }

  private static void report(RoutingContext context, int limit, long remaining, long seconds) {
    context
        .response()
        .putHeader(
            "RateLimit-Policy", "\"default\";q=" + limit + ";w=" + RateWindows.LENGTH.toSeconds())
        .putHeader("RateLimit", "\"default\";r=" + remaining + ";t=" + seconds);
  }
}
