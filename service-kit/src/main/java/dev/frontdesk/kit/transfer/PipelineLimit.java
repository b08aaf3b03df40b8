package dev.frontdesk.kit.transfer;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.util.ReferenceCountUtil;
import io.vertx.core.http.HttpServerRequest;

/**
 * Closes an HTTP/1 connection whose client sends request after request and reads no answer. Vert.x
 * would queue both without limit.
 */
final class PipelineLimit extends ChannelInboundHandlerAdapter {
  private static final int MAX_WAITING_REQUESTS = 100;
  private static final int MAX_UNSENT_BYTES = 64 * 1024;

  private int waiting;
  private boolean exceeded;

  /** Call it when a request's turn has come. */
  static void begins(HttpServerRequest request) {
    ChannelHandlerContext netty = ConnectionControl.netty(request);
    PipelineLimit limit = netty.pipeline().get(PipelineLimit.class);
    if (limit != null) {
      limit.waiting = Math.max(0, limit.waiting - 1);
    } else if (!netty.isRemoved()) {
      netty.pipeline().addBefore(netty.name(), null, new PipelineLimit());
    }
    if (netty.channel().bytesBeforeWritable() > MAX_UNSENT_BYTES) {
      ConnectionControl.breakOff(request);
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext netty, Object message) {
    if (message instanceof HttpRequest && ++waiting > MAX_WAITING_REQUESTS) {
      exceeded = true;
      var unused = netty.close();
    }
    if (exceeded) {
      ReferenceCountUtil.release(message);
    } else {
      netty.fireChannelRead(message);
    }
  }
}
