package dev.frontdesk.acceptance.crawler;

/** Each kind of caller. */
enum Role {
  STRANGER,
  PATIENT,
  STAFF,
  ADMIN,
  OTHER_CLINICS_ADMIN,
  CLIENT,
  READ_ONLY_CLIENT,
  OPERATOR;

  boolean mayBook() {
    return this != STRANGER && this != READ_ONLY_CLIENT;
  }
}
