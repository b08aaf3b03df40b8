package dev.frontdesk.kit.operations;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.context.propagation.TextMapPropagator;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One span for each request, named by its operation. Quarkus's own spans are off, because they hold
 * the URL, and a URL can hold a search for a name or a single-use link.
 */
@Singleton
final class RequestTracer {
  private static final int FIRST_FAULT = 500;

  private final Tracer tracer;
  private final TextMapPropagator propagator;

  RequestTracer(OpenTelemetry telemetry) {
    this.tracer = telemetry.getTracer("dev.frontdesk");
    this.propagator = telemetry.getPropagators().getTextMapPropagator();
  }

  /**
   * Starts a span, and adds the headers that make it the parent of further calls.
   *
   * @param routine whether it is a service's background work, which begins no trace
   */
  Span begin(MultiMap received, boolean routine, Map<String, String> onward) {
    Context parent = propagator.extract(Context.root(), received, new Headers());
    if (routine && !Span.fromContext(parent).getSpanContext().isValid()) {
      return Span.getInvalid();
    }
    Span span =
        tracer.spanBuilder("request").setParent(parent).setSpanKind(SpanKind.SERVER).startSpan();
    propagator.inject(
        Context.root().with(span), onward, (same, name, value) -> onward.put(name, value));
    return span;
  }

  static void end(Span span, String operation, String requestId, int status) {
    span.updateName(operation)
        .setAttribute("frontdesk.request.id", requestId)
        .setAttribute("http.response.status_code", status)
        .setStatus(status >= FIRST_FAULT ? StatusCode.ERROR : StatusCode.UNSET)
        .end();
  }

  private static final class Headers implements TextMapGetter<MultiMap> {
    @Override
    public Iterable<String> keys(MultiMap headers) {
      return headers.names();
    }

    @Override
    public @Nullable String get(@Nullable MultiMap headers, String name) {
      return headers == null ? null : headers.get(name);
    }
  }
}
