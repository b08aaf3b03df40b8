package dev.frontdesk.kit.addresses;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.util.List;

/** Opens requests that can reach only the addresses which {@link AddressGuard#resolve} gave. */
public final class CheckedConnections {
  private CheckedConnections() {}

  /** Tries the addresses in turn. The request follows no redirect. */
  public static Future<HttpClientRequest> open(
      HttpClient http, RequestOptions options, List<InetAddress> addresses) {
    SocketAddress first =
        SocketAddress.inetSocketAddress(options.getPort(), addresses.get(0).getHostAddress());
    return http.request(new RequestOptions(options).setFollowRedirects(false).setServer(first))
        .recover(
            failure ->
                addresses.size() > 1
                    ? open(http, options, addresses.subList(1, addresses.size()))
                    : Future.failedFuture(failure));
  }
}
