package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.support.rights.MakerRightRepository;
import dev.frontdesk.booking.support.rights.RightLost;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.rights.Right;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;

/**
 * Handles a webhook whose creator has lost the right to it. One that a client created is switched
 * off with the client, or with the person's consent to it. One that a person created belongs to the
 * clinic, so it stays on and the other admins are told.
 */
@Singleton
final class WebhookMakerLossHandler {
  private final MakerRightRepository makers;
  private final Event<WebhookMakerLeft> leftBehind;
  private final WebhookRepository webhooks;

  WebhookMakerLossHandler(
      MakerRightRepository makers, Event<WebhookMakerLeft> leftBehind, WebhookRepository webhooks) {
    this.makers = makers;
    this.leftBehind = leftBehind;
    this.webhooks = webhooks;
  }

  void record(Webhook webhook, Caller maker) {
    webhook.passTo(maker);
    makers.replace(
        webhook.id(),
        Right.behind(maker, webhook.clinic().id(), Role.ADMIN).stream()
            .map(Right::withAnyPassword)
            .toList());
  }

  void remove(Webhook webhook) {
    webhooks.delete(webhook);
    makers.forget(webhook.id());
  }

  void actOnLoss(@Observes RightLost lost) {
    Webhook webhook = webhooks.findById(lost.thing(), LockModeType.PESSIMISTIC_WRITE);
    if (webhook == null) {
      return;
    }
    if (lost.holder() == Right.Holder.CLIENT || lost.holder() == Right.Holder.GRANT) {
      webhook.deactivate();
    } else {
      webhook.loseMaker();
      leftBehind.fire(new WebhookMakerLeft(webhook));
    }
  }
}
