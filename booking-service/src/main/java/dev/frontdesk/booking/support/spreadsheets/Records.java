package dev.frontdesk.booking.support.spreadsheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a text or a worksheet, leaving out the empty ones. */
interface Records {
  /** A row, which in a text goes over several lines if a quoted cell does. */
  record Entry(int line, int lastLine, List<String> cells) {}

  /** Null at the end. Throws {@link UnreadableFileException}. */
  @Nullable Entry next();

  default Stream<Entry> stream() {
    return Stream.iterate(
            Optional.ofNullable(next()), Optional::isPresent, last -> Optional.ofNullable(next()))
        .map(Optional::orElseThrow);
  }
}
