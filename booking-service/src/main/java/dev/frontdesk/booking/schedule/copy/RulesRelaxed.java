package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Rooms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Fired in the transaction that gives a clinic more rooms or seats, or higher limits. No doctor is
 * locked yet.
 *
 * @param opened by visit type, the time in which starts may have become free
 */
public record RulesRelaxed(UUID clinic, Map<UUID, List<Interval>> opened) {
  static Optional<RulesRelaxed> between(
      Rooms roomsBefore, List<VisitType> typesBefore, Clinic clinic, List<VisitType> types) {
    Map<UUID, List<Interval>> opened = new HashMap<>();
    for (VisitType type : types) {
      opened.put(
          type.id(),
          typesBefore.stream().anyMatch(old -> old.id().equals(type.id()) && type.isLooserThan(old))
              ? List.of(Interval.ALWAYS)
              : clinic.rooms().openedSince(roomsBefore, type.needs()));
    }
    opened.values().removeIf(List::isEmpty);
    return opened.isEmpty() ? Optional.empty() : Optional.of(new RulesRelaxed(clinic.id(), opened));
  }
}
