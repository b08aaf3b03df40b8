package dev.frontdesk.kit.directory;

/**
 * The few paths that never move. They are served at the root of the public URL, whichever service
 * owns them.
 */
public final class FixedPaths {
  public static final String START_BOOKING = "/start-booking";
  public static final String BOOKING = "/booking";

  /** Below this, the gateway serves each clinic's own page, unless a mount has the path. */
  public static final String CLINIC_PAGES = "/c";

  /** The gateway serves FHIR here, unless a mount has the path. */
  public static final String FHIR = "/fhir";

  public static final String PROBLEMS = "/problems/";
  public static final String OAUTH_METADATA = "/.well-known/oauth-authorization-server";
  public static final String JWKS = "/.well-known/jwks.json";

  /**
   * Where a clinic's sign-in providers send people back to. The provider stores it, so it cannot
   * move.
   */
  public static final String PROVIDER_CALLBACK = "/.well-known/frontdesk-sign-in/{id}";

  private FixedPaths() {}

  public static boolean contains(String pathAndQuery) {
    int query = pathAndQuery.indexOf('?');
    String path = query < 0 ? pathAndQuery : pathAndQuery.substring(0, query);
    return path.equals(START_BOOKING) || path.equals(BOOKING) || path.startsWith("/.well-known/");
  }
}
