package dev.frontdesk.booking.records.patients;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.store.ListQuery;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Narrows a list to the rows that a caller may see: those of its clinics, and those of its own
 * patients. It is {@link Patient#isVisibleTo} as a query.
 */
@Singleton
public final class VisibilityFilter {

  private final PatientRepository patients;

  VisibilityFilter(PatientRepository patients) {
    this.patients = patients;
  }

  /**
   * The rows of an entity that has a clinic.
   *
   * @param patient the path from the row to its patient
   */
  public <T extends Identified> ListQuery<T> of(Caller caller, Class<T> entity, String patient) {
    ListQuery<T> rows = ListQuery.of(entity);
    if (caller.runsEverything()) {
      return rows;
    }
    if (caller.onlyClinic() != null) {
      rows.where("e.clinic.id = ?", caller.onlyClinic());
    }
    List<UUID> own = caller.isAccount() ? patients.idsWhereNotStaff(caller) : List.of();
    if (own.isEmpty()) {
      return rows.where("e.clinic.id in ?", caller.clinics());
    }
    return caller.clinics().isEmpty()
        ? rows.where(patient + ".id in ?", own)
        : rows.where("e.clinic.id in ? or " + patient + ".id in ?", caller.clinics(), own);
  }
}
