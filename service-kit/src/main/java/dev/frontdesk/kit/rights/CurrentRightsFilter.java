package dev.frontdesk.kit.rights;

import dev.frontdesk.kit.http.Call;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Runs ahead of the endpoint's transaction, so that no connection is held while identity is asked.
 */
class CurrentRightsFilter {
  private final Call call;
  private final PresentRights rights;

  CurrentRightsFilter(Call call, PresentRights rights) {
    this.call = call;
    this.rights = rights;
  }

  @ServerRequestFilter
  @CurrentRights
  void refuseOutdatedWrites() {
    if (!call.method().equals("GET")) {
      rights.require(call.caller());
    }
  }
}
