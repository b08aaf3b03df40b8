package dev.frontdesk.kit.transfer;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.impl.HttpServerRequestInternal;
import io.vertx.core.http.impl.HttpServerRequestWrapper;

/**
 * An HTTP/2 request that can be paused after its end, as an HTTP/1 request can. Quarkus REST pauses
 * every request that it takes, and by then the kit has read the body.
 */
final class PausableRequest extends HttpServerRequestWrapper {
  PausableRequest(HttpServerRequest request) {
    super((HttpServerRequestInternal) request);
  }

  @Override
  public HttpServerRequest pause() {
    return isEnded() ? this : super.pause();
  }

  @Override
  public HttpServerRequest resume() {
    return isEnded() ? this : super.resume();
  }
}
