package dev.frontdesk.kit.transfer;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.handler.codec.http2.Http2Error;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.impl.Http1xUpgradeToH2CHandler;
import io.vertx.core.net.impl.ConnectionBase;

/** Operations on a client's connection for which Vert.x has no public API. */
public final class ConnectionControl {
  private ConnectionControl() {}

  /**
   * Aborts an exchange so that the client cannot mistake the answer for complete, and drops what is
   * unsent. Vert.x's own reset says "no error" in HTTP/2, and in HTTP/1 waits for the client to
   * read.
   */
  public static void breakOff(HttpServerRequest request) {
    if (request.version() == HttpVersion.HTTP_2) {
      if (!request.response().closed()) {
        request.response().reset(Http2Error.INTERNAL_ERROR.code());
      }
      return;
    }
    ChannelHandlerContext netty = netty(request);
    if (request.version() == HttpVersion.HTTP_1_0 && netty.channel().isOpen()) {
      // Reset the connection, because in HTTP/1.0 an orderly close marks a complete answer.
      netty.channel().config().setOption(ChannelOption.SO_LINGER, 0);
    }
    close(request.connection());
  }

  /** Closes an HTTP/1 connection at once, without waiting for the other side to read. */
  public static void close(HttpConnection connection) {
    ChannelHandlerContext netty = ((ConnectionBase) connection).channelHandlerContext();
    var unused = netty.close();
  }

  /** Whether this is the request that asked for HTTP/2, and its body still arrives as HTTP/1.1. */
  static boolean isUpgrading(HttpServerRequest request) {
    return request.version() == HttpVersion.HTTP_2
        && netty(request).pipeline().get(Http1xUpgradeToH2CHandler.class) != null;
  }

  static void setReading(HttpServerRequest request, boolean reading) {
    netty(request).channel().config().setAutoRead(reading);
  }

  static ChannelHandlerContext netty(HttpServerRequest request) {
    return ((ConnectionBase) request.connection()).channelHandlerContext();
  }
}
