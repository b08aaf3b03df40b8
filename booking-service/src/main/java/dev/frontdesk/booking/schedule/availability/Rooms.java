package dev.frontdesk.booking.schedule.availability;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A clinic's rooms, in the order in which they are given out. */
public record Rooms(List<Room> all) {
  public static final Rooms NONE = new Rooms(List.of());

  public Stream<Room> withIds(List<UUID> ids) {
    return ids.stream().flatMap(id -> all.stream().filter(room -> room.id().equals(id)));
  }

  /** The active rooms of these kinds. */
  public List<Room> ofKinds(Collection<String> kinds) {
    return all.stream().filter(room -> room.active() && kinds.contains(room.kind())).toList();
  }

  /** Whether the held rooms include one of each kind that can be used for the visit. */
  public boolean serve(List<UUID> held, List<String> kinds, Interval visit) {
    return kinds.stream()
        .allMatch(
            kind ->
                withIds(held)
                    .anyMatch(room -> room.kind().equals(kind) && room.isUsableFor(visit)));
  }

  /**
   * A free room of each kind, or nothing if one kind has none. The preferred rooms are tried first.
   */
  public Optional<List<UUID>> pick(
      List<String> kinds, Interval visit, List<UUID> preferred, Predicate<UUID> isFree) {
    List<UUID> picked = new ArrayList<>();
    for (String kind : kinds) {
      Optional<Room> found =
          Stream.concat(withIds(preferred), all.stream())
              .filter(
                  room ->
                      room.kind().equals(kind) && room.isUsableFor(visit) && isFree.test(room.id()))
              .findFirst();
      if (found.isEmpty()) {
        return Optional.empty();
      }
      picked.add(found.get().id());
    }
    return Optional.of(picked);
  }

  /** The time in which a room of one of the kinds can be used now, and could not before. */
  public List<Interval> openedSince(Rooms before, List<String> kinds) {
    List<Interval> opened = List.of();
    for (Room room : ofKinds(kinds)) {
      List<Interval> earlier =
          before
              .withIds(List.of(room.id()))
              .filter(old -> old.kind().equals(room.kind()))
              .flatMap(old -> old.usableTime().stream())
              .toList();
      opened = Intervals.union(opened, Intervals.minus(room.usableTime(), earlier));
    }
    return opened;
  }
}
