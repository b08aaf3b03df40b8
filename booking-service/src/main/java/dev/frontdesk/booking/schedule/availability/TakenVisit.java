package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * A doctor's visit or group, as limits count it and further seats find it.
 *
 * @param key the id of the group, or of the visit, which a move that waits for approval shares
 * @param seats how many are taken, or 0 if it cannot be joined
 */
public record TakenVisit(
    UUID key,
    UUID doctor,
    UUID type,
    Instant start,
    VisitLength length,
    int seats,
    List<UUID> rooms) {
  public TakenVisit withSeats(int count) {
    return new TakenVisit(key, doctor, type, start, length, count, rooms);
  }
}
