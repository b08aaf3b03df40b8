package dev.frontdesk.booking.records.access;

import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Disclosures;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Logs every patient whom an answer's documents show, so that no endpoint has to. A refusal can
 * show one too.
 */
class AccessLogFilter {
  private final CurrentCall call;
  private final AccessLog log;

  AccessLogFilter(CurrentCall call, AccessLog log) {
    this.call = call;
    this.log = log;
  }

  @ServerResponseFilter
  void log() {
    Disclosures answer = call.takeDisclosures();
    if (!answer.all().isEmpty()) {
      log.answered(call.caller(), answer, !call.method().equals("GET"));
    }
  }
}
