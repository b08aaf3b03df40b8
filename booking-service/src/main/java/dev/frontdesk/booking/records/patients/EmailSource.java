package dev.frontdesk.booking.records.patients;

/** Who gave a record's address, which decides whether mail goes to it. */
enum EmailSource {
  /** Staff, a clinic's client or a file. */
  CLINIC,
  /** It is the linked account's own, and changes when that does. */
  ACCOUNT,
  /** A patient typed it, and it may be a stranger's. */
  TYPED,
  /** A patient typed it, and whoever reads it has agreed. */
  CONFIRMED,
  /**
   * It came from an account that has been unlinked, or has changed hands, so it is not even asked
   * to confirm.
   */
  UNLINKED
}
