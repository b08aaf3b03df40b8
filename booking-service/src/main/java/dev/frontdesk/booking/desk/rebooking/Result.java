package dev.frontdesk.booking.desk.rebooking;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.fields.Choice;
import org.jspecify.annotations.Nullable;

/**
 * What became of one visit when a plan was carried out.
 *
 * @param visit the row that describes it, as it is afterwards
 * @param detail why nothing was done
 */
record Result(ObjectNode visit, Outcome outcome, @Nullable String detail) {
  /** The ways in which one line can end. */
  enum Outcome implements Choice {
    MOVED("booking.rebooking.outcome.moved"),
    CANCELLED("booking.rebooking.outcome.cancelled"),
    UNCHANGED("booking.rebooking.outcome.unchanged"),
    FAILED("booking.rebooking.outcome.failed");

    private final String promptKey;

    Outcome(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }
}
