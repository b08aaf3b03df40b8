package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a visit fits at a start.
 *
 * @param length that of the group, if it joins one
 * @param group the group that it joins, if one has that start already
 * @param seatsLeft before this one is taken
 * @param squeezedIn whether it fits only on top of the doctor's other visits
 */
public record Placement(
    Instant start,
    VisitLength length,
    List<UUID> rooms,
    @Nullable UUID group,
    int seatsLeft,
    boolean squeezedIn)
    implements Decision {
  public Interval time() {
    return length.at(start);
  }
}
