package dev.frontdesk.booking.patients;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.rights.PresentRights;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An address goes on getting a patient's mail after the token that gave it has ended, and a
 * reference goes on leading bookings to a record. So giving either needs the caller's present
 * rights.
 */
@Singleton
final class LastingChanges {
  private final Call call;
  private final Register register;
  private final PresentRights rights;

  LastingChanges(Call call, Register register, PresentRights rights) {
    this.call = call;
    this.register = register;
    this.rights = rights;
  }

  void checkNewRecord() {
    if (call.caller().worksSomewhere() && givesAnother(Patients.EMAIL, null)) {
      rights.requireIfKnown(call.caller());
    }
  }

  void checkUpdate(UUID id) {
    Transactions.call(() -> register.byId(call.caller(), id.toString()).map(Patient::details))
        .filter(
            stored ->
                givesAnother(Patients.EMAIL, stored.email())
                    || givesAnother(Patients.REFERENCE, stored.reference()))
        .ifPresent(stored -> rights.requireIfKnown(call.caller()));
  }

  /** A value that is spelled loosely counts as another. */
  private boolean givesAnother(Field<String> field, @Nullable String stored) {
    JsonNode given = call.members().path(field.name());
    return given.isTextual()
        ? !given.asText().isBlank() && !given.asText().equals(stored)
        : !given.isMissingNode() && !given.isNull();
  }
}
