package dev.frontdesk.gateway.callers;

import io.vertx.ext.web.RoutingContext;

/**
 * Whoever sent a request.
 *
 * @param key the subject of a verified token, or else the address
 * @param peer whether it is one of the services
 * @param forPage whether the gateway sent it, to build a page for this sender
 */
public record Sender(String key, ClientAddress address, boolean peer, boolean forPage) {
  static final String KEY = Sender.class.getName();

  /** Known to every handler after {@link Senders#ORDER}. */
  public static Sender of(RoutingContext context) {
    return context.get(KEY);
  }

  /** Whether the request has come as far as {@link Senders#ORDER}. */
  public static boolean isKnown(RoutingContext context) {
    return context.get(KEY) != null;
  }
}
