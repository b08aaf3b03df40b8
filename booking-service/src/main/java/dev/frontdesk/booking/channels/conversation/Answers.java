package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known so far, as the things themselves. Each later part needs the clinic, and the visit
 * type needs the doctor.
 */
record Answers(
    @Nullable Clinic clinic,
    @Nullable Who patient,
    @Nullable With doctor,
    @Nullable VisitType visitType) {

  /**
   * Whom the visit is for.
   *
   * @param record absent for the caller's own, if the clinic has none yet
   */
  record Who(Option answer, @Nullable Patient record) {}

  /** The doctors who will do: the one that was named, or all for {@code any}. */
  record With(Option answer, List<Doctor> doctors) {}

  /** The answers as they are shown and sealed, in the order in which they are asked. */
  Map<Field<String>, Option> settled() {
    Map<Field<String>, Option> settled = new LinkedHashMap<>();
    if (clinic != null) {
      settled.put(ConversationFields.CLINIC, new Option(clinic.name(), clinic.id().toString()));
    }
    if (patient != null) {
      settled.put(ConversationFields.PATIENT, patient.answer());
    }
    if (doctor != null) {
      settled.put(ConversationFields.DOCTOR, doctor.answer());
    }
    if (visitType != null) {
      settled.put(ConversationFields.VISIT_TYPE, visitType.option());
    }
    return settled;
  }

  /** The doctors who will do and who offer the visit type. */
  List<Doctor> candidates() {
    return doctor == null || visitType == null
        ? List.of()
        : doctor.doctors().stream().filter(each -> each.offers(visitType)).toList();
  }
}
