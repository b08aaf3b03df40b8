package dev.frontdesk.booking.notifications.webhooks;

/**
 * Fired in the transaction which finds that the person who made a webhook is no longer an admin.
 */
public record WebhookMakerLeft(Webhook webhook) {}
