package dev.frontdesk.launcher;

import java.util.List;
import java.util.Locale;

/**
 * The four services, and where each lives. The gateway is last, as it is ready only after the rest.
 */
public enum Service {
  IDENTITY("identity-service", "/identity"),
  SCHEDULING("scheduling-service", "/scheduling"),
  BOOKING("booking-service", "/desk"),
  GATEWAY("gateway", "");

  /** Those behind the gateway. Each has a database. */
  public static final List<Service> MOUNTED = List.of(IDENTITY, SCHEDULING, BOOKING);

  private final String module;
  private final String mount;

  Service(String module, String mount) {
    this.module = module;
    this.mount = mount;
  }

  /** Its name in the routes, which is also the id of its OAuth client. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String module() {
    return module;
  }

  /** The path under which the gateway shows it. */
  public String mount() {
    return mount;
  }
}
