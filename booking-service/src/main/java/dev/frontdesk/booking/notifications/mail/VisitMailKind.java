package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.records.events.Event;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kinds of mail about a visit, each with its wording. */
public enum VisitMailKind {
  BOOKED("booking.visit-mail.booked.headline", "booking.visit-mail.booked.lead"),
  REQUESTED("booking.visit-mail.requested.headline", "booking.visit-mail.requested.lead"),
  APPROVED("booking.visit-mail.approved.headline", "booking.visit-mail.approved.lead"),
  DECLINED("booking.visit-mail.declined.headline", "booking.visit-mail.declined.lead"),
  MOVED("booking.visit-mail.moved.headline", "booking.visit-mail.moved.lead"),
  ZONE_CORRECTED(
      "booking.visit-mail.zone-corrected.headline", "booking.visit-mail.zone-corrected.lead"),
  CANCELLED("booking.visit-mail.cancelled.headline", "booking.visit-mail.cancelled.lead"),
  RESIZED("booking.visit-mail.resized.headline", "booking.visit-mail.resized.lead"),
  REQUEST_MOVED(
      "booking.visit-mail.request-moved.headline", "booking.visit-mail.request-moved.lead"),
  MOVE_REQUESTED(
      "booking.visit-mail.move-requested.headline", "booking.visit-mail.move-requested.lead"),
  MOVE_DECLINED(
      "booking.visit-mail.move-declined.headline", "booking.visit-mail.move-declined.lead"),
  EARLIER_OFFERED(
      "booking.visit-mail.earlier-offered.headline", "booking.visit-mail.earlier-offered.lead"),
  OFFERED("booking.visit-mail.offered.headline", "booking.visit-mail.offered.lead"),
  REMINDER("booking.visit-mail.reminder.headline", "booking.visit-mail.reminder.lead");

  final String headlineKey;
  final String leadKey;

  VisitMailKind(String headlineKey, String leadKey) {
    this.headlineKey = headlineKey;
    this.leadKey = leadKey;
  }

  /**
   * What a change means to the patient, if anything.
   *
   * @param before the booking's status before it, unless it made the booking
   */
  static Optional<VisitMailKind> of(Event change, @Nullable BookingStatus before) {
    return Optional.ofNullable(
        switch (change.type()) {
          case BOOKING_BOOKED -> before == BookingStatus.REQUESTED ? APPROVED : BOOKED;
          case BOOKING_REQUESTED -> REQUESTED;
          case BOOKING_DECLINED -> DECLINED;
          case BOOKING_RESCHEDULED -> ofNewTime(change, before);
          // Cancelling a hold cancels no visit.
          case BOOKING_CANCELLED -> before == BookingStatus.HELD ? null : CANCELLED;
          case BOOKING_HELD -> OFFERED;
          default -> null;
        });
  }

  /**
   * The same for an offer or a request that would move a visit. If it is accepted, the visit's own
   * move is told.
   */
  static Optional<VisitMailKind> ofReplacement(
      Event change, @Nullable BookingStatus before, boolean accepted) {
    return Optional.ofNullable(
        switch (change.type()) {
          case BOOKING_HELD -> EARLIER_OFFERED;
          case BOOKING_REQUESTED, BOOKING_RESCHEDULED -> MOVE_REQUESTED;
          case BOOKING_DECLINED -> MOVE_DECLINED;
          case BOOKING_CANCELLED ->
              before == BookingStatus.REQUESTED && change.actorIsStaff() && !accepted
                  ? MOVE_DECLINED
                  : null;
          default -> null;
        });
  }

  private static @Nullable VisitMailKind ofNewTime(Event change, @Nullable BookingStatus status) {
    if (change.isAutomatic()) {
      return ZONE_CORRECTED;
    }
    if (change.changesOnlyTheLength()) {
      return status == BookingStatus.BOOKED ? RESIZED : null;
    }
    return status == BookingStatus.REQUESTED ? REQUEST_MOVED : MOVED;
  }

  /** A calendar gets no entry for a time that has only been offered or asked for. */
  boolean carriesCalendar() {
    return switch (this) {
      case BOOKED, APPROVED, MOVED, RESIZED, ZONE_CORRECTED, CANCELLED, REMINDER -> true;
      case REQUESTED,
          REQUEST_MOVED,
          DECLINED,
          MOVE_REQUESTED,
          MOVE_DECLINED,
          OFFERED,
          EARLIER_OFFERED ->
          false;
    };
  }

  /** The headline if several visits of a series change in this way at once. */
  String seriesKey() {
    return switch (this) {
      case BOOKED, APPROVED -> "booking.visit-mail.series.booked";
      case REQUESTED -> "booking.visit-mail.series.requested";
      case CANCELLED -> "booking.visit-mail.series.cancelled";
      default -> "booking.visit-mail.series.moved";
    };
  }
}
