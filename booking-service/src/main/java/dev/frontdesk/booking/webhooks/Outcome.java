package dev.frontdesk.booking.webhooks;

import org.jspecify.annotations.Nullable;

/**
 * How one attempt ended.
 *
 * @param status absent if no answer came
 * @param error absent if the receiver took the event
 */
record Outcome(@Nullable Integer status, @Nullable String error) {
  private static final int GONE = 410;

  static Outcome answered(int status) {
    if (status == GONE) {
      return new Outcome(status, "The receiver answered 410, which turns the webhook off.");
    }
    return new Outcome(
        status,
        switch (status / 100) {
          case 2 -> null;
          case 3 -> "The receiver answered with a redirect, and none is followed.";
          default -> "The receiver answered " + status + ".";
        });
  }

  static Outcome failed(String error) {
    return new Outcome(null, error);
  }

  boolean succeeded() {
    return error == null;
  }

  boolean isGone() {
    return status != null && status == GONE;
  }
}
