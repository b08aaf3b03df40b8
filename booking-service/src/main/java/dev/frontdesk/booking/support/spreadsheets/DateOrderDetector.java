package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Learns from all the dates of a file whether the day or the month comes first. */
public final class DateOrderDetector {
  private final Map<DateOrder, Integer> firstProof = new EnumMap<>(DateOrder.class);
  private @Nullable Integer firstAmbiguous;

  public void note(String text, int line) {
    WrittenDate date;
    try {
      date = WrittenDate.parse(text);
    } catch (InvalidValueException e) {
      // It proves nothing, and its own row will report it.
      return;
    }
    if (date.order() != null || date.first() == date.second()) {
      return;
    }
    List<DateOrder> possible = date.possibleOrders();
    if (possible.size() == 1) {
      firstProof.putIfAbsent(possible.get(0), line);
    } else if (possible.size() > 1 && firstAmbiguous == null) {
      firstAmbiguous = line;
    }
  }

  /**
   * The order that the file proves, or nothing if no date needs one. Otherwise it throws {@link
   * UnreadableFileException}.
   */
  public Optional<DateOrder> order() {
    if (firstAmbiguous == null) {
      return Optional.empty();
    }
    if (firstProof.size() == 1) {
      return firstProof.keySet().stream().findFirst();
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
