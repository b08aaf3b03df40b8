package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.peers.DirectoryCache;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Leases batches of a webhook's due deliveries for sending. If the replica dies, the lease expires
 * and another replica sends them again. Every method needs a transaction.
 */
@Singleton
final class DeliveryBatches {
  static final Duration ANSWER_WITHIN = Duration.ofSeconds(10);

  private static final Duration LEASE = ANSWER_WITHIN.plusSeconds(5);
  private static final int AT_ONCE = 16;

  private final DeliveryAttempts attempts;
  private final WebhookSigner signer;
  private final DirectoryCache directories;
  private final Clock clock;
  private final WebhookRepository webhooks;
  private final DeliveryRepository deliveries;

  record Batch(
      UUID webhook,
      String url,
      Instant begun,
      List<UUID> deliveries,
      List<SignedRequest> messages) {}

  DeliveryBatches(
      DeliveryAttempts attempts,
      WebhookSigner signer,
      DirectoryCache directories,
      Clock clock,
      WebhookRepository webhooks,
      DeliveryRepository deliveries) {
    this.attempts = attempts;
    this.signer = signer;
    this.directories = directories;
    this.clock = clock;
    this.webhooks = webhooks;
    this.deliveries = deliveries;
  }

  /** The webhooks that have something due, and that nobody is sending to. */
  List<UUID> waiting() {
    if (directories.latest().mounts().isEmpty()) {
      return List.of();
    }
    return webhooks.withDueDeliveries(clock.instant());
  }

  Optional<Batch> begin(UUID id) {
    attempts.lock(id);
    Instant now = clock.instant();
    List<Delivery> due = due(id, now);
    if (due.isEmpty() || !webhooks.lease(id, now, now.plus(LEASE))) {
      return Optional.empty();
    }
    Webhook webhook = webhooks.findById(id);
    List<String> secrets = signer.secretsOf(webhook, now);
    if (secrets.isEmpty()) {

      DeliveryOutcome noSecret =
          DeliveryOutcome.failed(Messages.get("booking.delivery.secret-unreadable"));
      due.forEach(delivery -> attempts.end(delivery, noSecret, now));
      return Optional.empty();
    }
    Urls urls = directories.urls();
    return Optional.of(
        new Batch(
            id,
            webhook.url(),
            now,
            due.stream().map(Delivery::id).toList(),
            due.stream()
                .map(
                    delivery ->
                        WebhookSigner.sign(
                            secrets,
                            delivery.event().id(),
                            now,
                            WebhookPayload.of(delivery, urls, now)))
                .toList()));
  }

  void end(Batch batch, List<DeliveryOutcome> outcomes) {
    attempts.lock(batch.webhook());
    List<Delivery> sent = deliveries.withIds(batch.deliveries());
    for (int index = 0; index < sent.size(); index++) {
      Delivery delivery = sent.get(index);
      // Meanwhile the webhook may have been removed, or the lease may have gone to another replica.
      if (delivery != null && delivery.status() == Delivery.State.PENDING) {
        DeliveryOutcome outcome = outcomes.get(index);
        attempts.end(delivery, outcome, batch.begun());
        if (outcome.isGone() && delivery.webhook().url().equals(batch.url())) {
          delivery.webhook().deactivate();
        }
      }
    }
    webhooks.endLease(batch.webhook(), batch.begun().plus(LEASE));
  }

  /**
   * At most one delivery per patient, so that a healthy receiver gets a patient's events in order.
   */
  private List<Delivery> due(UUID webhook, Instant now) {
    Set<UUID> patients = new HashSet<>();
    return deliveries.due(webhook, now, AT_ONCE).stream()
        .filter(delivery -> patients.add(delivery.event().patientId()))
        .toList();
  }
}
