package dev.frontdesk.trials.trial;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.process.LaunchException;

/** What came back. */
public record HttpAnswer(int status, String body) {
  private static final int SHOWN = 400;

  public JsonNode json() {
    try {
      return Json.parse(body);
    } catch (JsonProcessingException e) {
      throw wrong("JSON");
    }
  }

  /** The document, if the status is the one expected. */
  public JsonNode require(int expected) {
    if (status != expected) {
      throw wrong("the status " + expected);
    }
    return json();
  }

  /** Ends a trial. A rate of wrong answers would mean nothing. */
  public LaunchException wrong(String expected) {
    return new LaunchException("Expected " + expected + ", but the answer was " + this);
  }

  @Override
  public String toString() {
    return status + " " + body.substring(0, Math.min(body.length(), SHOWN));
  }
}
