package dev.frontdesk.kit.resource;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** The patients' data that has been put into documents for one request. */
public final class Disclosures {
  /** One patient in one kind of document. */
  public record Shown(String type, PatientData.Concern concern) {}

  private final Set<Shown> shown = new LinkedHashSet<>();
  private String outermostType = "";

  /** Notes a subject that is shown as a resource of this type. */
  public void note(String type, Object subject) {
    outermostType = outermostType.isEmpty() ? type : outermostType;
    if (subject instanceof PatientData data) {
      data.concerns().forEach(concern -> shown.add(new Shown(type, concern)));
    }
  }

  /** The type of the first document, which holds the others. */
  public String outermostType() {
    return outermostType;
  }

  public Set<Shown> all() {
    return Collections.unmodifiableSet(shown);
  }
}
