package dev.frontdesk.booking.patients;

/** Whether mail reaches a patient, as the record shows it. */
enum EmailStatus {
  CONFIRMED,
  UNCONFIRMED,
  REFUSED
}
