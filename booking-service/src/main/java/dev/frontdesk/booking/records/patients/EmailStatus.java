package dev.frontdesk.booking.records.patients;

/** Whether mail reaches a patient, as the record shows it. */
enum EmailStatus {
  CONFIRMED,
  UNCONFIRMED,
  REFUSED
}
