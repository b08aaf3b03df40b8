package dev.frontdesk.gateway.proxy;

import dev.frontdesk.gateway.callers.RequestSender;
import dev.frontdesk.gateway.routes.Upstream;
import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.http.ProblemResponse;
import dev.frontdesk.kit.operations.RequestObserver;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.transfer.AnswerWriter;
import dev.frontdesk.kit.transfer.IncomingBody;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/**
 * Forwards a request to one of a service's upstreams. If it could not be sent, the next upstream is
 * tried. A request that was sent and then failed is retried only if it changes nothing.
 */
@Singleton
final class RequestForwarder {
  private static final Logger LOG = Logger.getLogger(RequestForwarder.class);
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(3);
  private static final Duration POOL_TIMEOUT = Duration.ofSeconds(10);

  /**
   * Shorter than a drain behind a balancer, so that no idle connection is left when its process
   * ends.
   */
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);

  /** Each waiting long poll holds one connection. A request beyond this limit is not queued. */
  private static final int CONNECTIONS_PER_UPSTREAM = 4096;

  private static final int MAX_HEADER_BYTES = 64 * 1024;
  private static final Set<HttpMethod> SAFE =
      Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);
  private static final Set<Integer> ANOTHER_MAY_ANSWER = Set.of(502, 503, 504);

  private final ServiceRegistry services;
  private final DirectoryCache directories;
  private final AnswerWriter answers;
  private final MeterRegistry metrics;

  /**
   * One for each event loop, so that a request and its upstream connection are on the same thread.
   */
  @SuppressWarnings(
      "ThreadLocalUsage") // There is one forwarder, and it lives as long as the threads.
  private final ThreadLocal<HttpClient> http;

  RequestForwarder(
      ServiceRegistry services,
      DirectoryCache directories,
      AnswerWriter answers,
      MeterRegistry metrics,
      Vertx vertx) {
    this.answers = answers;
    this.services = services;
    this.directories = directories;
    this.metrics = metrics;
    this.http =
        ThreadLocal.withInitial(
            () ->
                vertx.createHttpClient(
                    new HttpClientOptions()
                        .setMaxHeaderSize(MAX_HEADER_BYTES)
                        .setKeepAliveTimeout((int) KEEP_ALIVE.toSeconds())
                        .setConnectTimeout((int) CONNECT_TIMEOUT.toMillis()),
                    new PoolOptions()
                        .setHttp1MaxSize(CONNECTIONS_PER_UPSTREAM)
                        .setMaxWaitQueueSize(0)));
  }

  void forward(RoutingContext context, RouteMatch.Service service) {
    RequestObserver.name(context, "forward-to-" + service.name());
    // Refuses a length that is no number before an upstream is troubled.
    IncomingBody.of(context).length();
    new Exchange(context, service).tryNext();
  }

  /** One request on its way. */
  private final class Exchange {
    private final RoutingContext context;
    private final String service;
    private final String uri;
    private final Iterator<Upstream> untried;
    private final boolean safe;

    Exchange(RoutingContext context, RouteMatch.Service destination) {
      HttpServerRequest request = context.request();
      this.context = context;
      this.service = destination.name();
      this.safe = SAFE.contains(request.method());
      this.untried =
          UpstreamBalancer.order(
                  destination.route().inUse(),
                  RequestSender.of(context).key(),
                  services::health,
                  ThreadLocalRandom.current())
              .iterator();
      this.uri =
          (destination.path().isEmpty() ? "/" : destination.path())
              + (request.query() == null ? "" : "?" + request.query());
      if (!RequestSender.of(context).peer()) {
        request.headers().remove(GatewayHeaders.PEER);
      }
    }

    void tryNext() {
      Upstream upstream = untried.next();
      Timer.Sample began = Timer.start(metrics);
      RequestOptions options =
          new RequestOptions()
              .setAbsoluteURI(upstream.url().toString())
              .setMethod(context.request().method())
              .setURI(uri)
              .setConnectTimeout(POOL_TIMEOUT.toMillis());
      http.get()
          .request(options)
          .onComplete(
              connected -> {
                if (connected.failed()) {
                  measure(began, upstream, "unreachable");
                  services.lost(service, upstream.url(), connected.cause());
                  failed(connected.cause(), true);
                  return;
                }
                send(new UpstreamRelay(context, connected.result(), answers), upstream, began);
              });
    }

    private void send(UpstreamRelay relay, Upstream upstream, Timer.Sample began) {
      // The body of a safe request has no meaning, and could not be sent twice.
      relay
          .send(!safe)
          .onComplete(
              answer -> {
                measure(began, upstream, answer.statusCode() / 100 + "xx");
                if (safe && untried.hasNext() && ANOTHER_MAY_ANSWER.contains(answer.statusCode())) {
                  relay.fail(new IOException("it answered " + answer.statusCode()));
                  tryNext();
                } else {
                  relay.pass(answer);
                }
              },
              failure -> {
                if (failure instanceof ProblemException refusal) {
                  ProblemResponse.send(context, directories.urls(), refusal.problem());
                } else if (!context.response().closed()) {
                  measure(began, upstream, "broken");
                  failed(failure, safe && !(failure instanceof TimeoutException));
                }
              });
    }

    private void failed(Throwable failure, boolean repeatable) {
      LOG.debugf("No answer from the %s service: %s", service, failure.getMessage());
      if (context.response().closed()) {
        return;
      }
      if (repeatable && untried.hasNext()) {
        tryNext();
      } else {
        ProblemResponse.send(
            context,
            directories.urls(),
            Problems.SERVICE_UNAVAILABLE
                .because(Messages.get("gateway.request-forwarder.service-did-not-answer", service))
                .problem());
      }
    }

    private void measure(Timer.Sample began, Upstream upstream, String outcome) {
      began.stop(
          metrics.timer(
              "frontdesk.gateway.requests",
              "service",
              service,
              "variant",
              upstream.variant(),
              "outcome",
              outcome));
    }
  }
}
