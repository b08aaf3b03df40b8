package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.schedule.availability.Placement;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.persistence.Embeddable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a booking shares with others.
 *
 * @param roomIds null if it has none
 * @param groupId the same for all seats of one group
 */
@Embeddable
public record Sharing(@Nullable List<UUID> roomIds, @Nullable UUID groupId, boolean squeezedIn) {
  /** A visit of a group type that finds no group begins one. */
  static Sharing of(Placement placement, VisitType type, IdGenerator ids) {
    UUID group = placement.group() == null && type.isGroup() ? ids.next() : placement.group();
    return new Sharing(null, group, placement.squeezedIn()).withRooms(placement.rooms());
  }

  public List<UUID> rooms() {
    return requireNonNullElse(roomIds, List.of());
  }

  public boolean isSeat() {
    return groupId != null;
  }

  Sharing withRooms(List<UUID> rooms) {
    return new Sharing(rooms.isEmpty() ? null : new ArrayList<>(rooms), groupId, squeezedIn);
  }

  Sharing withGroup(@Nullable UUID group) {
    return new Sharing(roomIds, group, squeezedIn);
  }
}
