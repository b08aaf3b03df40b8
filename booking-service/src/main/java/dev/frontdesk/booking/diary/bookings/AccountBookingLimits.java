package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.AccountMailboxRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;

/**
 * Enforces a clinic's cap on bookings per account, and its blocks on accounts. Accounts that share
 * a mailbox share both. Take its locks after any doctor, and before any patient.
 */
@Singleton
public final class AccountBookingLimits {
  private final AccountMailboxRepository mailboxes;
  private final BookingRepository bookings;

  AccountBookingLimits(AccountMailboxRepository mailboxes, BookingRepository bookings) {
    this.mailboxes = mailboxes;
    this.bookings = bookings;
  }

  /**
   * Locks the calling account, refuses it if it is blocked, and gives the accounts that share its
   * cap.
   */
  public Set<UUID> admit(Caller caller, Clinic clinic) {
    return unblocked(mailboxes.lock(caller, clinic.id())).accounts();
  }

  /**
   * As {@link #admit}, and also refuses an account that these further visits would take over the
   * cap.
   */
  void requireRoom(Caller caller, Clinic clinic, int visits, Instant now) {
    long left =
        clinic.maxBookingsPerAccount() - bookings.countUpcoming(admit(caller, clinic), clinic, now);
    if (left <= 0) {
      throw limitReached(clinic);
    }
    if (left < visits) {
      throw BookingProblems.BOOKING_LIMIT_REACHED.because(
          Messages.get("booking.allowance.series-too-long", clinic.maxBookingsPerAccount(), left));
    }
  }

  /**
   * Checks the cap again when a hold or an offer is confirmed. The hold already counts, so an
   * account at the cap passes and only one above it is refused.
   */
  void requireRoomToConfirm(Viewpoint view, Booking hold) {
    Clinic clinic = hold.clinic();
    Actor actor = Actor.of(view.caller(), clinic.id());
    if (actor.staff()) {
      return;
    }
    Set<UUID> sharing = admit(view.caller(), clinic);
    if (hold.replaces() == null
        && bookings.isOwnDoing(hold, actor)
        && bookings.countUpcoming(sharing, clinic, view.now()) > clinic.maxBookingsPerAccount()) {
      throw limitReached(clinic);
    }
  }

  /**
   * Locks an account that is not the caller, and tells whether it is neither blocked nor at the
   * cap.
   */
  public boolean hasRoom(UUID account, Clinic clinic, Instant now) {
    AccountMailboxRepository.Group group = mailboxes.lock(account, clinic.id());
    return !group.blocked() && !atCap(group.accounts(), clinic, now);
  }

  /** Locks an account that is not the caller, and tells whether staff have blocked it. */
  public boolean isBlocked(UUID account, Clinic clinic) {
    return mailboxes.lock(account, clinic.id()).blocked();
  }

  /** Takes no lock, and lets the clinic's staff pass. */
  public void requireUnblocked(Caller caller, UUID clinic) {
    if (caller.isAccount() && !caller.worksFor(clinic)) {
      unblocked(mailboxes.find(caller, clinic));
    }
  }

  private boolean atCap(Set<UUID> accounts, Clinic clinic, Instant now) {
    return bookings.countUpcoming(accounts, clinic, now) >= clinic.maxBookingsPerAccount();
  }

  private static ProblemException limitReached(Clinic clinic) {
    return BookingProblems.BOOKING_LIMIT_REACHED.because(
        Messages.get("booking.allowance.limit-reached", clinic.maxBookingsPerAccount()));
  }

  private static AccountMailboxRepository.Group unblocked(AccountMailboxRepository.Group group) {
    if (group.blocked()) {
      throw BookingProblems.BLOCKED.because(Messages.get("booking.allowance.blocked"));
    }
    return group;
  }
}
