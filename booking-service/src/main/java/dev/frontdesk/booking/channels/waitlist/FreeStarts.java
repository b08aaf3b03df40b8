package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The starts that a locked doctor could offer, for each need of those who wait. */
record FreeStarts(Doctor doctor, Map<Need, List<Instant>> byNeed) {
  /**
   * What an entry needs of a doctor.
   *
   * @param own the doctor's time that the patient's present visit takes, which an earlier time may
   *     overlap
   */
  record Need(UUID type, VisitLength visit, @Nullable Interval own) {
    /** That of a patient who has no visit yet. */
    static Need of(VisitType type) {
      return new Need(type.id(), type.visit(), null);
    }

    Need withoutOwn() {
      return new Need(type, visit, null);
    }
  }

  boolean isEmpty() {
    return byNeed.values().stream().allMatch(List::isEmpty);
  }

  /** Those that fit the entry's wishes, earliest first. */
  Stream<Instant> suiting(WaitlistEntry entry) {
    Need need = entry.needOf(doctor);
    return byNeed.getOrDefault(need, byNeed.getOrDefault(need.withoutOwn(), List.of())).stream()
        .filter(entry.wanted()::contains)
        .filter(entry::suitsTimeOfDay);
  }
}
