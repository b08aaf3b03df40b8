package dev.frontdesk.booking.support.spreadsheets;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.messages.Messages;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Learns from all the dates of a file whether the day or the month comes first. */
public final class DateOrderDetector {
  private final Map<DateOrder, Integer> firstProof = new EnumMap<>(DateOrder.class);
  private @Nullable Integer firstAmbiguous;

  private boolean onlyDotted = true;

  /**
   * Notes a date that its row cannot do without. What is no date proves nothing, and its own row
   * will report it.
   */
  public void note(String text, int line) {
    Moment.dateIn(text)
        .ifPresent(
            date -> {
              learn(date, line);
              if (date.isAmbiguous()) {
                firstAmbiguous = requireNonNullElse(firstAmbiguous, line);
                onlyDotted &= date.dotted();
              }
            });
  }

  /** Notes a date that may settle the order, and does no harm if it is ambiguous. */
  public void noteAsProof(String text, int line) {
    Moment.dateIn(text).ifPresent(date -> learn(date, line));
  }

  private void learn(WrittenDate date, int line) {
    if (date.order() == null && date.possibleOrders().size() == 1) {
      firstProof.putIfAbsent(date.possibleOrders().get(0), line);
    }
  }

  /** Whether the order rests only on the custom that a date with full stops begins with its day. */
  public boolean goesByCustom() {
    return firstAmbiguous != null && firstProof.isEmpty() && onlyDotted;
  }

  /**
   * The order that the file proves, or nothing if no date needs one. Otherwise it throws {@link
   * UnreadableFileException}.
   */
  public Optional<DateOrder> order() {
    if (firstProof.size() == 1) {
      return firstProof.keySet().stream().findFirst();
    }
    if (firstAmbiguous == null) {
      return Optional.empty();
    }
    if (goesByCustom()) {
      return Optional.of(DateOrder.DMY);
    }
    String why =
        firstProof.isEmpty()
            ? Messages.get("booking.date-order-detector.because-no-date-settles-it")
            : Messages.get(
                "booking.date-order-detector.because-lines-disagree",
                firstProof.get(DateOrder.DMY),
                firstProof.get(DateOrder.MDY));
    throw new UnreadableFileException(
        firstAmbiguous, Messages.get("booking.date-order-detector.ambiguous", why));
  }
}
