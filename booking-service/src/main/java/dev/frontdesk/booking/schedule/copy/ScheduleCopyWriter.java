package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.kit.store.Sql;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jboss.logging.Logger;

/** Writes scheduling's changes into the copy. Every method needs a transaction. */
@Singleton
final class ScheduleCopyWriter {
  private static final Logger LOG = Logger.getLogger(ScheduleCopyWriter.class);

  private final Session session;
  private final Sql sql;
  private final ClinicCache clinicCache;
  private final TimetableCache timetables;
  private final Event<TimetableChanged> timetableChanged;
  private final Event<ClocksChanged> clocksChanged;

  ScheduleCopyWriter(
      Session session,
      Sql sql,
      ClinicCache clinicCache,
      TimetableCache timetables,
      Event<TimetableChanged> timetableChanged,
      Event<ClocksChanged> clocksChanged) {
    this.session = session;
    this.sql = sql;
    this.clinicCache = clinicCache;
    this.timetables = timetables;
    this.timetableChanged = timetableChanged;
    this.clocksChanged = clocksChanged;
  }

  void copyClinic(UUID id, JsonNode published) {
    Clinic before = session.find(Clinic.class, id);
    Clinic clinic = new Clinic(published, before);
    if (before != null) {
      clinic.clocksSince(before).ifPresent(this::keepClockTimes);
    }
    session.merge(clinic);
    UUID[] types =
        published
            .path("visitTypes")
            .valueStream()
            .map(type -> session.merge(new VisitType(id, type)).id())
            .toArray(UUID[]::new);
    session.flush();
    // Scheduling deletes no visit type, so one that is missing was lost in a restore.
    sql.change(
        "update visit_type set active = false where clinic_id = ? and active and id <> all (?)",
        id,
        types);
    clinicCache.changed(id);
  }

  void copyDoctor(UUID id, JsonNode published) {
    boolean known = sql.first("select 1 from doctor where id = ?", row -> true, id).isPresent();
    Timetable before = known ? timetables.lock(id) : Timetable.NO_HOURS;
    store(session.merge(new Doctor(published)), before, TimetableCache.read(published));
  }

  /** Takes no more bookings for a clinic that scheduling does not have. Its doctors follow. */
  void dropClinic(UUID id) {
    if (sql.change("update clinic set gone = true where id = ? and not gone", id) > 0) {
      LOG.warnf("Scheduling does not have the clinic %s. Its visits are kept", id);
      clinicCache.changed(id);
    }
  }

  /** Deactivates a doctor whom scheduling does not have, which flags the visits and keeps them. */
  void dropDoctor(UUID id) {
    Doctor doctor = session.find(Doctor.class, id);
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
    session.flush();
    timetables.store(doctor.id(), after);
    clinicCache.changed(doctor.clinicId());
    timetableChanged.fire(new TimetableChanged(doctor, before, after));
  }

  /**
   * The hours move with the visits, so that the doctors' changes that follow strand nothing and
   * open nothing.
   */
  private void keepClockTimes(ClocksChanged change) {
    List<UUID> doctors =
        sql
            .list(
                "select id from doctor where clinic_id = ?",
                row -> row.getObject(1, UUID.class),
                change.clinic())
            .stream()
            .sorted()
            .toList();
    doctors.forEach(timetables::lockRow);
    clocksChanged.fire(change);
    for (UUID doctor : doctors) {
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
