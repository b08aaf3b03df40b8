package dev.frontdesk.kit.transfer;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Sends the resources' downloads and large documents through the {@link AnswerWriter}. */
// Made on first use, because Quarkus asks for filters before it has read the settings.
@ApplicationScoped
class LargeAnswerFilter {
  private static final Logger LOG = Logger.getLogger(LargeAnswerFilter.class);

  /** All downloads take turns on these, and so use no more database connections than that. */
  private static final int THREADS = 2;

  private static final int DOWNLOADS = 64;
  private static final int DOWNLOADS_OF_ONE_CALLER = 16;

  private final AnswerWriter answers;
  private final WorkerExecutor workers;
  private final MemoryBudget running =
      new MemoryBudget(DOWNLOADS, DOWNLOADS_OF_ONE_CALLER, Duration.ofSeconds(2));

  LargeAnswerFilter(AnswerWriter answers, Vertx vertx) {
    this.answers = answers;
    this.workers = vertx.createSharedWorkerExecutor("downloads", THREADS);
  }

  @ServerResponseFilter
  void takeOver(ContainerResponseContext answer, RoutingContext context) {
    if (AnswerWriter.isHead(context)) {
      return;
    }
    if (answer.getEntity() instanceof byte[] body && body.length > AnswerWriter.SMALL_BYTES) {
      handOver(answer, context, () -> answers.send(context, Buffer.buffer(body)));
    } else if (answer.getEntity() instanceof Download download) {
      MemoryBudget.Hold hold =
          running.open(answers.party(context).key(), AnswerWriter.breakOff(context));
      if (!hold.resize(1)) {
        throw Problems.SERVICE_UNAVAILABLE.because(
            Messages.get("kit.large-answer-filter.too-many-downloads"));
      }
      handOver(answer, context, () -> sendNext(context, download, hold));
    }
  }

  private static void handOver(
      ContainerResponseContext answer, RoutingContext context, Runnable send) {
    Context loop = context.vertx().getOrCreateContext();
    answer.setEntity(
        new LargeAnswerBodyWriter.Handover(() -> loop.runOnContext(now -> send.run())));
  }

  private void sendNext(RoutingContext context, Download download, MemoryBudget.Hold hold) {
    hold.waitsForServer();
    workers
        .executeBlocking(download::next, false)
        .onFailure(failure -> LOG.error("A download failed", failure))
        .compose(
            piece -> {
              hold.waitsForClient(Duration.ZERO);
              return piece.isEmpty()
                  ? Future.succeededFuture(false)
                  : answers.write(context, piece.get()).map(true);
            })
        .onComplete(
            more -> {
              if (more.succeeded() && more.result()) {
                sendNext(context, download, hold);
                return;
              }
              hold.close();
              if (more.succeeded()) {
                AnswerWriter.end(context);
              } else {
                ConnectionControl.breakOff(context.request());
              }
            });
  }
}
