package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Duration;
import java.time.Instant;

/** The steps of a booking's life, each with who may take it and from where. */
public enum BookingTransition {
  CONFIRM(
      "Confirm",
      "Turns a hold or an offer into a booking, or into a request if its type needs approval.",
      false,
      BookingStatus.BOOKED),
  APPROVE("Approve", "Accepts a request. The visit keeps its time.", true, BookingStatus.BOOKED),
  DECLINE("Decline", "Refuses a request and frees its time.", true, BookingStatus.DECLINED),
  CANCEL("Cancel", "Calls the visit off and frees its time.", false, BookingStatus.CANCELLED),
  CHECK_IN("Check in", "Notes that the patient has arrived.", true, BookingStatus.ARRIVED),
  UNDO_CHECK_IN(
      "Undo check-in",
      "Takes back a check-in that was made by mistake.",
      true,
      BookingStatus.BOOKED),
  MARK_NO_SHOW(
      "Mark as no-show",
      "Notes that the patient did not come. Possible from the visit's start.",
      true,
      BookingStatus.NO_SHOW),
  COMPLETE("Complete", "Notes that the visit has taken place.", true, BookingStatus.COMPLETED);

  private static final String WITHDRAWN =
      "The time was held, but has been withdrawn, because the clinic can no longer give it.";

  private final String title;
  private final String meaning;
  private final boolean staffOnly;
  private final BookingStatus target;

  BookingTransition(String title, String meaning, boolean staffOnly, BookingStatus target) {
    this.title = title;
    this.meaning = meaning;
    this.staffOnly = staffOnly;
    this.target = target;
  }

  String formName() {
    return Values.word(this);
  }

  Action<Booking> action() {
    return Action.change(formName(), title, meaning, this::verdict);
  }

  BookingStatus outcome(Booking booking, Actor actor) {
    return this == CONFIRM ? Booking.firmStatus(booking.visitType(), actor) : target;
  }

  private boolean startsFrom(BookingStatus status) {
    return switch (this) {
      case CONFIRM -> status == BookingStatus.HELD;
      case APPROVE, DECLINE -> status == BookingStatus.REQUESTED;
      case CANCEL -> BookingStatus.PLANNED.contains(status);
      case CHECK_IN -> status == BookingStatus.BOOKED || status == BookingStatus.NO_SHOW;
      case MARK_NO_SHOW -> status == BookingStatus.BOOKED;
      case UNDO_CHECK_IN, COMPLETE -> status == BookingStatus.ARRIVED;
    };
  }

  private Verdict verdict(Viewpoint view, Booking booking) {
    if (staffOnly && !view.caller().worksFor(booking.clinicId())) {
      return new Verdict.Forbidden("Only the clinic's staff may do this.");
    }
    BookingStatus status = booking.status(view.now());
    if (!startsFrom(status)) {
      if (Booking.WITHDRAWN.equals(booking.statusBy())) {
        return this == CANCEL ? new Verdict.Done(WITHDRAWN) : Verdict.state(false, WITHDRAWN);
      }
      return formName().equals(booking.statusBy())
          ? new Verdict.Done(statusReason(status))
          : Verdict.state(false, statusReason(status));
    }
    if (this == CONFIRM || this == APPROVE) {
      return stillBookable(view, booking);
    }
    if (this == MARK_NO_SHOW) {
      return Verdict.state(!view.now().isBefore(booking.start()), "The visit has not started yet.");
    }
    return this == CANCEL && status == BookingStatus.BOOKED
        ? beforeCutoff(view, booking, booking.clinic().cancelCutoff(), "cancelled")
        : Verdict.ALLOWED;
  }

  /** What was checked when the time was held or asked for may have changed since. */
  private static Verdict stillBookable(Viewpoint view, Booking booking) {
    if (!booking.patient().inUse()) {
      return Verdict.state(false, "The patient's record has been erased.");
    }
    if (!booking.isStillOffered()) {
      return Verdict.state(false, "The doctor no longer offers this kind of visit.");
    }
    if (booking.needsAttention()) {
      return Verdict.state(
          false, "The doctor's schedule has changed, and has no place for this visit.");
    }
    return Verdict.state(
        booking.overridden() || !view.now().isAfter(booking.start()),
        "The visit's start has passed.");
  }

  /** The rule for the link to, and the form of, a move. */
  public static Verdict mayMove(Viewpoint view, Booking booking) {
    if (!view.caller().scope().covers(Scope.WRITE)) {
      return new Verdict.Forbidden("This token's scope is read. Ask for one with write or full.");
    }
    BookingStatus status = booking.status(view.now());
    return status == BookingStatus.BOOKED
        ? beforeCutoff(view, booking, booking.clinic().rescheduleCutoff(), "moved")
        : Verdict.state(false, statusReason(status));
  }

  private static Verdict beforeCutoff(
      Viewpoint view, Booking booking, Duration cutoff, String done) {
    Instant deadline = booking.start().minus(cutoff);
    if (view.caller().worksFor(booking.clinicId()) || !view.now().isAfter(deadline)) {
      return Verdict.ALLOWED;
    }
    return Verdict.state(
        false,
        "This visit could be "
            + done
            + " until "
            + Times.prompt(deadline, booking.clinic().zone())
            + ". Please contact the clinic.");
  }

  private static String statusReason(BookingStatus status) {
    return switch (status) {
      case HELD -> "The time is only held so far.";
      case REQUESTED -> "The visit is waiting for the clinic's approval.";
      case BOOKED -> "The visit is booked.";
      case ARRIVED -> "The patient has arrived.";
      case NO_SHOW -> "The patient did not come.";
      case COMPLETED -> "The visit has taken place.";
      case CANCELLED -> "The visit is cancelled.";
      case DECLINED -> "The clinic declined the visit.";
      case EXPIRED -> "The hold has expired.";
    };
  }
}
