package dev.frontdesk.booking.diary.groups;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Located;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The bookings that are or were seats of one group, oldest first. There is at least one. */
public record Group(UUID id, List<Booking> bookings) implements Located {
  @Override
  public String path() {
    return Urls.fill(Paths.GROUP, id);
  }

  List<Booking> seats(Instant now) {
    return bookings.stream().filter(seat -> seat.status(now).blocksTime()).toList();
  }

  /**
   * A seat that shows the group's time and rooms. One that was cancelled has not followed later
   * changes.
   */
  Booking any() {
    return bookings.stream()
        .filter(seat -> seat.status().blocksTime())
        .findFirst()
        .orElse(bookings.get(bookings.size() - 1));
  }

  /** A past group may have had more seats than its type has now. */
  int capacity(Instant now) {
    return Math.max(any().visitType().capacity(), seats(now).size());
  }
}
