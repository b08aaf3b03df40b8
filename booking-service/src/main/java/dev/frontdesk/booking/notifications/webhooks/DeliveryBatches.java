package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.store.QueueMetrics;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;

/**
 * A round sends a few of one webhook's due deliveries under a lease. If its replica dies, the lease
 * runs out and another sends them again. Every method needs a transaction.
 */
@Singleton
final class DeliveryBatches {
  static final Duration ANSWER_WITHIN = Duration.ofSeconds(10);

  private static final Duration LEASE = ANSWER_WITHIN.plusSeconds(5);
  private static final int AT_ONCE = 16;
  private static final DeliveryOutcome NO_SECRET =
      DeliveryOutcome.failed(
          "The secret cannot be read since the service's own was replaced. Use rotate-secret.");

  private final Session session;
  private final DeliveryAttempts attempts;
  private final WebhookSigner signer;
  private final DirectoryCache directories;
  private final Clock clock;

  record Round(
      UUID webhook,
      String url,
      Instant begun,
      List<UUID> deliveries,
      List<SignedRequest> messages) {}

  DeliveryBatches(
      Session session,
      DeliveryAttempts attempts,
      WebhookSigner signer,
      DirectoryCache directories,
      Clock clock) {
    this.session = session;
    this.attempts = attempts;
    this.signer = signer;
    this.directories = directories;
    this.clock = clock;
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.webhook",
        "select count(*), min(d.due_at) from delivery d join webhook w on w.id = d.webhook_id where"
            + " w.active and d.status = 'PENDING'");
  }

  /** The webhooks that have something due, and that nobody is sending to. */
  List<UUID> waiting() {
    if (directories.latest().mounts().isEmpty()) {
      return List.of();
    }
    return session
        .createNativeQuery(
            """
            select id from webhook w
            where active and leased_until <= :now
              and (select min(due_at) from delivery where webhook_id = w.id and status = 'PENDING') <= :now
            """,
            UUID.class)
        .setParameter("now", clock.instant())
        .getResultList();
  }

  Optional<Round> begin(UUID id) {
    attempts.lock(id);
    Instant now = clock.instant();
    List<Delivery> due = due(id, now);
    if (due.isEmpty() || !lease(id, now)) {
      return Optional.empty();
    }
    Webhook webhook = session.find(Webhook.class, id);
    List<String> secrets = signer.secretsOf(webhook, now);
    if (secrets.isEmpty()) {
      due.forEach(delivery -> attempts.end(delivery, NO_SECRET, now));
      return Optional.empty();
    }
    Urls urls = directories.urls();
    return Optional.of(
        new Round(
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

  void end(Round round, List<DeliveryOutcome> outcomes) {
    attempts.lock(round.webhook());
    List<Delivery> deliveries = session.findMultiple(Delivery.class, round.deliveries());
    for (int index = 0; index < deliveries.size(); index++) {
      Delivery delivery = deliveries.get(index);
      // Meanwhile the webhook may have been removed, or the lease may have gone to another replica.
      if (delivery != null && delivery.status() == Delivery.State.PENDING) {
        DeliveryOutcome outcome = outcomes.get(index);
        attempts.end(delivery, outcome, round.begun());
        if (outcome.isGone() && delivery.webhook().url().equals(round.url())) {
          delivery.webhook().deactivate();
        }
      }
    }
    session
        .createNativeMutationQuery(
            "update webhook set leased_until = 'epoch' where id = :id and leased_until = :until")
        .setParameter("id", round.webhook())
        .setParameter("until", round.begun().plus(LEASE))
        .executeUpdate();
  }

  /** One for each patient, so that a receiver that is well gets a patient's events in order. */
  private List<Delivery> due(UUID webhook, Instant now) {
    Set<UUID> patients = new HashSet<>();
    return session
        .createSelectionQuery(
            "from Delivery d join fetch d.event where d.webhook.id = :webhook and d.status ="
                + " PENDING and d.dueAt <= :now order by d.dueAt, d.position",
            Delivery.class)
        .setParameter("webhook", webhook)
        .setParameter("now", now)
        .setMaxResults(AT_ONCE)
        .getResultList()
        .stream()
        .filter(delivery -> patients.add(delivery.event().patientId()))
        .toList();
  }

  private boolean lease(UUID webhook, Instant now) {
    return session
            .createNativeMutationQuery(
                "update webhook set leased_until = :until where id = :id and active and"
                    + " leased_until <= :now")
            .setParameter("until", now.plus(LEASE))
            .setParameter("id", webhook)
            .setParameter("now", now)
            .executeUpdate()
        == 1;
  }
}
