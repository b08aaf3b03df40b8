package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.kit.addresses.OutboundConfig;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;

/** Runs each webhook's batches one after another, and all webhooks' side by side. */
@Singleton
@Startup
final class WebhookDispatcher {
  private static final Logger LOG = Logger.getLogger(WebhookDispatcher.class);

  /** Also the most database connections that webhooks can take from bookings. */
  private static final int THREADS = 2;

  /** Bounds the chain of futures. The next poll sends what is left. */
  private static final int BATCHES_IN_A_ROW = 1000;

  private final DeliveryBatches batches;
  private final WebhookHttpClient sender;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

  WebhookDispatcher(DeliveryBatches batches, Vertx vertx, OutboundConfig config) {
    this.batches = batches;
    this.sender =
        new WebhookHttpClient(
            vertx, new HttpClientOptions(), config.guard(), DeliveryBatches.ANSWER_WITHIN);
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void look() {
    sendDue()
        .exceptionally(
            failure -> {
              LOG.warn("Webhook deliveries were interrupted, and will be taken up again", failure);
              return null;
            });
  }

  /** Returns once the batches are under way. The result completes when they are over. */
  CompletableFuture<?> sendDue() {
    return CompletableFuture.allOf(
        Transactions.call(batches::waiting).stream()
            .map(webhook -> serve(webhook, BATCHES_IN_A_ROW))
            .toArray(CompletableFuture<?>[]::new));
  }

  private CompletableFuture<Boolean> serve(UUID webhook, int batchesLeft) {
    return CompletableFuture.supplyAsync(
            () -> Transactions.call(() -> batches.begin(webhook)), threads)
        .thenCompose(
            batch ->
                batch.map(this::send).orElseGet(() -> CompletableFuture.completedFuture(false)))
        .thenCompose(
            sent ->
                sent && batchesLeft > 1
                    ? serve(webhook, batchesLeft - 1)
                    : CompletableFuture.completedFuture(sent));
  }

  private CompletableFuture<Boolean> send(DeliveryBatches.Batch batch) {
    return sender
        .post(URI.create(batch.url()), batch.messages())
        .toCompletableFuture()
        .thenApplyAsync(
            outcomes -> {
              Transactions.run(() -> batches.end(batch, outcomes));
              return true;
            },
            threads);
  }

  @PreDestroy
  void stop() {
    threads.shutdownNow();
    sender.close();
  }
}
