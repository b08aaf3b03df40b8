package dev.frontdesk.gateway.callers;

import dev.frontdesk.gateway.api.RequestPurpose;
import io.vertx.ext.web.RoutingContext;

/**
 * Whoever sent a request.
 *
 * @param key the subject of a verified token, or else the address
 * @param peer whether it is one of the services
 * @param purpose whether the gateway sent it for this sender's page, and as what
 */
public record RequestSender(
    String key, ClientAddress address, boolean peer, RequestPurpose purpose) {
  static final String KEY = RequestSender.class.getName();

  /** Known to every handler after {@link SenderIdentifier#ORDER}. */
  public static RequestSender of(RoutingContext context) {
    return context.get(KEY);
  }
}
