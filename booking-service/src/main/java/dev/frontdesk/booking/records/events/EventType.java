package dev.frontdesk.booking.records.events;

import dev.frontdesk.hypermedia.fields.Values;
import java.util.Locale;

/** What happened. */
public enum EventType {
  BOOKING_HELD,
  BOOKING_REQUESTED,
  BOOKING_BOOKED,
  BOOKING_DECLINED,
  BOOKING_CANCELLED,
  BOOKING_EXPIRED,
  BOOKING_RESCHEDULED,
  BOOKING_ARRIVED,
  BOOKING_CHECK_IN_UNDONE,
  BOOKING_NO_SHOW,
  BOOKING_COMPLETED,
  BOOKING_NEEDS_ATTENTION,
  BOOKING_ATTENTION_CLEARED,
  BOOKING_REASSIGNED,
  BOOKING_UPDATED,
  BOOKING_NO_SHOW_UNDONE,
  BOOKING_COMPLETION_UNDONE,
  BOOKING_ATTENDANCE_CONFIRMED,
  PATIENT_CREATED,
  PATIENT_UPDATED,
  PATIENT_INVITED,
  PATIENT_LINKED,
  PATIENT_UNLINKED,
  PATIENT_BLOCKED,
  PATIENT_UNBLOCKED,
  PATIENT_MERGED,
  PATIENT_ERASED,
  WAITLIST_JOINED,
  WAITLIST_OFFERED,
  WAITLIST_RESUMED,
  WAITLIST_BOOKED,
  WAITLIST_LEFT;

  static EventType of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_'));
  }

  /** The name in the contract and in the database, such as {@code booking.no-show}. */
  public String word() {
    return Values.word(this).replaceFirst("-", ".");
  }
}
