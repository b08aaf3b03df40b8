package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.hypermedia.messages.Messages;
import org.jspecify.annotations.Nullable;

/**
 * How one attempt ended.
 *
 * @param status absent if no answer came
 * @param error absent if the receiver took the event
 */
record DeliveryOutcome(@Nullable Integer status, @Nullable String error) {
  private static final int GONE = 410;

  static DeliveryOutcome answered(int status) {
    if (status == GONE) {
      return new DeliveryOutcome(status, Messages.get("booking.delivery.answered-gone"));
    }
    return new DeliveryOutcome(
        status,
        switch (status / 100) {
          case 2 -> null;
          case 3 -> Messages.get("booking.delivery.answered-redirect");
          default -> Messages.get("booking.delivery.answered-error", status);
        });
  }

  static DeliveryOutcome failed(String error) {
    return new DeliveryOutcome(null, error);
  }

  boolean succeeded() {
    return error == null;
  }

  boolean isGone() {
    return status != null && status == GONE;
  }
}
