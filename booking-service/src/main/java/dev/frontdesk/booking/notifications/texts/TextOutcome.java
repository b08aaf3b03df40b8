package dev.frontdesk.booking.notifications.texts;

import dev.frontdesk.booking.records.patients.TextFailure;

/** How one try at a text ended. A cause never holds the number or the text. */
sealed interface TextOutcome {
  /** The service has taken it, which does not say that it arrived. */
  record Accepted() implements TextOutcome {}

  /** No try will reach this number. */
  record Refused(TextFailure failure) implements TextOutcome {}

  /** It was not sent, and a later try may work. */
  record Failed(String cause) implements TextOutcome {}

  /** No answer came, so it may have been sent. */
  record Unanswered() implements TextOutcome {}
}
