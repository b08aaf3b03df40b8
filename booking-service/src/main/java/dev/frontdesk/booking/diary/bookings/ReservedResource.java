package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A doctor, a room or a patient that a booking reserves exclusively. The database refuses two
 * overlapping reservations of one resource.
 */
record ReservedResource(Kind kind, UUID id) {
  enum Kind {
    DOCTOR,
    ROOM,
    PATIENT,
    /**
     * Stands in for the doctor of a squeeze-in. Its id is the booking's, so it overlaps nothing.
     */
    SQUEEZE_IN
  }

  /** All that a visit needs. */
  static List<ReservedResource> ofVisit(UUID booking, UUID doctor, UUID patient, Sharing sharing) {
    List<ReservedResource> all = new ArrayList<>();
    all.add(
        sharing.squeezedIn()
            ? new ReservedResource(Kind.SQUEEZE_IN, booking)
            : new ReservedResource(Kind.DOCTOR, doctor));
    sharing.rooms().forEach(room -> all.add(new ReservedResource(Kind.ROOM, room)));
    all.add(new ReservedResource(Kind.PATIENT, patient));
    return all;
  }

  /**
   * The time that a booking needs of each resource. A replacement leaves out what its visit holds
   * already. The two are equally long, so at most one piece is left.
   */
  static Map<ReservedResource, Interval> timesOf(Booking booking) {
    Booking visit = booking.replaces();
    Map<ReservedResource, Interval> held = visit == null ? Map.of() : timesOf(visit);
    Map<ReservedResource, Interval> times = new LinkedHashMap<>();
    for (ReservedResource resource :
        ofVisit(booking.id(), booking.doctor().id(), booking.patient().id(), booking.sharing())) {
      Intervals.minus(
              List.of(resource.timeFor(booking.visit(), booking.start())),
              Stream.ofNullable(held.get(resource)).toList())
          .forEach(time -> times.put(resource, time));
    }
    return times;
  }

  /** The time that a visit takes of this resource. Buffers do not keep the patient busy. */
  Interval timeFor(VisitLength visit, Instant start) {
    return kind == Kind.PATIENT ? visit.at(start) : visit.blocksAt(start);
  }
}
