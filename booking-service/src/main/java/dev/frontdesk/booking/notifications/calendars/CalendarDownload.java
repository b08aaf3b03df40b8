package dev.frontdesk.booking.notifications.calendars;

import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.kit.transfer.Download;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** A large calendar, written piece by piece, each in a transaction of its own. */
final class CalendarDownload implements Download {
  static final int PIECE = 200;

  private final List<UUID> visits;
  private final Function<List<UUID>, String> events;
  private String unsent;
  private int done;

  /**
   * @param opening all that comes before the first visit
   * @param events writes some of the visits
   */
  CalendarDownload(String opening, List<UUID> visits, Function<List<UUID>, String> events) {
    this.unsent = opening;
    this.visits = visits;
    this.events = events;
  }

  @Override
  public Optional<Buffer> next() {
    // A piece is empty if all of its visits were called off meanwhile.
    while (unsent.isEmpty() && done < visits.size()) {
      List<UUID> piece = visits.subList(done, Math.min(done + PIECE, visits.size()));
      done += piece.size();
      unsent =
          Transactions.call(() -> events.apply(piece))
              + (done == visits.size() ? CalendarFile.END : "");
    }
    Optional<Buffer> piece =
        Optional.of(unsent).filter(text -> !text.isEmpty()).map(Buffer::buffer);
    unsent = "";
    return piece;
  }
}
