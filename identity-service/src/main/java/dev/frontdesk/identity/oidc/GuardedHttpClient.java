package dev.frontdesk.identity.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.ExceptionCauses;
import dev.frontdesk.kit.addresses.AddressGuard;
import dev.frontdesk.kit.addresses.CheckedConnections;
import dev.frontdesk.kit.addresses.OutboundConfig;
import dev.frontdesk.kit.directory.Urls;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Calls a URL that a clinic or its provider gave. It connects to the IP address that the guard has
 * checked, follows no redirect, and bounds the answer's size and time. Every call blocks.
 */
@Singleton
final class GuardedHttpClient {
  private static final Duration LIMIT = Duration.ofSeconds(5);
  private static final int MAX_ANSWER_BYTES = 256 << 10;

  /** An answer. Its body is empty unless it is a JSON object. */
  record Answer(int status, JsonNode body) {}

  private final Vertx vertx;
  private final AddressGuard guard;
  private final HttpClient http;

  /** Every step runs here, so that no answer can arrive before its handlers are set. */
  private final Context context;

  GuardedHttpClient(Vertx vertx, OutboundConfig config) {
    this.vertx = vertx;
    this.guard = config.guard();
    this.context = vertx.getOrCreateContext();
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions().setKeepAlive(false).setMaxPoolSize(ProviderCalls.IN_ALL));
  }

  Answer get(String url) {
    return send(url, new RequestOptions(), "");
  }

  Answer post(String url, Map<String, String> form, @Nullable String authorization) {
    RequestOptions options =
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .putHeader("Content-Type", BodyParser.FORM_ENCODED);
    return send(
        url,
        authorization == null ? options : options.putHeader("Authorization", authorization),
        Urls.withQuery("", form).substring(1));
  }

  private Answer send(String url, RequestOptions options, String body) {
    try {
      URI target = URI.create(guard.checked(url));
      List<InetAddress> addresses = guard.resolve(target);
      if (addresses.isEmpty()) {
        throw new InvalidValueException(AddressGuard.RULE.text());
      }
      options
          .setAbsoluteURI(target.toASCIIString())
          .setConnectTimeout(LIMIT.toMillis())
          .putHeader("Accept", Form.JSON);
      Promise<Answer> answer = Promise.promise();
      context.runOnContext(
          ready ->
              CheckedConnections.open(http, options, addresses)
                  .compose(request -> exchange(request, body))
                  .onComplete(answer));
      return answer
          .future()
          .toCompletionStage()
          .toCompletableFuture()
          .get(LIMIT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InvalidValueException e) {
      throw new ProviderFailure(ProviderFailure.Kind.MISCONFIGURED, e.detail());
    } catch (UnknownHostException e) {
      throw down(Messages.get("identity.oidc.host-not-found"));
    } catch (ExecutionException | TimeoutException e) {
      throw down(
          ExceptionCauses.of(e).stream().anyMatch(SSLException.class::isInstance)
              ? Messages.get("identity.oidc.tls-failed")
              : Messages.get("identity.oidc.no-answer"));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw down(Messages.get("identity.oidc.no-answer"));
    }
  }

  private Future<Answer> exchange(HttpClientRequest request, String body) {
    long timer = vertx.setTimer(LIMIT.toMillis(), id -> request.connection().close());
    return (body.isEmpty() ? request.send() : request.send(body))
        .compose(GuardedHttpClient::read)
        .andThen(done -> vertx.cancelTimer(timer));
  }

  private static Future<Answer> read(HttpClientResponse response) {
    Buffer body = Buffer.buffer();
    return response
        .exceptionHandler(broken -> {})
        .handler(
            chunk -> {
              if (body.length() > MAX_ANSWER_BYTES) {
                response.request().connection().close();
              } else {
                body.appendBuffer(chunk);
              }
            })
        .end()
        .map(ended -> new Answer(response.statusCode(), json(body)));
  }

  private static JsonNode json(Buffer body) {
    try {
      JsonNode parsed = Json.parse(body.length() > MAX_ANSWER_BYTES ? "{}" : body.toString(UTF_8));
      return parsed.isObject() ? parsed : Json.object();
    } catch (JsonProcessingException e) {
      return Json.object();
    }
  }

  private static ProviderFailure down(String reason) {
    return new ProviderFailure(ProviderFailure.Kind.DOWN, reason);
  }
}
