package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.addresses.AddressGuard;
import dev.frontdesk.kit.addresses.CheckedConnections;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;

/**
 * Posts webhook requests, and holds no thread while it waits for a receiver. It connects to the IP
 * address that it has checked, so a second DNS look-up cannot lead elsewhere.
 */
final class WebhookHttpClient {
  private static final int MAX_REPLY_BYTES = 64 * 1024;

  /**
   * Shorter than common servers keep an idle connection, so that one is seldom closed under a
   * request.
   */
  private static final int KEEP_ALIVE_SECONDS = 2;

  /** Enough that webhooks on one host do not wait for each other's connections. */
  private static final int CONNECTIONS_PER_HOST = 1024;

  private final Vertx vertx;
  private final AddressGuard targets;
  private final Duration limit;
  private final HttpClient http;

  /** Every step runs here, so that no answer can arrive before its handlers are set. */
  private final Context context;

  /** Look-ups block, and a slow name server must not take the threads that serve callers. */
  private final ExecutorService lookUps = Executors.newCachedThreadPool();

  private static final class NotPermitted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  WebhookHttpClient(Vertx vertx, HttpClientOptions options, AddressGuard targets, Duration limit) {
    this.vertx = vertx;
    this.targets = targets;
    this.limit = limit;
    this.context = vertx.getOrCreateContext();
    this.http =
        vertx.createHttpClient(
            options.setKeepAliveTimeout(KEEP_ALIVE_SECONDS),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_HOST));
  }

  /** Sends all at once. It never fails: each message has an outcome within the time limit. */
  CompletionStage<List<DeliveryOutcome>> post(URI url, List<SignedRequest> messages) {
    Future<List<InetAddress>> addresses =
        Future.fromCompletionStage(
            CompletableFuture.supplyAsync(() -> resolve(url), lookUps), context);
    List<Future<DeliveryOutcome>> outcomes =
        messages.stream()
            .map(
                message ->
                    addresses
                        .compose(found -> connect(url, found))
                        .compose(request -> exchange(request, message))
                        .timeout(limit.toMillis(), TimeUnit.MILLISECONDS)
                        .map(DeliveryOutcome::answered)
                        .otherwise(failure -> DeliveryOutcome.failed(explain(failure))))
            .toList();
    return Future.all(outcomes)
        .map(all -> outcomes.stream().map(Future::result).toList())
        .toCompletionStage();
  }

  void close() {
    lookUps.shutdownNow();
    http.close();
  }

  private List<InetAddress> resolve(URI url) {
    try {
      List<InetAddress> permitted = targets.resolve(url);
      if (permitted.isEmpty()) {
        throw new NotPermitted();
      }
      return permitted;
    } catch (UnknownHostException e) {
      throw new CompletionException(e);
    }
  }

  private Future<HttpClientRequest> connect(URI url, List<InetAddress> addresses) {
    RequestOptions options =
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .setAbsoluteURI(url.toASCIIString())
            .setConnectTimeout(limit.toMillis());
    return CheckedConnections.open(http, options, addresses);
  }

  private Future<Integer> exchange(HttpClientRequest request, SignedRequest message) {
    long timer = vertx.setTimer(limit.toMillis(), id -> request.reset(0, new TimeoutException()));
    message.headers().forEach(request::putHeader);
    return request
        .send(message.body())
        .onFailure(failure -> vertx.cancelTimer(timer))
        .map(
            response -> {
              discard(response).onComplete(end -> vertx.cancelTimer(timer));
              return response.statusCode();
            });
  }

  /** Only the status counts. A short body is read so that the connection can be used again. */
  private static Future<Void> discard(HttpClientResponse response) {
    AtomicLong read = new AtomicLong();
    return response
        .exceptionHandler(broken -> {})
        .handler(
            chunk -> {
              if (read.addAndGet(chunk.length()) > MAX_REPLY_BYTES) {
                response.request().connection().close();
              }
            })
        .end();
  }

  /**
   * Describes a failure in fixed words, because an exception's message can quote the receiver or
   * name an internal address.
   */
  private String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof NotPermitted) {
        return AddressGuard.RULE.text();
      } else if (cause instanceof UnknownHostException) {
        return Messages.get("booking.delivery.host-name-not-found");
      } else if (cause instanceof TimeoutException) {
        return Messages.get("booking.delivery.timed-out", limit.toSeconds());
      } else if (cause instanceof SSLException) {
        return Messages.get("booking.delivery.tls-failed");
      } else if (cause instanceof ConnectException) {
        return Messages.get("booking.delivery.connection-refused");
      }
    }
    return Messages.get("booking.delivery.connection-ended");
  }
}
