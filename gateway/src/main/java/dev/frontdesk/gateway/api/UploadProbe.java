package dev.frontdesk.gateway.api;

import dev.frontdesk.gateway.calls.BoundedRead;
import dev.frontdesk.kit.operations.TraceHeaders;
import dev.frontdesk.kit.resource.Operation;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Asks the API whether it would take a file, by announcing one with {@code Expect: 100-continue}
 * and never sending it. So the pages need no copy of the rule for who may upload.
 */
@Singleton
final class UploadProbe {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final int CONNECTIONS = 64;
  private static final int MAX_REFUSAL_BYTES = 64 * 1024;

  private final Vertx vertx;
  private final HttpClient http;

  UploadProbe(Vertx vertx) {
    this.vertx = vertx;
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions().setKeepAlive(false),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS));
  }

  /** The refusal, or nothing if the file is welcome. Blocks. */
  Optional<ApiAnswer> refusal(String url, Map<String, String> headers, long length) {
    RequestOptions options =
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .setAbsoluteURI(url)
            .putHeader("Content-Type", Operation.CSV)
            // Never zero: an empty body would be complete, and the service would act on it.
            .putHeader("Content-Length", Long.toString(Math.max(1, length)))
            .putHeader("Expect", "100-continue")
            .setConnectTimeout(TIMEOUT.toMillis())
            .setIdleTimeout(TIMEOUT.toMillis());
    headers.forEach(options::putHeader);
    TraceHeaders.current().headers().forEach(options::putHeader);
    Promise<Optional<ApiAnswer>> verdict = Promise.promise();
    vertx.runOnContext(now -> http.request(options).compose(UploadProbe::ask).onComplete(verdict));
    return verdict
        .future()
        .toCompletionStage()
        .toCompletableFuture()
        .handle((answer, failure) -> Optional.ofNullable(answer))
        .join()
        .orElseThrow(LoopbackClient::noAnswer);
  }

  private static Future<Optional<ApiAnswer>> ask(HttpClientRequest request) {
    Promise<Optional<ApiAnswer>> verdict = Promise.promise();
    request.exceptionHandler(verdict::tryFail);
    request.continueHandler(welcome -> verdict.tryComplete(Optional.empty()));
    request
        .response()
        .compose(UploadProbe::read)
        .onComplete(refusal -> verdict.tryComplete(Optional.of(refusal)), verdict::tryFail);
    request.sendHead();
    return verdict.future().andThen(known -> request.connection().close());
  }

  private static Future<ApiAnswer> read(HttpClientResponse response) {
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    response.headers().names().forEach(name -> headers.put(name, response.headers().getAll(name)));
    return BoundedRead.of(response, MAX_REFUSAL_BYTES)
        .map(
            body ->
                new ApiAnswer(
                    response.statusCode(),
                    HttpHeaders.of(headers, (name, value) -> true),
                    body.getBytes()));
  }
}
