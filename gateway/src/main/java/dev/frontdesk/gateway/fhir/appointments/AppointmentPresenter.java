package dev.frontdesk.gateway.fhir.appointments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.clinics.Offer;
import dev.frontdesk.gateway.fhir.clinics.PractitionerType;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.slots.FreeTime;
import dev.frontdesk.gateway.fhir.slots.SlotId;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import java.time.OffsetDateTime;
import java.util.Optional;

/** Writes a booking, or a time that could be booked, as an Appointment. */
final class AppointmentPresenter {

  private AppointmentPresenter() {}

  static SlotId slotOf(Document booking) {
    return new SlotId(
        Documents.linkedId(booking, "doctor"),
        Documents.linkedId(booking, "visit-type"),
        time(booking, "start").toInstant());
  }

  static OffsetDateTime time(Document booking, String field) {
    return OffsetDateTime.parse(booking.text(field).orElseThrow());
  }

  /** Staff's notes and the answers to the clinic's questions are left out. */
  static ObjectNode of(Document booking) {
    AppointmentStatus status = AppointmentStatus.of(booking);
    SlotId slot = slotOf(booking);
    ObjectNode appointment = Elements.resource(AppointmentType.NAME, Documents.id(booking));
    appointment.putObject("meta").put("versionId", Documents.version(booking).orElse(null));
    appointment.put("status", status.code());
    if (status == AppointmentStatus.CANCELLED) {
      appointment.set("cancelationReason", Elements.words(booking.text("cancelReason")));
    }
    appointment
        .putArray("serviceType")
        .add(
            HealthcareServiceType.concept(
                slot.visitType(), booking.text("visitTypeName").orElse(null)));
    appointment.putArray("reasonCode").add(Elements.words(booking.text("reason")));
    if (booking.link("replaces").isPresent()) {
      appointment
          .putArray("supportingInformation")
          .add(
              new Reference(AppointmentType.NAME, Documents.linkedId(booking, "replaces"))
                  .json(null));
    }
    addTime(appointment, slot, time(booking, "start"), time(booking, "end"));
    String state = booking.text("status").orElseThrow();
    addParticipant(
        appointment,
        new Reference(PatientType.NAME, Documents.linkedId(booking, "patient"))
            .json(booking.text("patientName").orElse(null)),
        state.equals("held") ? "tentative" : "accepted");
    addParticipant(
        appointment,
        new Reference(PractitionerType.NAME, slot.doctor())
            .json(booking.text("doctorName").orElse(null)),
        switch (state) {
          case "requested" -> "needs-action";
          case "declined" -> "declined";
          default -> "accepted";
        });
    addParticipant(appointment, clinicOf(booking), "accepted");
    for (JsonNode room : booking.fields().path("roomNames")) {
      addParticipant(
          appointment,
          Json.object().put("type", LocationType.NAME).put("display", room.asText()),
          "accepted");
    }
    return appointment;
  }

  /** A time that {@code $find} proposes. */
  static ObjectNode proposed(Offer offer, FreeTime time, Optional<Document> patient) {
    ProposalId id = ProposalId.of(time.id(), patient.map(Documents::id).orElse(null));
    ObjectNode appointment =
        Elements.resource(AppointmentType.NAME, id.toString())
            .put("status", AppointmentStatus.PROPOSED.code());
    appointment.putArray("serviceType").add(HealthcareServiceType.concept(offer.type()));
    appointment.putArray("specialty").add(Elements.words(offer.doctor().text("specialty")));
    addTime(appointment, time.id(), time.start(), time.end());
    patient.ifPresent(
        record ->
            addParticipant(
                appointment,
                new Reference(PatientType.NAME, Documents.id(record)).json(Documents.name(record)),
                "needs-action"));
    addParticipant(appointment, PractitionerType.reference(offer.doctor()), "needs-action");
    addParticipant(appointment, clinicOf(offer.doctor()), "needs-action");
    appointment
        .putArray("requestedPeriod")
        .addObject()
        .put("start", Elements.instant(time.start()))
        .put("end", Elements.instant(time.end()));
    return appointment;
  }

  private static ObjectNode clinicOf(Document document) {
    return new Reference(LocationType.NAME, Documents.linkedId(document, "clinic")).json(null);
  }

  private static void addTime(
      ObjectNode appointment, SlotId slot, OffsetDateTime start, OffsetDateTime end) {
    appointment.put("start", Elements.instant(start)).put("end", Elements.instant(end));
    if (slot.isSpellable()) {
      appointment.putArray("slot").add(slot.reference().json(null));
    }
  }

  private static void addParticipant(ObjectNode appointment, ObjectNode actor, String status) {
    ObjectNode participant = appointment.withArrayProperty("participant").addObject();
    participant.set("actor", actor);
    participant.put("status", status);
  }
}
