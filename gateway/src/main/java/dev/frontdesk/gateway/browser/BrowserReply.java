package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.transfer.AnswerWriter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the browser gets. */
record BrowserReply(int status, Map<String, String> headers, Buffer body)
    implements BrowserOutcome {
  private static final String POLICY = "Content-Security-Policy";
  private static final String NO_FRAMES = "frame-ancestors 'none'";
  private static final Set<String> NOT_PASSED_ON =
      Set.of("connection", "content-length", "transfer-encoding", "keep-alive");

  static BrowserReply page(int status, String html, String nonce, String origin) {
    Map<String, String> headers = personal(Format.HTML.contentType());
    // No inline script runs. The nonce is for the style blocks of a day's layout and a clinic's
    // colour.
    headers.put(
        POLICY,
        String.join(
            "; ",
            "default-src 'none'",
            "style-src 'self' 'nonce-" + nonce + "'",
            "script-src 'self'",
            "connect-src 'self'",
            "img-src 'self'",
            "form-action 'self' " + origin,
            "base-uri 'none'",
            NO_FRAMES));
    return new BrowserReply(status, headers, Buffer.buffer(html));
  }

  static BrowserReply json(ApiAnswer answer) {
    return new BrowserReply(
        answer.status(), personal(Form.JSON), Buffer.buffer(answer.json().toPrettyString()));
  }

  static BrowserReply redirect(String url) {
    Map<String, String> headers = personal("text/plain");
    headers.put("Location", url);
    return new BrowserReply(303, headers, Buffer.buffer());
  }

  static BrowserReply idleTimeLeft(Duration left) {
    return new BrowserReply(
        200,
        personal(Form.JSON),
        Buffer.buffer(Json.object().put("millis", left.toMillis()).toString()));
  }

  static BrowserReply signedOut(boolean wasIdle) {
    return new BrowserReply(403, personal("text/plain"), Buffer.buffer(wasIdle ? "idle" : ""));
  }

  /** An answer that is no document, such as the login page. */
  static BrowserReply asItIs(ApiAnswer answer) {
    Map<String, String> headers = new LinkedHashMap<>();
    answer
        .headers()
        .map()
        .forEach(
            (name, values) -> {
              if (!NOT_PASSED_ON.contains(name.toLowerCase(Locale.ROOT))) {
                headers.put(name, String.join(", ", values));
              }
            });
    return new BrowserReply(answer.status(), headers, Buffer.buffer(answer.body()));
  }

  /** The address that a page has now. It may change back, so browsers must not keep this. */
  static BrowserReply moved(String url) {
    return new BrowserReply(308, redirect(url).headers(), Buffer.buffer());
  }

  /** Lets these sites, and no others, show the page in a frame. */
  BrowserReply framedBy(List<String> origins) {
    Map<String, String> all = new LinkedHashMap<>(headers);
    if (!origins.isEmpty()) {
      all.computeIfPresent(
          POLICY,
          (name, policy) ->
              policy.replace(NO_FRAMES, "frame-ancestors " + String.join(" ", origins)));
    }
    return new BrowserReply(status, all, body);
  }

  /** Passes on when the API said to try again. */
  BrowserReply withRetryOf(ApiAnswer answer) {
    Map<String, String> all = new LinkedHashMap<>(headers);
    answer.headers().firstValue("Retry-After").ifPresent(wait -> all.put("Retry-After", wait));
    return new BrowserReply(status, all, body);
  }

  void send(RoutingContext context, AnswerWriter answers) {
    HttpServerResponse response = context.response();
    if (!response.closed()) {
      headers.forEach(response::putHeader);
      response.setStatusCode(status);
      answers.send(context, body);
    }
  }

  private static Map<String, String> personal(String contentType) {
    return new LinkedHashMap<>(
        Map.of(
            "Content-Type", contentType,
            "Cache-Control", "no-store",
            "Vary", DocumentReplies.VARY,
            // A page holds a secret beside text that others chose, and its compressed size would
            // leak it.
            "Content-Encoding", "identity",
            "Referrer-Policy", "strict-origin",
            "X-Content-Type-Options", "nosniff"));
  }
}
