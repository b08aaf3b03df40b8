package dev.frontdesk.booking.patients;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.store.Selection;

/**
 * Narrows a list to the rows that a caller may see: those of its clinics, and those of its own
 * patients. It is {@link Patient#isVisibleTo} as a query.
 */
public final class Reach {
  private Reach() {}

  /**
   * The rows of an entity that has a clinic.
   *
   * @param patient the path from the row to its patient
   */
  public static <T extends Identified> Selection<T> of(
      Caller caller, Class<T> entity, String patient) {
    Selection<T> rows = Selection.of(entity);
    if (caller.runsEverything()) {
      return rows;
    }
    if (caller.onlyClinic() != null) {
      rows.where("e.clinic.id = ?", caller.onlyClinic());
    }
    if (!caller.isAccount()) {
      return rows.where("e.clinic.id in ?", caller.clinics());
    }
    String mine = patient + ".id in (select p.id from Patient p where p.accountId = ?)";
    return caller.clinics().isEmpty()
        ? rows.where(mine, caller.accountId())
        : rows.where("e.clinic.id in ? or " + mine, caller.clinics(), caller.accountId());
  }
}
