package dev.frontdesk.client;

import java.util.Map;

/** What a driver does about a question. */
public sealed interface Move {
  /** Submits the form with these values, beside those that it holds. */
  record Answer(Map<String, String> values) implements Move {
    public Answer {
      values = Map.copyOf(values);
    }
  }

  /** Asks the same question with later options. Only where {@link Question#hasLater()}. */
  record Later() implements Move {}
}
