package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.addresses.AddressGuard;
import dev.frontdesk.kit.addresses.OutboundConfig;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.UUID;
import java.util.function.Predicate;

/** Adds, changes and removes webhooks. Needs a transaction. */
@Singleton
final class WebhookService {
  /** Each one multiplies the rows that every event of the clinic makes. */
  private static final int MAX_PER_CLINIC = 25;

  private final WebhookRepository webhooks;
  private final ScheduleLookup schedule;
  private final DeliveryAttempts attempts;
  private final WebhookSigner signer;
  private final WebhookMakerLossHandler makers;
  private final IdGenerator ids;
  private final Clock clock;
  private final AddressGuard urls;

  WebhookService(
      WebhookRepository webhooks,
      ScheduleLookup schedule,
      DeliveryAttempts attempts,
      WebhookSigner signer,
      WebhookMakerLossHandler makers,
      IdGenerator ids,
      Clock clock,
      OutboundConfig config) {
    this.webhooks = webhooks;
    this.schedule = schedule;
    this.attempts = attempts;
    this.signer = signer;
    this.makers = makers;
    this.ids = ids;
    this.clock = clock;
    this.urls = config.guard();
  }

  StoredResources.New<Webhook> add(Submission form, Caller caller) {
    Predicate<UUID> own = caller.isAccount() ? caller::administers : caller::worksFor;
    Clinic clinic =
        schedule.clinic(
            ClinicField.read(caller, form, own.and(id -> schedule.findClinic(id).isPresent())));
    String url = form.get(WebhookApi.URL, urls::checked);
    if (webhooks.countAt(clinic) >= MAX_PER_CLINIC) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get("booking.webhook.too-many", MAX_PER_CLINIC));
    }
    String secret = signer.newSecret();
    Webhook webhook = new Webhook(ids.next(), clinic, caller, signer.seal(secret), url, form);
    makers.record(webhook, caller);
    webhooks.persist(webhook);
    return new StoredResources.New<>(webhook, Json.object().put(WebhookApi.SECRET.name(), secret));
  }

  /**
   * Whoever chooses the URL, switches it on, or saves one whose maker has left becomes its maker.
   */
  void update(Webhook webhook, Submission form, Caller caller) {
    String url = form.get(WebhookApi.URL, urls::checked);
    if (webhook.makerLeft()
        || !url.equals(webhook.url())
        || (form.get(WebhookApi.ACTIVE) && !webhook.active())) {
      makers.record(webhook, caller);
    }
    webhook.describe(url, form);
  }

  /** Gives the new secret. */
  String rotateSecret(Webhook webhook) {
    String secret = signer.newSecret();
    webhook.rotateSecret(signer.seal(secret), clock.instant());
    webhooks.flush();
    return secret;
  }

  /** Call this before locking the webhook's row for {@link #remove}. */
  void lockDeliveries(UUID webhook) {
    attempts.lock(webhook);
  }

  void remove(Webhook webhook) {
    makers.remove(webhook);
  }
}
