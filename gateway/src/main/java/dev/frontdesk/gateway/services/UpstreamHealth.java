package dev.frontdesk.gateway.services;

/** What is known of an upstream, from best to worst. */
public enum UpstreamHealth {
  ANSWERING,
  NOT_ASKED_YET,
  /** It still answers, but has been told to stop. */
  DRAINING,
  FAILING
}
