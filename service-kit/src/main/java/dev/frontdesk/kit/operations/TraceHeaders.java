package dev.frontdesk.kit.operations;

import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import java.util.Map;

/** The headers that tie a call to another service to the request that caused it. */
public record TraceHeaders(Map<String, String> headers) {
  public static final String REQUEST_ID = "X-Request-Id";

  private static final String KEY = TraceHeaders.class.getName();
  private static final TraceHeaders NONE = new TraceHeaders(Map.of());

  /** The headers of the request that this thread works on. Background work has none. */
  public static TraceHeaders current() {
    return VertxContext.isOnDuplicatedContext() ? ContextLocals.get(KEY, NONE) : NONE;
  }

  void makeCurrent() {
    ContextLocals.put(KEY, this);
  }
}
