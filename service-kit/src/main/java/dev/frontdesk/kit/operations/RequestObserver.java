package dev.frontdesk.kit.operations;

import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.PeerProof;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/**
 * Gives each request its id, and reports how it ended: as a metric, a span and a line in the log.
 * All three know a request by its operation and never by its URL, so they hold nothing personal.
 */
@Singleton
public final class RequestObserver {
  /** Ahead of every route that answers. */
  public static final int ORDER = -1000;

  private static final Logger LOG = Logger.getLogger("dev.frontdesk.requests");
  private static final String OPERATION = RequestObserver.class.getName();
  private static final String ID = OPERATION + ".id";

  /**
   * The shape of the request ids that proxies generate. Accepting any text would let a caller write
   * whatever it likes into the log.
   */
  private static final Pattern AN_ID = Pattern.compile("[0-9a-fA-F-]{16,36}");

  /** The status that nginx made usual for a client that left before its answer. */
  private static final int ABANDONED = 499;

  private final RequestTracer traces;
  private final PeerProof peerProof;
  private final MeterRegistry metrics;
  private final boolean logEach;
  private final Map<Outcome, Timer> timers = new ConcurrentHashMap<>();

  private record Outcome(String operation, int status) {}

  RequestObserver(
      RequestTracer traces, PeerProof peerProof, MeterRegistry metrics, OperationsConfig config) {
    this.peerProof = peerProof;
    this.traces = traces;
    this.metrics = metrics;
    this.logEach = config.log();
  }

  /** Labels the request with its operation, which must be one of a fixed set of names. */
  public static void name(RoutingContext context, String operation) {
    context.put(OPERATION, operation);
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::observe);
  }

  private void observe(RoutingContext context) {
    // A request that is rerouted comes by twice, and has lost its headers-end handlers.
    if (context.get(OPERATION) == null) {
      name(context, "other");
      begin(context);
    }
    String id = context.get(ID);
    context.addHeadersEndHandler(
        end -> context.response().headers().set(TraceHeaders.REQUEST_ID, id));
    context.next();
  }

  private void begin(RoutingContext context) {
    long began = System.nanoTime();
    HttpServerRequest request = context.request();
    String id = idOf(request);
    // The services poll each other several times a second, which would drown all other requests.
    boolean routine =
        !request.headers().contains(TraceHeaders.REQUEST_ID)
            && peerProof.matches(request.getHeader(GatewayHeaders.PEER));
    Map<String, String> onward = new HashMap<>();
    Span span = traces.begin(request.headers(), routine, onward);
    if (!routine) {
      onward.put(TraceHeaders.REQUEST_ID, id);
    }
    // The gateway passes the request's own headers on.
    onward.forEach(request.headers()::set);
    new TraceHeaders(onward).makeCurrent();
    MDC.put("requestId", id);
    if (span.isRecording()) {
      MDC.put("traceId", span.getSpanContext().getTraceId());
    }
    context.put(ID, id);
    context.addEndHandler(
        end -> {
          Outcome outcome =
              new Outcome(
                  context.get(OPERATION),
                  context.response().headWritten()
                      ? context.response().getStatusCode()
                      : ABANDONED);
          RequestTracer.end(span, outcome.operation(), id, outcome.status());
          if (!routine) {
            report(outcome, Duration.ofNanos(System.nanoTime() - began));
          }
        });
  }

  private void report(Outcome outcome, Duration took) {
    timers.computeIfAbsent(outcome, this::timer).record(took);
    if (logEach) {
      LOG.infof("%s: %d in %d ms", outcome.operation(), outcome.status(), took.toMillis());
    }
  }

  private Timer timer(Outcome outcome) {
    return Timer.builder("frontdesk.requests")
        .tags("operation", outcome.operation(), "status", Integer.toString(outcome.status()))
        .serviceLevelObjectives(
            Duration.ofMillis(10), Duration.ofMillis(100), Duration.ofSeconds(1))
        .register(metrics);
  }

  private static String idOf(HttpServerRequest request) {
    String given = request.getHeader(TraceHeaders.REQUEST_ID);
    if (given != null && AN_ID.matcher(given).matches()) {
      return given;
    }
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return HexFormat.of().toHexDigits(random.nextLong())
        + HexFormat.of().toHexDigits(random.nextLong());
  }
}
