package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.RulesRelaxed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.schedule.copy.TimetableChanged;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * Keeps time that a change of the schedule has opened from everyone else, until {@link
 * NewHoursOfferer} has gone down the waitlist. It runs after the other observers, because an offer
 * that they withdraw puts its entry back on the list.
 */
@Singleton
final class NewHoursKeeper {
  private final ScheduleLookup schedule;
  private final TimetableCache timetables;
  private final NewHoursRepository newHours;
  private final WaitlistEntryRepository entries;
  private final Event<Kept> kept;
  private final Clock clock;

  record Kept(UUID clinic) {}

  NewHoursKeeper(
      ScheduleLookup schedule,
      TimetableCache timetables,
      NewHoursRepository newHours,
      WaitlistEntryRepository entries,
      Event<Kept> kept,
      Clock clock) {
    this.schedule = schedule;
    this.timetables = timetables;
    this.newHours = newHours;
    this.entries = entries;
    this.kept = kept;
    this.clock = clock;
  }

  void keepNewHours(@Observes TimetableChanged change) {
    Doctor doctor = change.doctor();
    List<Interval> opened = inReach(doctor, change.after().openedSince(change.before()));
    if (!opened.isEmpty() && !entries.typesWantedOf(doctor, clock.instant()).isEmpty()) {
      keep(doctor, opened);
    }
  }

  void keepNewRoomsAndSeats(@Observes RulesRelaxed change) {
    for (Doctor doctor : schedule.activeDoctors(change.clinic())) {
      List<Interval> opened =
          inReach(
              doctor,
              entries.typesWantedOf(doctor, clock.instant()).stream()
                  .flatMap(type -> change.opened().getOrDefault(type.id(), List.of()).stream())
                  .toList());
      if (!opened.isEmpty()) {
        keep(doctor, opened);
      }
    }
  }

  private List<Interval> inReach(Doctor doctor, List<Interval> times) {
    Instant now = clock.instant();
    // A visit that starts on the horizon's last day can end on the next.
    Interval reach =
        new Interval(
            now,
            schedule.clinic(doctor.clinicId()).allowedStarts(now).end().plus(Duration.ofDays(1)));
    return times.stream().filter(reach::overlaps).map(reach::within).toList();
  }

  private void keep(Doctor doctor, List<Interval> opened) {
    timetables.keepForWaitlist(
        doctor, Intervals.union(timetables.lock(doctor.id()).unoffered(), opened));
    newHours.begin(doctor);
    kept.fire(new Kept(doctor.clinicId()));
  }
}
