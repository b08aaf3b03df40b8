package dev.frontdesk.booking.records.patients;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.rights.CurrentRightsCheck;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Checks the caller's current rights with identity before a patient's address or reference is set.
 * Both outlast the token: the address keeps getting the patient's mail, and the reference keeps
 * leading bookings to the record.
 */
@Singleton
final class PatientChangeRightsCheck {
  private final CurrentCall call;
  private final PatientRepository patients;
  private final CurrentRightsCheck rights;

  PatientChangeRightsCheck(
      CurrentCall call, PatientRepository patients, CurrentRightsCheck rights) {
    this.call = call;
    this.patients = patients;
    this.rights = rights;
  }

  void checkNewRecord() {
    if (call.caller().worksSomewhere() && givesAnother(PatientApi.EMAIL, null)) {
      rights.requireIfKnown(call.caller());
    }
  }

  void checkUpdate(UUID id) {
    Transactions.call(() -> patients.byId(call.caller(), id.toString()).map(Patient::details))
        .filter(
            stored ->
                givesAnother(PatientApi.EMAIL, stored.email())
                    || givesAnother(PatientApi.REFERENCE, stored.reference()))
        .ifPresent(stored -> rights.requireIfKnown(call.caller()));
  }

  /**
   * Whether the request sets a new value. The comparison is exact, so another spelling counts as
   * new.
   */
  private boolean givesAnother(Field<String> field, @Nullable String stored) {
    JsonNode given = call.members().path(field.name());
    return given.isTextual()
        ? !given.asText().isBlank() && !given.asText().equals(stored)
        : !given.isMissingNode() && !given.isNull();
  }
}
