package dev.frontdesk.booking.webhooks;

/**
 * Fired in the transaction which finds that the person who made a webhook is no longer an admin.
 */
public record WebhookLeftBehind(Webhook webhook) {}
