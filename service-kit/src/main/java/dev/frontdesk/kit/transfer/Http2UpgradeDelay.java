package dev.frontdesk.kit.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.vertx.core.http.HttpServerRequest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Delays the 101 answer to a POST or PUT that asks to upgrade to HTTP/2, until its body has
 * arrived. Vert.x would answer at once, and curl then switches and never sends the rest. Vert.x
 * removes this handler when the body ends.
 */
final class Http2UpgradeDelay extends ChannelDuplexHandler {
  private static final int MAX_HEAD_BYTES = 40 * 1024;
  private static final Pattern WRITE = Pattern.compile("POST |PUT ");
  private static final Pattern UPGRADE = Pattern.compile("(?im)^upgrade: *(h2c)$");

  /**
   * Requests that must not be upgraded. With Expect, the 100 would have to come before the 101.
   * With a large body, curl misses a refusal that comes in mid-upload.
   */
  private static final Pattern UNFIT = Pattern.compile("(?im)^(expect:|content-length: *[0-9]{6})");

  private boolean delaying;

  /** Quarkus has no hook for new connections, so the first request adds one to the listener. */
  static void install(HttpServerRequest request) {
    Channel listener = ConnectionControl.netty(request).channel().parent();
    synchronized (Http2UpgradeDelay.class) {
      if (listener != null && listener.pipeline().get(Acceptor.class) == null) {
        listener.pipeline().addFirst(new Acceptor());
      }
    }
  }

  /** Stops delaying, so that a refusal can be sent before the body has arrived. */
  static void end(HttpServerRequest request) {
    ChannelHandlerContext delay =
        ConnectionControl.netty(request).pipeline().context(Http2UpgradeDelay.class);
    if (delay != null) {
      delay.pipeline().remove(delay.handler());
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext netty, Object message) {
    if (!delaying) {
      delaying = message instanceof ByteBuf first && mustDelay(first);
      if (!delaying) {
        netty.pipeline().remove(this);
      }
    }
    netty.fireChannelRead(message);
  }

  @Override
  public void flush(ChannelHandlerContext netty) {
    if (!delaying) {
      netty.flush();
    }
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext netty) {
    if (delaying) {
      netty.flush();
    }
  }

  private static boolean mustDelay(ByteBuf first) {
    int length = Math.min(first.readableBytes(), MAX_HEAD_BYTES);
    String[] parts = first.toString(first.readerIndex(), length, ISO_8859_1).split("\r?\n\r?\n", 2);
    String head = parts[0];
    Matcher upgrade = UPGRADE.matcher(head);
    if (!upgrade.find()) {
      return false;
    }
    boolean write = WRITE.matcher(head).lookingAt();
    // Headers that continue past this buffer may match UNFIT, or be too large, which Vert.x does
    // not check in an upgrade.
    boolean goesOn = parts.length == 1;
    if (goesOn || (write && UNFIT.matcher(head).find())) {
      // Corrupts the Upgrade header's value, so that the request stays on HTTP/1.1.
      first.setByte(first.readerIndex() + upgrade.start(1), '-');
      return false;
    }
    return write;
  }

  private static final class Acceptor extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext listener, Object accepted) {
      if (accepted instanceof Channel connection) {
        connection.pipeline().addFirst(new Http2UpgradeDelay());
      }
      listener.fireChannelRead(accepted);
    }
  }
}
