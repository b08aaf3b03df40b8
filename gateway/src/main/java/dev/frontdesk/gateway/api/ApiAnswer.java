package dev.frontdesk.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.hal.HalReader;
import dev.frontdesk.hypermedia.messages.Messages;
import java.net.http.HttpHeaders;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the API answered: a document, a problem, or something else, such as a calendar. */
public final class ApiAnswer {
  private static final Pattern TYPE_LINK = Pattern.compile("/([\\w-]+)>; rel=\"type\"");

  private static final Pattern IN_A_PAGE = Pattern.compile("text/html|application/[^;]*json");

  private final int status;
  private final HttpHeaders headers;
  private final byte[] body;
  private @Nullable Document document;

  ApiAnswer(int status, HttpHeaders headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  public int status() {
    return status;
  }

  public HttpHeaders headers() {
    return headers;
  }

  public byte[] body() {
    return body;
  }

  public boolean isDocument() {
    return hasType(Format.HAL_FORMS.mediaType());
  }

  public boolean isProblem() {
    return hasType(Format.PROBLEM_JSON);
  }

  /** Whether the body was left unread, as that of a file which may have any size. */
  public boolean isDownload() {
    return isDownload(status, headers);
  }

  static boolean isDownload(int status, HttpHeaders headers) {
    return status == 200
        && (headers.firstValue("Content-Disposition").isPresent()
            || headers
                .firstValue("Content-Type")
                .filter(type -> !IN_A_PAGE.matcher(type).lookingAt())
                .isPresent());
  }

  /** Whether a GET would not show this again, as with a secret. */
  public boolean isShownOnce() {
    return headers.firstValue("Content-Location").isEmpty();
  }

  /** It is parsed once, since a page asks for some documents many times. */
  public Document document() {
    if (document == null) {
      Matcher type = TYPE_LINK.matcher(String.join(", ", headers.allValues("Link")));
      document = HalReader.document(type.find() ? type.group(1) : "document", json());
    }
    return document;
  }

  public Problem problem() {
    return HalReader.problem(status, json());
  }

  public JsonNode json() {
    try {
      return Json.parse(new String(body, UTF_8));
    } catch (JsonProcessingException e) {
      throw Problems.SERVICE_UNAVAILABLE.because(Messages.get("gateway.api-answer.unreadable"));
    }
  }

  private boolean hasType(String mediaType) {
    return headers.firstValue("Content-Type").orElse("").startsWith(mediaType);
  }
}
