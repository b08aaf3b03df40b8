package dev.frontdesk.kit.resource;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.Urls;
import java.time.Instant;

/**
 * Who is looking, when, and where things are: all that rules and documents may depend on, beside
 * the resource itself.
 *
 * @param disclosures where each document notes the patients that it shows
 */
public record Viewpoint(Caller caller, Instant now, Urls urls, Disclosures disclosures) {
  /** For what is not the answer to a request. */
  public Viewpoint(Caller caller, Instant now, Urls urls) {
    this(caller, now, urls, new Disclosures());
  }
}
