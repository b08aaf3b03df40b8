package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Duration;
import java.time.Instant;

/** The status changes of a booking, each with who may make it and from which statuses. */
public enum BookingTransition {
  CONFIRM(
      "booking.transition.confirm",
      "Turns a hold or an offer into a booking, or into a request if its type needs approval.",
      false,
      BookingStatus.BOOKED),
  APPROVE(
      "booking.transition.approve",
      "Accepts a request. The visit keeps its time.",
      true,
      BookingStatus.BOOKED),
  DECLINE(
      "booking.transition.decline",
      "Refuses a request and frees its time.",
      true,
      BookingStatus.DECLINED),
  CANCEL(
      "booking.transition.cancel",
      "Calls the visit off and frees its time.",
      false,
      BookingStatus.CANCELLED),
  CHECK_IN(
      "booking.transition.check-in",
      "Notes that the patient has arrived.",
      true,
      BookingStatus.ARRIVED),
  UNDO_CHECK_IN(
      "booking.transition.undo-check-in",
      "Takes back a check-in that was made by mistake.",
      true,
      BookingStatus.BOOKED),
  MARK_NO_SHOW(
      "booking.transition.mark-no-show",
      "Notes that the patient did not come. Possible from the visit's start.",
      true,
      BookingStatus.NO_SHOW),
  COMPLETE(
      "booking.transition.complete",
      "Notes that the visit has taken place.",
      true,
      BookingStatus.COMPLETED),
  UNDO_NO_SHOW(
      "booking.transition.undo-no-show",
      "Takes back a no-show that was marked by mistake.",
      true,
      BookingStatus.BOOKED),
  UNDO_COMPLETE(
      "booking.transition.undo-complete",
      "Takes back a completion. The patient has arrived again.",
      true,
      BookingStatus.ARRIVED);

  public static final Field<String> CANCEL_REASON =
      Field.optional(
          "cancelReason",
          Message.of("booking.visit.field.cancelReason"),
          Values.lines(500),
          "Why it was cancelled or declined. The patient sees this, also in the mail.");

  private final String titleKey;
  private final String meaning;
  private final boolean staffOnly;
  private final BookingStatus target;

  BookingTransition(String titleKey, String meaning, boolean staffOnly, BookingStatus target) {
    this.titleKey = titleKey;
    this.meaning = meaning;
    this.staffOnly = staffOnly;
    this.target = target;
  }

  String formName() {
    return Values.word(this);
  }

  public Action<Booking> action() {
    Action<Booking> action =
        Action.change(formName(), Message.of(titleKey), meaning, this::verdict);
    return target.blocksTime() ? action : action.withFields(CANCEL_REASON);
  }

  BookingStatus outcome(Booking booking, Actor actor) {
    return this == CONFIRM ? booking.firmStatus(actor) : target;
  }

  EventType event(BookingStatus outcome) {
    return switch (this) {
      case UNDO_CHECK_IN -> EventType.BOOKING_CHECK_IN_UNDONE;
      case UNDO_NO_SHOW -> EventType.BOOKING_NO_SHOW_UNDONE;
      case UNDO_COMPLETE -> EventType.BOOKING_COMPLETION_UNDONE;
      default -> outcome.event();
    };
  }

  private boolean startsFrom(BookingStatus status) {
    return switch (this) {
      case CONFIRM -> status == BookingStatus.HELD;
      case APPROVE, DECLINE -> status == BookingStatus.REQUESTED;
      case CANCEL -> status.isPlanned();
      case CHECK_IN -> status == BookingStatus.BOOKED || status == BookingStatus.NO_SHOW;
      case MARK_NO_SHOW -> status == BookingStatus.BOOKED;
      case UNDO_CHECK_IN, COMPLETE -> status == BookingStatus.ARRIVED;
      case UNDO_NO_SHOW -> status == BookingStatus.NO_SHOW;
      case UNDO_COMPLETE -> status == BookingStatus.COMPLETED;
    };
  }

