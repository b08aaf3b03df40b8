package dev.frontdesk.gateway.api;

/** Why a request reaches the API, which decides how it counts against the rate limit. */
public enum RequestPurpose {
  /** A caller's own request, or a form that a browser has submitted. */
  OWN,
  /** The URL that a browser has asked for. */
  PAGE,
  /** Anything else that the gateway needs to make a page. */
  PART,
  /**
   * Anything for a staff page's own script, which updates the page or searches as someone types.
   */
  LIVE
}
