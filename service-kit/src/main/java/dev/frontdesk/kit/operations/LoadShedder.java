package dev.frontdesk.kit.operations;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Bounds the requests that wait for one pool of threads. Beyond the bound, a quick 503 serves a
 * caller better than an answer that comes after it has given up.
 */
public final class LoadShedder {
  private static final String PLACE = LoadShedder.class.getName();

  /** Work goes on after its client has disconnected, so the request counts for this much longer. */
  private static final Duration ABANDONED_WORK = Duration.ofSeconds(30);

  private final int limit;
  private final AtomicInteger inFlight = new AtomicInteger();

  public LoadShedder(String pool, OperationsConfig config, MeterRegistry metrics) {
    this.limit = config.maxInFlight();
    if (limit < 1) {
      throw new IllegalArgumentException("FRONTDESK_REQUESTS_MAX_IN_FLIGHT must be 1 or more");
    }
    Gauge.builder("frontdesk.requests.in.flight", inFlight::get)
        .tag("pool", pool)
        .register(metrics);
  }

  /** Counts the request until its answer begins, or refuses it. */
  public void enter(RoutingContext context) {
    if (inFlight.incrementAndGet() > limit) {
      inFlight.decrementAndGet();
      throw Problems.SERVICE_UNAVAILABLE.because(
          Messages.get("kit.load-shedder.frontdesk-too-busy"));
    }
    Place place = new Place();
    context.put(PLACE, place);
    whenWorkEnds(context, place::free);
  }

  /** Runs when the answer begins, or a while after the client has left; perhaps more than once. */
  public static void whenWorkEnds(RoutingContext context, Runnable release) {
    context.addHeadersEndHandler(end -> release.run());
    if (context.response().closed()) {
      context.vertx().setTimer(ABANDONED_WORK.toMillis(), timer -> release.run());
      return;
    }
    context.addEndHandler(
        end -> {
          // A closed HTTP/2 connection is reported as a success.
          if (!context.response().headWritten() && !context.response().ended()) {
            context.vertx().setTimer(ABANDONED_WORK.toMillis(), timer -> release.run());
          }
        });
  }

  /** Stops counting a request that goes on to wait without a thread. */
  public static void leave(RoutingContext context) {
    Place place = context.get(PLACE);
    if (place != null) {
      place.free();
    }
  }

  private final class Place {
    private final AtomicBoolean taken = new AtomicBoolean(true);

    void free() {
      if (taken.getAndSet(false)) {
        inFlight.decrementAndGet();
      }
    }
  }
}
