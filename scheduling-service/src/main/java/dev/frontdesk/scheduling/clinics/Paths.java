package dev.frontdesk.scheduling.clinics;

/** This service's own paths, below wherever the gateway mounts it. */
public final class Paths {
  public static final String CLINICS = "/clinics";
  public static final String CLINIC = CLINICS + "/{id}";
  public static final String CLINIC_DOCTORS = CLINIC + "/doctors";
  public static final String CLINIC_VISIT_TYPES = CLINIC + "/visit-types";
  public static final String CLINIC_HOURS = CLINIC + "/hours";
  public static final String CLINIC_QUESTIONS = CLINIC + "/questions";
  public static final String CLINIC_ROOMS = CLINIC + "/rooms";
  public static final String ROOM = "/rooms/{id}";
  public static final String ROOM_TIME_OFF = "/room-time-off/{id}";
  public static final String LOGO = CLINIC + "/logo";
  public static final String QUESTION = "/questions/{id}";
  public static final String VISIT_TYPE = "/visit-types/{id}";
  public static final String DOCTORS = "/doctors";
  public static final String DOCTOR = DOCTORS + "/{id}";
  public static final String SCHEDULE = DOCTOR + "/schedule";
  public static final String HOURS = DOCTOR + "/hours";
  public static final String SHIFT = "/shifts/{id}";
  public static final String TIME_OFF = "/time-off/{id}";

  private Paths() {}
}
