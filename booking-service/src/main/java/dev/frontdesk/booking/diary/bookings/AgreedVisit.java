package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Doctor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A visit that was agreed elsewhere. Every booking rule is waived for it, except that it must not
 * overlap another.
 *
 * @param command complete but for its patient, who in a dry run may have no record yet
 * @param ending how a past visit ended, if it was completed or missed
 * @param note for staff
 */
public record AgreedVisit(
    BookingCommand command,
    UUID patient,
    @Nullable BookingTransition ending,
    @Nullable String note) {
  Doctor doctor() {
    return command.participants().candidates().get(0);
  }

  /** The time that it takes of each resource, the doctor's first. */
  Map<ReservedResource, Interval> times() {
    Map<ReservedResource, Interval> times = new LinkedHashMap<>();
    for (ReservedResource resource : ReservedResource.ofVisit(doctor().id(), patient)) {
      times.put(resource, resource.timeFor(command.length(), command.start()));
    }
    return times;
  }
}
