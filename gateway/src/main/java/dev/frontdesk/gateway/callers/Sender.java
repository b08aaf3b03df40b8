package dev.frontdesk.gateway.callers;

import dev.frontdesk.gateway.api.Purpose;
import io.vertx.ext.web.RoutingContext;

/**
 * Whoever sent a request.
 *
 * @param key the subject of a verified token, or else the address
 * @param peer whether it is one of the services
 * @param purpose whether the gateway sent it for this sender's page, and as what
 */
public record Sender(String key, ClientAddress address, boolean peer, Purpose purpose) {
  static final String KEY = Sender.class.getName();

  /** Known to every handler after {@link Senders#ORDER}. */
  public static Sender of(RoutingContext context) {
    return context.get(KEY);
  }
}
