package dev.frontdesk.client;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.transport.BoundedBody;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The rules of HTTP that hold for every request: redirects, retries, tokens and time limits. */
record Transport(HttpClient http, Set<Origin> trusted, Duration timeout, Duration patience) {
  private static final String ACCEPT = "application/prs.hal-forms+json, application/json;q=0.9";
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_ANSWER_MEBIBYTES = 32;
  private static final int UNAUTHORIZED = 401;
  private static final int SEE_OTHER = 303;
  private static final Set<Integer> KEEP_METHOD = Set.of(307, 308);
  private static final Set<Integer> ONLY_FOR_READS = Set.of(301, 302);
  private static final Set<Integer> TRY_LATER = Set.of(409, 429, 503);

  HttpResponse<String> send(Request first, @Nullable TokenSource tokens) {
    Request request = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpResponse<String> answer = authorized(request, tokens);
      int status = answer.statusCode();
      String location = answer.headers().firstValue("Location").orElse(null);
      boolean moved =
          KEEP_METHOD.contains(status)
              || (ONLY_FOR_READS.contains(status) && request.body() == null);
      if (location == null || !(moved || status == SEE_OTHER)) {
        return answer;
      }
      request = moved ? request.movedTo(location) : request.seeOther(location);
    }
    throw new UnexpectedAnswerException(
        first.url() + " redirects more than " + MAX_REDIRECTS + " times.");
  }

  static JsonNode json(HttpResponse<String> answer) {
    try {
      JsonNode json = Json.parse(answer.body());
      if (json.isObject()) {
        return json;
      }
    } catch (JsonProcessingException e) {
      throw notADocument(answer);
    }
    if (answer.body().isBlank()) {
      return Json.object();
    }
    throw notADocument(answer);
  }

  static UnexpectedAnswerException notADocument(HttpResponse<String> answer) {
    return new UnexpectedAnswerException(
        "%s answered %d with %s, not with a Frontdesk document."
            .formatted(
                answer.uri(),
                answer.statusCode(),
                answer.headers().firstValue("Content-Type").orElse("no content type")));
  }

  void requireTrusted(URI url) {
    if (!trusted.contains(Origin.of(url))) {
      throw new SignInException(
          "untrusted_origin",
          "the server asks for credentials at "
              + Origin.of(url)
              + ", which this client was not told to trust.");
    }
  }

  private HttpResponse<String> authorized(Request request, @Nullable TokenSource tokens) {
    if (request.secret()) {
      requireTrusted(request.url());
    }
    if (tokens == null || !trusted.contains(Origin.of(request.url()))) {
      return patiently(request, null);
    }
    String token = tokens.accessToken();
    if (tokens instanceof AccessKey) {
      return patiently(request.with(AccessKey.HEADER, token), null);
    }
    HttpResponse<String> answer = patiently(request, token);
    return answer.statusCode() == UNAUTHORIZED
        ? tokens.renew(token).map(fresh -> patiently(request, fresh)).orElse(answer)
        : answer;
  }

  private HttpResponse<String> patiently(Request request, @Nullable String token) {
    Duration left = patience;
    try {
      while (true) {
        HttpResponse<String> answer = once(request, token);
        Duration wait = RetryAfter.of(answer.headers()).orElse(null);
        if (wait == null || !TRY_LATER.contains(answer.statusCode()) || wait.compareTo(left) > 0) {
          return answer;
        }
        Thread.sleep(wait.toMillis());
        left = left.minus(wait);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnreachableException(request.url(), "the wait was interrupted.", e);
    }
  }

  private HttpResponse<String> once(Request request, @Nullable String token)
      throws InterruptedException {
    HttpRequest.BodyPublisher body = request.body();
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(request.url())
            .method(request.method(), body == null ? HttpRequest.BodyPublishers.noBody() : body)
            .header("Accept", ACCEPT);
    request.headers().forEach(builder::setHeader);
    if (token != null) {
      builder.header("Authorization", "Bearer " + token);
    }
    // The request's own timeout would end at the headers, and let a stalled body hang for ever.
    CompletableFuture<HttpResponse<String>> answer =
        http.sendAsync(
            builder.build(),
            BoundedBody.of(HttpResponse.BodyHandlers.ofString(), MAX_ANSWER_MEBIBYTES));
    try {
      return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new UnreachableException(
          request.url(), "no answer within " + timeout.toSeconds() + " s.", e);
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw new UnreachableException(request.url(), reason(cause), cause);
    } finally {
      answer.cancel(true);
    }
  }

  private static String reason(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "the host name is not known.";
      }
    }
    return failure instanceof ConnectException
        ? "nothing accepts connections there."
        : requireNonNullElse(failure.getMessage(), "the connection broke") + ".";
  }
}
