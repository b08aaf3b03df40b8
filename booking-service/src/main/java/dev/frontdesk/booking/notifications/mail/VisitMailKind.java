package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.records.events.Event;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a patient is written to, and in which words. */
enum VisitMailKind {
  BOOKED("Visit booked", "Your visit is booked."),
  REQUESTED(
      "Visit requested",
      "The clinic has your request and keeps this time for you. You will hear when it has"
          + " decided."),
  APPROVED("Visit approved", "The clinic has approved your request. Your visit is booked."),
  DECLINED(
      "Visit declined",
      "The clinic cannot take this visit. Please book another time, or contact the clinic."),
  MOVED("Visit moved", "Your visit has been moved."),
  ZONE_CORRECTED(
      "Calendar update",
      "Your visit keeps its time. The clinic's time zone has changed, so please put the attached"
          + " file in your calendar."),
  CANCELLED("Visit cancelled", "Your visit has been cancelled."),
  OFFERED(
      "A time is free", "A time that you are waiting for has become free. Confirm it to keep it."),
  REMINDER("Reminder of your visit", "Your visit is coming up.");

  final String headline;
  final String lead;

  VisitMailKind(String headline, String lead) {
    this.headline = headline;
    this.lead = lead;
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
          case BOOKING_RESCHEDULED -> change.isAutomatic() ? ZONE_CORRECTED : MOVED;
          // Letting go of a hold calls no visit off.
          case BOOKING_CANCELLED -> before == BookingStatus.HELD ? null : CANCELLED;
          case BOOKING_HELD -> OFFERED;
          default -> null;
        });
  }

  /** A calendar gets no entry for a time that has only been offered or asked for. */
  boolean carriesCalendar() {
    return this != OFFERED && this != REQUESTED && this != DECLINED;
  }
}
