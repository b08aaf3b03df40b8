package dev.frontdesk.kit.directory;

/**
 * The names of places: paths that one service publishes for others to link to. A service knows
 * another's URLs only by these names.
 */
public final class PlaceNames {
  public static final String PROFILE = "profile";
  public static final String RESOURCE_PROFILE = "resource-profile";
  public static final String STYLESHEET = "stylesheet";

  /** The page about one kind of resource, whose name stands for {@code {name}}. */
  public static final String RESOURCE_PAGE = "resource-page";

  public static final String LOGIN = "login";
  public static final String TOKEN = "token";
  public static final String VERIFIED_ADDRESS = "verified-address";

  public static final String ADMIN_ADDRESSES = "admin-addresses";
  public static final String RIGHTS_CHECKS = "rights-checks";
  public static final String RIGHTS_CHANGES = "rights-changes";
  public static final String SESSION_CALLBACK = "session-callback";

  /** A clinic's own page, whose slug stands for {@code {slug}}. Absent if a mount has its path. */
  public static final String BOOKING_PAGE = "booking-page";

  public static final String SIGN_IN_CODE = "sign-in-code";

  public static final String CLINIC = "clinic";
  public static final String DOCTOR = "doctor";
  public static final String PATIENT = "patient";
  public static final String BOOKING = "booking";
  public static final String VISIT_TYPE = "visit-type";
  public static final String CLINIC_ROOMS = "clinic-rooms";
  public static final String SCHEDULE_CHANGES = "schedule-changes";

  public static final String CLINIC_SLOTS = "clinic-slots";
  public static final String DOCTOR_SLOTS = "doctor-slots";
  public static final String DOCTOR_BOOKINGS = "doctor-bookings";
  public static final String DOCTOR_CALENDARS = "doctor-calendars";
  public static final String AFFECTED_BOOKINGS = "affected-bookings";
  public static final String BOOK_AT_CLINIC = "book-at-clinic";
  public static final String BOOK_WITH_DOCTOR = "book-with-doctor";

  public static final String DIARY = "diary";
  public static final String REPORT = "report";
  public static final String REBOOKING_PLAN = "rebooking-plan";
  public static final String CLINIC_REBOOKING_PLAN = "clinic-rebooking-plan";
  public static final String WORKING_MINUTES = "working-minutes";
  public static final String FULLEST_GROUP = "fullest-group";

  public static final String SIGN_IN_POLICIES = "sign-in-policies";
  public static final String IDENTITY_PROVIDERS = "identity-providers";
  public static final String ACCESS_LOG_OF_ACTOR = "access-log-of-actor";

  private PlaceNames() {}
}
