package dev.frontdesk.kit.peers;

import dev.frontdesk.hypermedia.transport.BoundedBody;
import dev.frontdesk.kit.operations.TraceHeaders;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Makes blocking HTTP calls to the gateway, with a time limit and the present request's trace
 * headers.
 */
public final class BoundedHttpClient {
  private static final int MAX_ANSWER_MEBIBYTES = 32;

  private final Duration limit;
  private final HttpClient http;

  public BoundedHttpClient(Duration limit) {
    this.limit = limit;
    this.http =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(limit).build();
  }

  /**
   * The limit holds to the answer's last byte. A request's own timeout would end at the headers.
   */
  public <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body)
      throws IOException {
    TraceHeaders.current().headers().forEach(request::setHeader);
    CompletableFuture<HttpResponse<T>> answer =
        http.sendAsync(request.build(), BoundedBody.of(body, MAX_ANSWER_MEBIBYTES));
    try {
      return answer.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      answer.cancel(true);
    }
  }
}
