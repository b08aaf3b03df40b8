package dev.frontdesk.booking.channels.imports.patients;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.records.patients.PatientDetails;
import dev.frontdesk.booking.records.patients.PatientEntry;
import dev.frontdesk.hypermedia.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A patient as one row gives them.
 *
 * @param phones every number of the row, the best first
 */
public record Person(PatientEntry entry, List<String> phones, List<String> emails) {
  public String name() {
    return entry.details().names().name();
  }

  @Nullable String reference() {
    return entry.details().reference();
  }

  @Nullable LocalDate birthDate() {
    return entry.details().birthDate();
  }

  Person withReference(@Nullable String reference) {
    return new Person(
        new PatientEntry(entry.details().withReference(reference), entry.contact(), entry.note()),
        phones,
        emails);
  }

  /** As a preview shows it. */
  ObjectNode values() {
    PatientDetails details = entry.details();
    return Json.object()
        .put(PatientLayout.NAME, name())
        .put(PersonColumns.FIRST_NAME, details.names().firstName())
        .put(PersonColumns.LAST_NAME, details.names().lastName())
        .put(PatientLayout.REFERENCE, details.reference())
        .put(PersonColumns.BIRTH_DATE, Objects.toString(details.birthDate(), null))
        .put(PersonColumns.PHONE, details.phone())
        .put(PersonColumns.EMAIL, details.email());
  }
}
