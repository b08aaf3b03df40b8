package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.events.EventRecorded;
import dev.frontdesk.hypermedia.fields.Choice;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** What was done with a patient's data. */
public enum Access implements Choice {
  RECORD("booking.access.what.record"),
  SEARCH("booking.access.what.search"),
  VISIT("booking.access.what.visit"),
  DAY_VIEW("booking.access.what.day-view"),
  WAITLIST("booking.access.what.waitlist"),
  HISTORY("booking.access.what.history"),
  CALENDAR("booking.access.what.calendar"),
  CALENDAR_URL("booking.access.what.calendar-url"),
  EXPORT("booking.access.what.export"),
  DATA_EXPORT("booking.access.what.data-export"),
  ACCESS_LOG("booking.access.what.access-log"),
  RECORD_CHANGED("booking.access.what.record-changed"),
  VISIT_CHANGED("booking.access.what.visit-changed"),
  WAITLIST_CHANGED("booking.access.what.waitlist-changed"),
  ACCOUNT_CHANGED("booking.access.what.account-changed"),
  MERGED("booking.access.what.merged"),
  ERASED("booking.access.what.erased"),
  IMPORT("booking.access.what.import"),
  IMPORT_MATCH("booking.access.what.import-match");

  static final List<Access> CHANGES =
      List.of(RECORD_CHANGED, VISIT_CHANGED, WAITLIST_CHANGED, ACCOUNT_CHANGED, MERGED, ERASED);

  private final String promptKey;

  Access(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }

  /**
   * A repeat within this time is no new entry. A calendar program fetches every visit of a doctor
   * many times a day.
   */
  Duration repeatsWithin() {
    return this == CALENDAR_URL ? Duration.ofDays(1) : Duration.ofMinutes(10);
  }

  /**
   * Reading a document of this type, within an answer of the outermost type. A type that is not
   * named here counts as the record.
   */
  static Access toRead(String type, String outermostType) {
    return switch (type) {
      case "patient" ->
          Set.of("patients", "similar-patients", "possible-duplicates").contains(outermostType)
              ? SEARCH
              : RECORD;
      case "booking" -> outermostType.equals("diary") ? DAY_VIEW : VISIT;
      case "task" -> IMPORT_MATCH;
      case "bookings",
          "flat-booking",
          "booking-request",
          "reschedule",
          "series",
          "rebooking-plan",
          "clinic-rebooking-plan" ->
          VISIT;
      case "waitlist-entry" -> WAITLIST;
      case "event", "history" -> HISTORY;
      case "patient-calendars", "calendar-subscription" -> CALENDAR;
      case "patient-access-log", "access-entry" -> ACCESS_LOG;
      default -> RECORD;
    };
  }

  static Access toCause(EventRecorded event) {
    if (event.actor().imported()) {
      return IMPORT;
    }
    String type = event.type().word();
    if (type.startsWith("booking.")) {
      return VISIT_CHANGED;
    }
    return switch (event.type()) {
      case PATIENT_ERASED -> ERASED;
      case PATIENT_MERGED -> MERGED;
      case PATIENT_INVITED, PATIENT_LINKED, PATIENT_UNLINKED, PATIENT_BLOCKED, PATIENT_UNBLOCKED ->
          ACCOUNT_CHANGED;
      default -> type.startsWith("waitlist.") ? WAITLIST_CHANGED : RECORD_CHANGED;
    };
  }
}
