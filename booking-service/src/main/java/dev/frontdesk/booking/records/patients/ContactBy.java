package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.fields.Choice;

/** How a patient hears about visits. */
public enum ContactBy implements Choice {
  EMAIL("booking.patient.contact-by.email"),
  SMS("booking.patient.contact-by.sms"),
  BOTH("booking.patient.contact-by.both"),
  NONE("booking.patient.contact-by.none");

  private final String promptKey;

  ContactBy(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }

  public boolean takesMail() {
    return this == EMAIL || this == BOTH;
  }

  public boolean takesTexts() {
    return this == SMS || this == BOTH;
  }
}
