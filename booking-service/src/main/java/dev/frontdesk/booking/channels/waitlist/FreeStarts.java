package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.schedule.copy.Doctor;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The starts that a locked doctor could offer, for each kind of visit that somebody waits for. */
record FreeStarts(Doctor doctor, Map<UUID, List<Instant>> byType) {
  boolean isEmpty() {
    return byType.values().stream().allMatch(List::isEmpty);
  }

  /** Those that fit the entry's wishes, earliest first. */
  Stream<Instant> suiting(WaitlistEntry entry) {
    return byType.getOrDefault(entry.visitType().id(), List.of()).stream()
        .filter(entry.wanted()::contains)
        .filter(entry::suitsTimeOfDay);
  }
}
