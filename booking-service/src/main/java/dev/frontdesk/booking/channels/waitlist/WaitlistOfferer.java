package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.AccountBookingLimits;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.diary.bookings.TimeFreed;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Gives free time, as a hold, to the first entries that it fits. The doctor must be locked. */
@Singleton
final class WaitlistOfferer {
  /** How many entries are read at once. */
  static final int PAGE = 200;

  private final WaitlistService waitlist;
  private final PassedTimeRepository passedTimes;
  private final AccountBookingLimits limits;
  private final FreeStartFinder finder;

  private final Clock clock;
  private final BookingService service;
  private final WaitlistEntryRepository entries;

  WaitlistOfferer(
      WaitlistService waitlist,
      PassedTimeRepository passedTimes,
      AccountBookingLimits limits,
      FreeStartFinder finder,
      Clock clock,
      BookingService service,
      WaitlistEntryRepository entries) {
    this.waitlist = waitlist;
    this.passedTimes = passedTimes;
    this.limits = limits;
    this.finder = finder;

    this.clock = clock;
    this.service = service;
    this.entries = entries;
  }

  /**
   * Offers freed time within the transaction that frees it. That stays short, because one visit's
   * time yields only a few offers.
   */
  void offerFreedTime(@Observes TimeFreed freed) {
    List<FreeStarts> free = finder.after(freed);
    UUID after = null;
    while (!free.isEmpty()) {
      List<WaitlistEntry> page =
          entries.waitingFor(
              free.stream().map(FreeStarts::doctor).toList(), clock.instant(), after, PAGE);
      for (WaitlistEntry entry : page) {
        // By its buffers, a time next to the one that an entry has turned down would count as freed
        // too.
        if (!entry.id().equals(freed.turnedDownBy())
            && free.stream().anyMatch(starts -> offer(entry, starts))) {
          free = finder.after(freed);
        }
        after = entry.id();
      }
      if (page.size() < PAGE) {
        return;
      }
    }
  }

  /** Holds the first start that the entry can take, and says whether there was one. */
  boolean offer(WaitlistEntry entry, FreeStarts free) {
    List<Instant> suiting = free.suiting(entry).toList();
    if (suiting.isEmpty() || !entry.patient().inUse() || !visitCanMove(entry)) {
      return false;
    }
    VisitLength visit = entry.wish().length();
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
