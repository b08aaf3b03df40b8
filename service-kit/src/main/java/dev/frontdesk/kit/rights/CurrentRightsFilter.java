package dev.frontdesk.kit.rights;

import dev.frontdesk.kit.http.CurrentCall;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Runs ahead of the endpoint's transaction, so that no connection is held while identity is asked.
 */
class CurrentRightsFilter {
  private final CurrentCall call;
  private final CurrentRightsCheck rights;

  CurrentRightsFilter(CurrentCall call, CurrentRightsCheck rights) {
    this.call = call;
    this.rights = rights;
  }

  @ServerRequestFilter
  @NeedsCurrentRights
  void refuseOutdatedWrites() {
    if (!call.method().equals("GET")) {
      rights.require(call.caller());
    }
  }
}
