package dev.frontdesk.booking.schedule.availability;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one visit needs, and the limits of its type.
 *
 * @param needs kinds of room
 */
public record VisitRules(
    UUID type, VisitLength length, List<String> needs, int capacity, @Nullable Integer maxPerDay) {
  public VisitRules withoutRooms() {
    return new VisitRules(type, length, List.of(), capacity, maxPerDay);
  }
}
