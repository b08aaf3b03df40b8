package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Timetable;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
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
  private final Event<TimetableChanged> timetableChanged;
  private final Event<ClocksChanged> clocksChanged;
  private final ClinicRepository clinics;
  private final DoctorRepository doctors;
  private final VisitTypeRepository visitTypes;

  ScheduleCopyWriter(
      ClinicCache clinicCache,
      TimetableCache timetables,
      Event<TimetableChanged> timetableChanged,
      Event<ClocksChanged> clocksChanged,
      ClinicRepository clinics,
      DoctorRepository doctors,
      VisitTypeRepository visitTypes) {
    this.clinicCache = clinicCache;
    this.timetables = timetables;
    this.timetableChanged = timetableChanged;
    this.clocksChanged = clocksChanged;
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
    clinics.store(clinic);
    visitTypes.storeAll(
        id,
        published.path("visitTypes").valueStream().map(type -> new VisitType(id, type)).toList());
    clinicCache.changed(id);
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
              List.of()));
    }
  }

  private void store(Doctor doctor, Timetable before, Timetable published) {
    Timetable after = published.withUnoffered(before.unoffered());
    doctors.flush();
    timetables.store(doctor.id(), after);
    clinicCache.changed(doctor.clinicId());
    timetableChanged.fire(new TimetableChanged(doctor, before, after));
  }

  /**
   * Shifts the doctors' hours along with the visits. Otherwise the doctors' own changes, which
   * follow in the feed, would strand visits or look like new hours.
   */
  private void keepClockTimes(ClocksChanged change) {
    List<UUID> ids = doctors.idsAt(change.clinic());
    ids.forEach(doctors::lock);
    clocksChanged.fire(change);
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
              moved(old.unoffered(), change)));
    }
  }

  private static List<Interval> moved(List<Interval> times, ClocksChanged change) {
    return times.stream().map(change::moved).sorted(Comparator.comparing(Interval::start)).toList();
  }
}
