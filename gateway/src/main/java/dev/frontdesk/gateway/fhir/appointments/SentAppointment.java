package dev.frontdesk.gateway.fhir.appointments;

import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FieldNames;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.clinics.PractitionerType;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.slots.SlotId;
import dev.frontdesk.gateway.fhir.slots.SlotType;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a client's Appointment says. People, the clinic and the visit type are ids.
 *
 * @param typeName the words of a {@code serviceType} that has no id of ours
 * @param version the one that the client's copy was read at
 */
record SentAppointment(
    @Nullable AppointmentStatus status,
    @Nullable String patient,
    @Nullable String doctor,
    @Nullable String clinic,
    @Nullable String visitType,
    @Nullable String typeName,
    @Nullable SlotId slot,
    SentTime time,
    SentReason reason,
    @Nullable String cancelReason,
    @Nullable String version) {

  static final FieldNames ELEMENTS =
      new FieldNames(
          Map.of(
              "patient", "Appointment.participant",
              "doctor", "Appointment.participant",
              "clinic", "Appointment.participant",
              "visitType", "Appointment.serviceType",
              "slot", "Appointment.start",
              "minutes", "Appointment.minutesDuration",
              "reason", "Appointment.reasonCode",
              "cancelReason", "Appointment.cancelationReason"));

  static SentAppointment read(FhirCall call, Element appointment) {
    AppointmentStatus status = status(appointment.at("status")).orElse(null);
    Actors actors =
        Actors.read(call, appointment.at("participant"), status == AppointmentStatus.CANCELLED);
    List<Element> types = appointment.at("serviceType").items();
    if (types.stream().flatMap(type -> ourId(List.of(type)).stream()).distinct().count() > 1) {
      throw appointment.at("serviceType").refuse(Messages.get("gateway.fhir.one-value"));
    }
    return new SentAppointment(
        status,
        actors.id(PatientType.NAME),
        actors.id(PractitionerType.NAME),
        actors.id(LocationType.NAME),
        Optional.ofNullable(actors.id(HealthcareServiceType.NAME))
            .or(() -> ourId(types))
            .orElse(null),
        types.stream().findFirst().flatMap(Element::words).orElse(null),
        slot(call, appointment.at("slot")).orElse(null),
        SentTime.read(appointment),
        SentReason.read(appointment),
        appointment.at("cancelationReason").words().orElse(null),
        appointment.at("meta").at("versionId").text().orElse(null));
  }

  /** This, with a slot and a patient for where it names none. */
  SentAppointment or(Optional<SlotId> otherSlot, Optional<String> otherPatient) {
    return new SentAppointment(
        status,
        patient == null ? otherPatient.orElse(null) : patient,
        doctor,
        clinic,
        visitType,
        typeName,
        slot == null ? otherSlot.orElse(null) : slot,
        time,
        reason,
        cancelReason,
        version);
  }

  Optional<String> typeIdOrName() {
    return Optional.ofNullable(visitType == null ? typeName : visitType);
  }

  static ProblemException disagreesWithSlot(String element) {
    return Problems.INVALID_FIELDS.at(element, Messages.get("gateway.fhir.disagrees-with-slot"));
  }

  private static Optional<AppointmentStatus> status(Element status) {
    return status
        .text()
        .map(
            code ->
                AppointmentStatus.parse(code)
                    .orElseThrow(
                        () ->
                            status.refuse(
                                Messages.get(
                                    "gateway.fhir.unknown-value",
                                    String.join(", ", AppointmentStatus.codes())))));
  }

  private static Optional<SlotId> slot(FhirCall call, Element slots) {
    if (slots.items().size() > 1) {
      throw slots.refuse(Messages.get("gateway.fhir.one-value"));
    }
    return slots.items().stream()
        .findFirst()
        .map(
            slot ->
                slot.at("reference")
                    .text()
                    .flatMap(text -> call.idIn(text, SlotType.NAME))
                    .flatMap(SlotId::parse)
                    .orElseThrow(
                        () -> slot.refuse(Messages.get("gateway.fhir.unknown-reference"))));
  }

  private static Optional<String> ourId(List<Element> types) {
    return types.stream()
        .flatMap(type -> type.at("coding").items().stream())
        .filter(
            coding ->
                coding.is("system", HealthcareServiceType.VISIT_TYPES)
                    || !coding.at("system").isPresent())
        .flatMap(coding -> coding.at("code").text().flatMap(Values::asId).stream())
        .map(UUID::toString)
        .findFirst();
  }
}
