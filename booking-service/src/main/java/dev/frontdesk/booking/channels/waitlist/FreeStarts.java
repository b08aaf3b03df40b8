package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Doctor;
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
   * @param own the patient's present visit, whose time an earlier one may overlap
   */
  record Need(UUID type, VisitLength visit, @Nullable UUID own) {
    static Need of(VisitWish wish) {
      return new Need(
          wish.type().id(), wish.length(), wish.moving() == null ? null : wish.moving().id());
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
    if (entry.doctorId() != null && !entry.doctorId().equals(doctor.id())) {
      return Stream.empty();
    }
    Need need = Need.of(entry.wish());
    return byNeed.getOrDefault(need, byNeed.getOrDefault(need.withoutOwn(), List.of())).stream()
        .filter(entry.wanted()::contains)
        .filter(entry::suitsTimeOfDay);
  }
}
