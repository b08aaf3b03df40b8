package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Choice;

/** Who may book a visit type as a series. */
public enum SeriesAccess implements Choice {
  NO("scheduling.visit-type.series.no"),
  STAFF("scheduling.visit-type.series.staff"),
  ANYONE("scheduling.visit-type.series.anyone");

  private final String promptKey;

  SeriesAccess(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }
}
