package dev.frontdesk.gateway.fhir.appointments;

import static java.util.stream.Collectors.joining;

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
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a client's Appointment says. People, the clinic and the visit type are ids.
 *
 * @param visitType an id, or a name if the client has sent no code of ours
 * @param version the one that the client's copy was read at
 */
record SentAppointment(
    @Nullable AppointmentStatus status,
    @Nullable String patient,
    @Nullable String doctor,
    @Nullable String clinic,
    @Nullable String visitType,
    @Nullable SlotId slot,
    @Nullable Instant start,
    @Nullable Instant end,
    @Nullable Integer minutes,
    @Nullable String reason,
    @Nullable String cancelReason,
    @Nullable String version) {

  static final FieldNames ELEMENTS =
      new FieldNames(
          Map.of(
              "patient", "Appointment.participant.where(actor.type = 'Patient')",
              "doctor", "Appointment.participant.where(actor.type = 'Practitioner')",
              "clinic", "Appointment.participant.where(actor.type = 'Location')",
              "visitType", "Appointment.serviceType",
              "slot", "Appointment.start",
              "minutes", "Appointment.end",
              "reason", "Appointment.reasonCode",
              "cancelReason", "Appointment.cancelationReason"));

  /** One that says nothing. */
  static final SentAppointment BLANK =
      new SentAppointment(null, null, null, null, null, null, null, null, null, null, null, null);

  static SentAppointment read(FhirCall call, Element appointment) {
    Actors actors = Actors.read(call, appointment.at("participant"));
    SlotId slot = slot(call, appointment.at("slot")).orElse(null);
    return new SentAppointment(
        status(appointment.at("status")).orElse(null),
        actors.id(PatientType.NAME),
        actors.id(PractitionerType.NAME),
        actors.id(LocationType.NAME),
        Optional.ofNullable(actors.id(HealthcareServiceType.NAME))
            .or(() -> visitType(appointment.at("serviceType"), slot == null))
            .orElse(null),
        slot,
        appointment.at("start").instant().orElse(null),
        appointment.at("end").instant().orElse(null),
        appointment.at("minutesDuration").number().orElse(null),
        reason(appointment).orElse(null),
        words(appointment.at("cancelationReason")).orElse(null),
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
        slot == null ? otherSlot.orElse(null) : slot,
        start,
        end,
        minutes,
        reason,
        cancelReason,
        version);
  }

  /** The whole minutes that it asks for, if the visit starts then. */
  Optional<Long> minutesFrom(Instant begin) {
    if (end != null && !end.isAfter(begin)) {
      throw Problems.INVALID_FIELDS.at("Appointment.end", Messages.get("gateway.fhir.ends-first"));
    }
    // Some systems write the last second of a visit as its end.
    return end == null
        ? Optional.ofNullable(minutes).map(Long::valueOf)
        : Optional.of(Duration.between(begin, end).plusSeconds(59).toMinutes());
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

  /** Beside a slot, which has its type, a code of the client's own is only a remark. */
  private static Optional<String> visitType(Element types, boolean needed) {
    Optional<String> ours =
        types.items().stream()
            .flatMap(type -> type.at("coding").items().stream())
            .filter(
                coding ->
                    coding.is("system", HealthcareServiceType.VISIT_TYPES)
                        || !coding.at("system").isPresent())
            .flatMap(coding -> coding.at("code").text().stream())
            .filter(code -> needed || Values.asId(code).isPresent())
            .findFirst();
    return ours.isPresent() || !needed
        ? ours
        : types.items().stream().findFirst().flatMap(SentAppointment::words);
  }

  /** Clients put why the patient comes in any of three places. */
  private static Optional<String> reason(Element appointment) {
    return Optional.of(
            Stream.concat(
                    appointment.at("reasonCode").items().stream().map(SentAppointment::words),
                    Stream.of("description", "comment").map(name -> appointment.at(name).text()))
                .flatMap(Optional::stream)
                .distinct()
                .collect(joining("\n")))
        .filter(text -> !text.isEmpty());
  }

  /** What a CodeableConcept says, in words if it has any. */
  private static Optional<String> words(Element concept) {
    List<Element> codings = concept.at("coding").items();
    return Stream.of(
            Stream.of(concept.at("text")),
            codings.stream().map(coding -> coding.at("display")),
            codings.stream().map(coding -> coding.at("code")))
        .flatMap(Function.identity())
        .flatMap(element -> element.text().stream())
        .findFirst();
  }
}
