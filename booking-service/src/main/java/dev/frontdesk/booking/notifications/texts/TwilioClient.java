package dev.frontdesk.booking.notifications.texts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.frontdesk.booking.records.patients.TextFailure;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.kit.ExceptionCauses;
import dev.frontdesk.kit.peers.BoundedHttpClient;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;

/** Hands one text to Twilio's Messages API. */
final class TwilioClient {
  private static final Pattern MESSAGING_SERVICE = Pattern.compile("MG\\p{XDigit}{32}");
  private static final Map<Integer, TextFailure> FINAL_ERRORS =
      Map.of(
          21211,
          TextFailure.BAD_NUMBER,
          21614,
          TextFailure.BAD_NUMBER,
          21610,
          TextFailure.OPTED_OUT);

  private final URI messages;
  private final String authorization;
  private final String sender;
  private final BoundedHttpClient http;

  TwilioClient(URI base, String account, String token, String from, Duration timeout) {
    messages =
        URI.create(
            base.toString().replaceFirst("/$", "")
                + "/2010-04-01/Accounts/"
                + encode(account)
                + "/Messages.json");
    authorization =
        "Basic " + Base64.getEncoder().encodeToString((account + ":" + token).getBytes(UTF_8));
    sender =
        (MESSAGING_SERVICE.matcher(from).matches() ? "MessagingServiceSid=" : "From=")
            + encode(from);
    http = new BoundedHttpClient(timeout);
  }

  TextOutcome send(String to, String text) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(messages)
            .header("Authorization", authorization)
            .header("Content-Type", BodyParser.FORM_ENCODED)
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "To=" + encode(to) + "&" + sender + "&Body=" + encode(text)));
    try {
      return outcome(http.send(request, HttpResponse.BodyHandlers.ofString()));
    } catch (IOException e) {
      boolean neverConnected =
          ExceptionCauses.of(e).stream()
              .anyMatch(
                  cause ->
                      cause instanceof ConnectException
                          || cause instanceof HttpConnectTimeoutException
                          || cause instanceof SSLHandshakeException);
      return neverConnected
          ? new TextOutcome.Failed("no connection")
          : new TextOutcome.Unanswered();
    }
  }

  private static TextOutcome outcome(HttpResponse<String> answer) {
    if (answer.statusCode() / 100 == 2) {
      return new TextOutcome.Accepted();
    }
    int code = errorCode(answer.body());
    TextFailure failure = FINAL_ERRORS.get(code);
    // The error's own message quotes the number.
    return failure == null
        ? new TextOutcome.Failed(
            "status " + answer.statusCode() + (code == 0 ? "" : ", error " + code))
        : new TextOutcome.Refused(failure);
  }

  /** Zero if the body is not Twilio's, as when a proxy answers. */
  private static int errorCode(String body) {
    try {
      return Json.parse(body).path("code").asInt();
    } catch (JsonProcessingException e) {
      return 0;
    }
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
