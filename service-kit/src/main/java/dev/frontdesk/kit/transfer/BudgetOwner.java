package dev.frontdesk.kit.transfer;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.GatewayHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Whose share of a {@link MemoryBudget} a request uses.
 *
 * @param known whether the sender is authenticated; an anonymous one is counted by IP address
 */
public record BudgetOwner(String key, boolean known) {
  private static final Pattern IPV6_SUBSCRIBER = Pattern.compile("(?:\\p{XDigit}+:){4}");

  public static BudgetOwner of(HttpServerRequest request, Caller caller) {
    if (caller.signedIn()) {
      return new BudgetOwner("caller " + caller.subject(), true);
    }
    String address =
        requireNonNullElse(
            request.getHeader(GatewayHeaders.CLIENT_ADDRESS),
            request.remoteAddress().hostAddress());
    Matcher subscriber = IPV6_SUBSCRIBER.matcher(address);
    return new BudgetOwner(
        "address " + (subscriber.lookingAt() ? subscriber.group() : address), false);
  }
}
