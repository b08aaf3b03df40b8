package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.fields.Choice;

/** Why a patient's last text message was given up. */
public enum TextFailure implements Choice {
  BAD_NUMBER("booking.patient.text-failure.bad-number"),
  COUNTRY_NOT_ALLOWED("booking.patient.text-failure.country-not-allowed"),
  OPTED_OUT("booking.patient.text-failure.opted-out"),
  OVER_CAP("booking.patient.text-failure.over-cap"),
  NOT_SENT("booking.patient.text-failure.not-sent");

  private final String promptKey;

  TextFailure(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }
}
