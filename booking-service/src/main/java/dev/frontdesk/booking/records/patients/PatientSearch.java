package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.ListQuery;
import jakarta.inject.Singleton;
import java.util.List;

/** The patients that fit a search. */
@Singleton
public final class PatientSearch {
  private final ScheduleLookup schedule;
  private final VisibilityFilter visibility;

  PatientSearch(ScheduleLookup schedule, VisibilityFilter visibility) {
    this.schedule = schedule;
    this.visibility = visibility;
  }

  public ListQuery<Patient> select(Caller caller, Submission search) {
    ListQuery<Patient> patients =
        visibility.of(caller, Patient.class, "e").where("e.mergedInto is null and not e.erased");
    schedule
        .clinicIn(search, PatientApi.AT_CLINIC)
        .ifPresent(clinic -> patients.where("e.clinic.id = ?", clinic.id()));
    search
        .find(PatientApi.Q)
        .map(SearchText::patterns)
        .orElse(List.of())
        .forEach(pattern -> patients.where("e.searchText like ? escape '\\'", pattern));
    return patients;
  }
}
