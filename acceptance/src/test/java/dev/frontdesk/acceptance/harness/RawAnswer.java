package dev.frontdesk.acceptance.harness;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.hal.HalReader;
import java.net.http.HttpHeaders;

/** An answer of any status. */
public record RawAnswer(int status, HttpHeaders headers, String body) {
  /** The header's first value, or an empty string. */
  public String header(String name) {
    return headers.firstValue(name).orElse("");
  }

  public JsonNode json() {
    try {
      return Json.parse(body);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + this, e);
    }
  }

  public Document document() {
    return HalReader.document("resource", json());
  }

  public Problem problem() {
    return HalReader.problem(status, json());
  }

  /** The problem's code, or an empty string. */
  public String code() {
    return json().path("code").asText();
  }
}
