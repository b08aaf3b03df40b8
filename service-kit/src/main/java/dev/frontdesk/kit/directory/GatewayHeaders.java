package dev.frontdesk.kit.directory;

/** Headers that pass only between the gateway and the services. A client's own are dropped. */
public final class GatewayHeaders {
  /** Proves to the gateway that a request comes from one of the services. */
  public static final String PEER = "Frontdesk-Peer";

  /** The client's address, from behind any trusted proxies. */
  public static final String CLIENT_ADDRESS = "Frontdesk-Client-Address";

  /** Present while the operator wants bookings to be queued. */
  public static final String RESPOND_ASYNC = "Frontdesk-Respond-Async";

  /** On the index of a service that has been told to stop. */
  public static final String STOPPING = "Frontdesk-Stopping";

  /**
   * Identity's cookie, which ties a sign-in at a provider to one browser. A page's requests pass on
   * no other.
   */
  public static final String PROVIDER_COOKIE = "provider";

  private GatewayHeaders() {}

  /**
   * A cookie's whole name. The prefix keeps a neighbouring subdomain from planting one, and
   * browsers take it only over HTTPS.
   */
  public static String cookieName(String name, String origin) {
    return (origin.startsWith("https:") ? "__Host-" : "") + "frontdesk-" + name;
  }
}
