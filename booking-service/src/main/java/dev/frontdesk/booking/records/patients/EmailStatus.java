package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.fields.Choice;

/** Whether mail reaches a patient, as the record shows it. */
enum EmailStatus implements Choice {
  CONFIRMED("booking.patient.email-status.confirmed"),
  UNCONFIRMED("booking.patient.email-status.unconfirmed"),
  REFUSED("booking.patient.email-status.refused");

  private final String promptKey;

  EmailStatus(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }
}
