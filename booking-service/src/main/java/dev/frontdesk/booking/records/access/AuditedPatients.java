package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.records.patients.PrivacyApi;
import dev.frontdesk.kit.http.CurrentCall;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Opens a record for a caller who wants its access log, alone or in the person's file. */
@Singleton
public final class AuditedPatients {
  private final CurrentCall call;
  private final PatientRepository patients;
  private final AccessLog log;

  AuditedPatients(CurrentCall call, PatientRepository patients, AccessLog log) {
    this.call = call;
    this.patients = patients;
    this.log = log;
  }

  /** Refuses all but admins and the record's account. It first writes what has been noted. */
  public Patient open(UUID id) {
    call.requireAccess(PatientApi.PATIENT);
    log.write();
    Patient patient =
        patients.byId(call.caller(), id.toString()).orElseThrow(CurrentCall::notFound);
    call.require(PrivacyApi.ADMIN_OR_OWN.check(call.view(), patient));
    return patient;
  }
}
