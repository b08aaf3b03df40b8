package dev.frontdesk.booking.support.contract;

/** This service's own paths, below wherever the gateway mounts it. */
public final class Paths {
  public static final String DOCTOR_SLOTS = "/doctors/{id}/slots";
  public static final String CLINIC_SLOTS = "/clinics/{id}/slots";
  public static final String BOOKINGS = "/bookings";
  public static final String BOOKING = BOOKINGS + "/{id}";
  public static final String HISTORY = BOOKING + "/history";
  public static final String MOVE = "/reschedule";
  public static final String RESCHEDULE = BOOKING + MOVE;

  /** Short, because it goes into text messages. */
  public static final String VISIT_LINK = "/v/{token}";

  public static final String SERIES = "/series/{id}";
  public static final String GROUP = "/groups/{id}";
  public static final String DOCTOR_DAYS = "/doctors/{id}/days/{visitType}";
  public static final String CLINIC_DAYS = "/clinics/{id}/days/{visitType}";
  public static final String DIARY = "/clinics/{id}/diary";
  public static final String DIARY_REVISION = DIARY + "/revision";
  public static final String REPORT = "/clinics/{id}/report";
  public static final String REBOOKING_PLAN = "/doctors/{id}/rebooking-plan";
  public static final String CLINIC_REBOOKING_PLAN = "/clinics/{id}/rebooking-plan";
  public static final String EVENTS = "/events";
  public static final String EVENT = EVENTS + "/{id}";
  public static final String PATIENTS = "/patients";
  public static final String PATIENT = PATIENTS + "/{id}";
  public static final String POSSIBLE_DUPLICATES = PATIENT + "/possible-duplicates";
  public static final String DATA_EXPORT = PATIENT + "/data-export";
  public static final String PATIENT_ACCESS_LOG = PATIENT + "/access-log";
  public static final String ACCESS_LOG = "/access-log";
  public static final String ACCESS_ENTRY = ACCESS_LOG + "/{id}";
  public static final String SIMILAR_PATIENTS = "/similar-patients";
  public static final String INVITATIONS = "/invitations/";
  public static final String ADDRESS_CONFIRMATIONS = "/address-confirmations/";
  public static final String TASKS = "/tasks";
  public static final String TASK = TASKS + "/{id}";
  public static final String TASK_ERRORS = TASK + "/errors";
  public static final String TASK_ERROR = "/task-errors/{id}";
  public static final String WAITLIST = "/waitlist";
  public static final String WAITLIST_ENTRY = WAITLIST + "/{id}";

  public static final String WEBHOOKS = "/webhooks";
  public static final String WEBHOOK = WEBHOOKS + "/{id}";
  public static final String DELIVERIES = WEBHOOK + "/deliveries";
  public static final String DELIVERY = "/deliveries/{id}";

  public static final String BOOKING_CALENDAR = BOOKING + "/calendar";
  public static final String DOCTOR_CALENDARS = "/doctors/{id}/calendar-subscriptions";
  public static final String PATIENT_CALENDARS = PATIENT + "/calendar-subscriptions";
  public static final String CALENDAR_SUBSCRIPTION = "/calendar-subscriptions/{id}";
  public static final String SUBSCRIBED_CALENDAR = "/calendars/{token}/visits.ics";

  private Paths() {}
}
