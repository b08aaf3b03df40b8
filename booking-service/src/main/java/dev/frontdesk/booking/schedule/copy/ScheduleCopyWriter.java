package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.availability.DoctorLimits;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Rooms;
import dev.frontdesk.booking.schedule.availability.Shift;
import dev.frontdesk.booking.schedule.availability.Timetable;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Writes scheduling's changes into the copy. Every method needs a transaction. */
@Singleton
final class ScheduleCopyWriter {
  private static final Logger LOG = Logger.getLogger(ScheduleCopyWriter.class);

  private final ClinicCache clinicCache;
  private final TimetableCache timetables;
  private final Event<Object> observers;
  private final Clock clock;
  private final ClinicRepository clinics;
  private final DoctorRepository doctors;
  private final VisitTypeRepository visitTypes;

  ScheduleCopyWriter(
      ClinicCache clinicCache,
      TimetableCache timetables,
      Event<Object> observers,
      Clock clock,
      ClinicRepository clinics,
      DoctorRepository doctors,
      VisitTypeRepository visitTypes) {
    this.clinicCache = clinicCache;
    this.timetables = timetables;
    this.observers = observers;
    this.clock = clock;
    this.clinics = clinics;
    this.doctors = doctors;
    this.visitTypes = visitTypes;
  }

  void copyClinic(UUID id, JsonNode published) {
    Clinic before = clinics.findById(id);
    Clinic clinic = new Clinic(published, before);
    if (before != null) {
      clinic.clocksSince(before).ifPresent(this::keepClockTimes);
    }
    Rooms roomsBefore = before == null ? Rooms.NONE : before.rooms();
    List<VisitType> typesBefore = visitTypes.detachedOf(id);
    List<VisitType> types =
        published.path("visitTypes").valueStream().map(type -> new VisitType(id, type)).toList();
    clinics.store(clinic);
    visitTypes.storeAll(id, types);
    clinicCache.changed(id);
    RulesRelaxed.between(roomsBefore, typesBefore, clinic, types).ifPresent(observers::fire);
  }

  /** Opens the starts that a doctor's shifts have kept back until now. */
  void release(UUID id) {
    Timetable before = timetables.lock(id);
    store(doctors.findById(id), before, before);
  }

  void copyDoctor(UUID id, JsonNode published) {
    boolean known = doctors.clinicOf(id).isPresent();
    Timetable before = known ? timetables.lock(id) : Timetable.NO_HOURS;
    store(doctors.store(new Doctor(published)), before, TimetableCache.read(published));
  }

  /** Takes no more bookings for a clinic that scheduling does not have. Its doctors follow. */
  void dropClinic(UUID id) {
    if (clinics.markGone(id)) {
      LOG.warnf("Scheduling does not have the clinic %s. Its visits are kept", id);
      clinicCache.changed(id);
    }
  }

  /** Deactivates a doctor whom scheduling does not have, which flags the visits and keeps them. */
  void dropDoctor(UUID id) {
    Doctor doctor = doctors.findById(id);
    if (doctor != null && doctor.active()) {
      LOG.warnf("Scheduling does not have the doctor %s, whose visits are kept and flagged", id);
      Timetable before = timetables.lock(id);
      doctor.deactivate();
      store(
          doctor,
          before,
          new Timetable(
              false,
              before.gridMinutes(),
              before.periods(),
              before.away(),
              before.knownUntil(),
              List.of(),
              before.limits()));
    }
  }

  private void store(Doctor doctor, Timetable before, Timetable published) {
    Timetable after = published.withUnoffered(before.unoffered()).releasedBy(clock.instant());
    doctors.flush();
    timetables.store(doctor.id(), after);
    clinicCache.changed(doctor.clinicId());
    observers.fire(new TimetableChanged(doctor, before, after));
  }

  /**
   * Shifts the doctors' hours along with the visits. Otherwise the doctors' own changes, which
   * follow in the feed, would strand visits or look like new hours.
   */
  private void keepClockTimes(ClocksChanged change) {
    List<UUID> ids = doctors.idsAt(change.clinic());
    ids.forEach(doctors::lock);
    observers.fire(change);
    for (UUID doctor : ids) {
      Timetable old = timetables.lock(doctor);
      timetables.store(
          doctor,
          new Timetable(
              old.active(),
              old.gridMinutes(),
              moved(old.periods(), change),
              moved(old.away(), change),
              change.moved(old.knownUntil()),
              moved(old.unoffered(), change),
              moved(old.limits(), change)));
    }
  }

  private static DoctorLimits moved(DoctorLimits limits, ClocksChanged change) {
    return new DoctorLimits(
        limits.maxPerDay(),
        limits.shifts().stream()
            .map(
                shift ->
                    new Shift(
                        shift.visitTypes(), shift.releaseHours(), moved(shift.periods(), change)))
            .toList(),
        limits.releasedAt());
  }

  private static List<Interval> moved(List<Interval> times, ClocksChanged change) {
    return times.stream().map(change::moved).sorted(Comparator.comparing(Interval::start)).toList();
  }
}