  private Verdict verdict(Viewpoint view, Booking booking) {
    if (staffOnly && !view.caller().worksFor(booking.clinicId())) {
      return new Verdict.Forbidden(Messages.get("booking.transition.staff-only"));
    }
    BookingStatus status = booking.status(view.now());
    if (!startsFrom(status)) {
      boolean withdrawn = Booking.WITHDRAWN.equals(booking.statusBy());
      return (withdrawn ? this == CANCEL : formName().equals(booking.statusBy()))
          ? new Verdict.Done(reason(booking, status))
          : Verdict.state(false, reason(booking, status));
    }
    if (this == CONFIRM || this == APPROVE) {
      return stillBookable(view, booking);
    }
    if (this == MARK_NO_SHOW) {
      return Verdict.state(
          !view.now().isBefore(booking.start()),
          Messages.get("booking.transition.visit-not-started"));
    }
    return this == CANCEL && status == BookingStatus.BOOKED
        ? beforeCutoff(
            view,
            booking,
            booking.clinic().cancelCutoff(),
            "booking.transition.cancel-cutoff-passed")
        : Verdict.ALLOWED;
  }

  /**
   * Checks the patient, visit type, schedule and start again, since they may have changed after the
   * time was held or requested.
   */
  private static Verdict stillBookable(Viewpoint view, Booking booking) {
    if (!booking.patient().inUse()) {
      return Verdict.state(false, Messages.get("booking.transition.patient-record-erased"));
    }
    if (!booking.isStillOffered()) {
      return Verdict.state(false, Messages.get("booking.transition.visit-type-not-offered"));
    }
    if (booking.needsAttention()) {
      return Verdict.state(false, Messages.get("booking.transition.schedule-changed"));
    }
    return Verdict.state(
        booking.overridden() || !view.now().isAfter(booking.start()),
        Messages.get("booking.transition.visit-start-passed"));
  }

  /** The rule for the link to, and the form of, a move. */
  public static Verdict mayMove(Viewpoint view, Booking booking) {
    if (!view.caller().scope().covers(Scope.WRITE)) {
      return new Verdict.Forbidden(Messages.get("booking.transition.needs-write-scope"));
    }
    BookingStatus status = booking.status(view.now());
    if (status == BookingStatus.REQUESTED) {
      return Verdict.ALLOWED;
    }
    return status == BookingStatus.BOOKED
        ? beforeCutoff(
            view,
            booking,
            booking.clinic().rescheduleCutoff(),
            "booking.transition.move-cutoff-passed")
        : Verdict.state(false, reason(booking, status));
  }

  private static Verdict beforeCutoff(
      Viewpoint view, Booking booking, Duration cutoff, String refusalKey) {
    Instant deadline = booking.start().minus(cutoff);
    if (view.caller().worksFor(booking.clinicId()) || !view.now().isAfter(deadline)) {
      return Verdict.ALLOWED;
    }
    return Verdict.state(
        false, Messages.get(refusalKey, Times.prompt(deadline, booking.clinic().zone())));
  }

  /** Why the booking's status rules a form out. */
  static String reason(Booking booking, BookingStatus status) {
    if (Booking.WITHDRAWN.equals(booking.statusBy())) {
      return booking.replaces() == null
          ? Messages.get("booking.transition.hold-withdrawn")
          : Messages.get("booking.transition.replacement-withdrawn");
    }
    if (booking.wasAccepted()) {
      return Messages.get("booking.transition.replacement-accepted");
    }
    return switch (status) {
      case HELD -> Messages.get("booking.transition.only-held");
      case REQUESTED -> Messages.get("booking.transition.awaits-approval");
      case BOOKED -> Messages.get("booking.transition.visit-booked");
      case ARRIVED -> Messages.get("booking.transition.patient-arrived");
      case NO_SHOW -> Messages.get("booking.transition.patient-did-not-come");
      case COMPLETED -> Messages.get("booking.transition.visit-taken-place");
      case CANCELLED -> Messages.get("booking.transition.visit-cancelled");
      case DECLINED -> Messages.get("booking.transition.clinic-declined-visit");
      case EXPIRED -> Messages.get("booking.transition.hold-expired");
    };
  }
}
