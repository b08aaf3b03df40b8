package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.AccountBookingLimits;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.diary.bookings.ReservationRepository;
import dev.frontdesk.booking.diary.bookings.TimeFreed;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gives free time, as a hold, to the first entries that it fits. The doctor must be locked. */
@Singleton
final class WaitlistOfferer {
  /** How many entries are read at once. */
  static final int PAGE = 200;

  private final WaitlistService waitlist;
  private final PassedTimeRepository passedTimes;
  private final AccountBookingLimits limits;
  private final ReservationRepository reservations;
  private final ScheduleLookup schedule;

  private final Clock clock;
  private final BookingService service;
  private final WaitlistEntryRepository entries;

  WaitlistOfferer(
      WaitlistService waitlist,
      PassedTimeRepository passedTimes,
      AccountBookingLimits limits,
      ReservationRepository reservations,
      ScheduleLookup schedule,
      Clock clock,
      BookingService service,
      WaitlistEntryRepository entries) {
    this.waitlist = waitlist;
    this.passedTimes = passedTimes;
    this.limits = limits;
    this.reservations = reservations;
    this.schedule = schedule;

    this.clock = clock;
    this.service = service;
    this.entries = entries;
  }

  /**
   * Offers freed time within the transaction that frees it. That stays short, because one visit's
   * time yields only a few offers.
   */
  void offerFreedTime(@Observes TimeFreed freed) {
    Doctor doctor = freed.doctor();
    Supplier<FreeStarts> search =
        () -> freeStarts(doctor, visit -> List.of(visit.startsNeeding(freed.time())));
    FreeStarts free = search.get();
    UUID after = null;
    while (!free.isEmpty()) {
      List<WaitlistEntry> page = entries.waitingFor(doctor, clock.instant(), after, PAGE);
      for (WaitlistEntry entry : page) {
        // By its buffers, a time next to the one that an entry has turned down would count as freed
        // too.
        if (!entry.id().equals(freed.turnedDownBy()) && offer(entry, free)) {
          free = search.get();
        }
        after = entry.id();
      }
      if (page.size() < PAGE) {
        return;
      }
    }
  }

  /**
   * A lapsed hold counts as taken here. Its time is offered when it is ended.
   *
   * @param ranges where to look for the starts of a visit, in order
   */
  FreeStarts freeStarts(Doctor doctor, Function<VisitLength, List<Interval>> ranges) {
    Instant now = clock.instant();
    Map<FreeStarts.Need, List<Instant>> byNeed = new HashMap<>();
    for (FreeStarts.Need wanted : entries.needsOf(doctor, now)) {
      VisitLength visit = wanted.visit();
      List<Interval> starts = ranges.apply(visit);
      if (starts.isEmpty()) {
        continue;
      }

      Interval reach =
          visit.reachOf(new Interval(starts.get(0).start(), starts.get(starts.size() - 1).end()));
      // Most visits are nowhere near, so that their entries can share one search.
      Interval own = wanted.own();
      FreeStarts.Need need =
          own != null && starts.stream().map(visit::reachOf).anyMatch(own::overlaps)
              ? wanted
              : wanted.withoutOwn();
      if (byNeed.containsKey(need)) {
        continue;
      }
      Timetable timetable = schedule.lockUnderSameClocks(doctor);
      List<Interval> taken =
          reservations.within(List.of(doctor.id()), reach, null).stream()
              .map(ReservationRepository.Reserved::time)
              .filter(time -> !time.equals(own))
              .toList();
      Availability availability =
          new Availability(
              timetable, schedule.clinic(doctor.clinicId()).allowedStarts(now), visit, taken);
      byNeed.put(
          need,
          starts.stream()
              .flatMap(range -> availability.starts(range, WaivedRules.OFFER))
              .filter(now::isBefore)
              .toList());
    }
    return new FreeStarts(doctor, byNeed);
  }

  /** Holds the first start that the entry can take, and says whether there was one. */
  boolean offer(WaitlistEntry entry, FreeStarts free) {
    List<Instant> suiting = free.suiting(entry).toList();
    if (suiting.isEmpty() || !entry.patient().inUse() || !visitCanMove(entry)) {
      return false;
    }
    VisitLength visit = entry.needOf(free.doctor()).visit();
    List<Interval> passed = passedTimes.of(entry, free.doctor());
    List<Instant> starts =
        suiting.stream()
            .filter(start -> passed.stream().noneMatch(visit.at(start)::overlaps))
            .toList();
    if (starts.isEmpty() || !hasRoom(entry)) {
      return false;
    }
    for (Instant start : starts) {
      if (hold(entry, free.doctor(), start)) {
        return true;
      }
    }
    return false;
  }

  private boolean hold(WaitlistEntry entry, Doctor doctor, Instant start) {
    try {
      BookingCommand offer =
          BookingCommand.from(new BookingSource.WaitlistOffer(entry.id(), entry.replaces()))
              .knowing(
                  Participants.at(entry.clinic())
                      .withPatient(entry.patient())
                      .withDoctor(doctor)
                      .withVisitType(entry.visitType()))
              .at(start);
      waitlist.offered(entry, service.execute(offer).booking());
      return true;
    } catch (ProblemException refusal) {
      // The time can be refused, for example if the patient is busy. The next start is then tried.
      if (!BookingProblems.isAboutTheTime(refusal)) {
        throw refusal;
      }
      return false;
    }
  }

  /** An earlier time is no further visit, so the account's cap does not apply to it. */
  private boolean hasRoom(WaitlistEntry entry) {
    UUID account = entry.patient().accountId();
    if (entry.joinedByStaff() || account == null) {
      return true;
    }
    return entry.replaces() == null
        ? limits.hasRoom(account, entry.clinic(), clock.instant())
        : !limits.isBlocked(account, entry.clinic());
  }

  /**
   * An offer never displaces a move that the patient has asked for, and keeps to the clinic's
   * cut-off.
   */
  private boolean visitCanMove(WaitlistEntry entry) {
    Booking visit = entry.replaces();
    return visit == null
        || (visit.status() == BookingStatus.BOOKED
            && visit.replacement() == null
            && (entry.joinedByStaff()
                || !clock
                    .instant()
                    .isAfter(visit.start().minus(entry.clinic().rescheduleCutoff()))));
  }
}
