package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The resource types and form of webhook deliveries. */
public final class DeliveryApi {
  static final Field<Delivery.State> STATUS =
      Field.required(
          "status",
          Message.of("booking.delivery.field.status"),
          Values.choice(Delivery.State.class),
          "Whether the attempt is still to be made, or how it ended.");
  static final Field<UUID> EVENT_ID =
      Field.required(
          "eventId",
          Message.of("booking.delivery.field.eventId"),
          Values.id(),
          "The event's id, which is also the webhook-id header of each of its attempts.");

  static final Action<Delivery> RETRY =
      Action.<Delivery>of(
          "retry",
          Message.of("booking.delivery.form.retry"),
          "Sends this event to this webhook now, and answers with the attempt that is pending for"
              + " it.",
          Action.Style.ADD,
          List.of(),
          (view, delivery) ->
              Verdict.state(
                  delivery.webhook().active(),
                  Messages.get("booking.delivery.webhook-not-active")));

  public static final ResourceType<Delivery> DELIVERY =
      ResourceType.of(
              "delivery",
              Delivery.class,
              Paths.DELIVERY,
              "One attempt to send one event to a webhook.")
          .titled(
              delivery ->
                  Messages.get(
                      "booking.delivery.title", delivery.event().eventType(), delivery.attempt()))
          .field(EVENT_ID, delivery -> delivery.event().id())
          .field(
              Field.required(
                  "eventType",
                  Message.of("booking.delivery.field.eventType"),
                  Values.text(200),
                  "The event's type."),
              delivery -> delivery.event().eventType())
          .field(
              Field.required(
                  "attempt",
                  Message.of("booking.delivery.field.attempt"),
                  Values.number(1, Integer.MAX_VALUE),
                  "Which attempt for this event it is, from 1."),
              Delivery::attempt)
          .field(STATUS, Delivery::status)
          .field(
              Field.required(
                  "dueAt",
                  Message.of("booking.delivery.field.dueAt"),
                  Times.instant(),
                  "When it is or was to be made."),
              delivery -> local(delivery, delivery.dueAt()))
          .field(
              Field.optional(
                  "attemptedAt",
                  Message.of("booking.delivery.field.attemptedAt"),
                  Times.instant(),
                  "When it was made."),
              delivery -> local(delivery, delivery.attemptedAt()))
          .field(
              Field.optional(
                  "responseStatus",
                  Message.of("booking.delivery.field.responseStatus"),
                  Values.number(0, 999),
                  "The receiver's HTTP status, if it answered."),
              Delivery::responseStatus)
          .field(
              Field.optional(
                  "error",
                  Message.of("booking.delivery.field.error"),
                  Values.text(200),
                  "Why it failed."),
              Delivery::error)
          .linkTo(
              new Relation(
                  "event",
                  Message.of("booking.delivery.link.event"),
                  "The event that this is about."),
              "event",
              delivery -> delivery.event().id())
          .linkToPlace(Relation.UP, "webhook", (view, delivery) -> delivery.webhook().id())
          .linkToPlace(
              Relation.COLLECTION.titled(Message.of("booking.delivery.link.deliveries")),
              "deliveries",
              (view, delivery) -> delivery.webhook().id())
          .action(RETRY)
          .visibleTo((caller, delivery) -> delivery.webhook().isVisibleTo(caller));

  public static final CollectionType<Webhook, Delivery> OF_WEBHOOK =
      new CollectionType<>(
          ResourceType.of(
                  "deliveries",
                  Webhook.class,
                  Paths.DELIVERIES,
                  "A webhook's attempts of the last "
                      + DeliveryAttempts.KEPT_FOR.toDays()
                      + " days, and those that are pending, oldest first.")
              .titled(Message.of("booking.delivery.title.deliveries"))
              .query(STATUS.asOptional(), EVENT_ID.asOptional())
              .linkToPlace(Relation.UP, "webhook", (view, webhook) -> webhook.id())
              .visibleTo(WebhookApi.WEBHOOK.visible()),
          DELIVERY);

  private DeliveryApi() {}

  private static @Nullable ZonedDateTime local(Delivery delivery, @Nullable Instant instant) {
    return instant == null ? null : instant.atZone(delivery.webhook().clinic().zone());
  }
}
