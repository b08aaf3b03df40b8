package dev.frontdesk.acceptance.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ca.uhn.fhir.rest.client.api.IGenericClient;
import ca.uhn.fhir.rest.client.interceptor.BearerTokenAuthInterceptor;
import ca.uhn.fhir.rest.server.exceptions.PreconditionFailedException;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.util.Map;
import org.hl7.fhir.r4.model.Appointment;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Slot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** FHIR clients that others wrote, unmodified. */
class FhirClientsTest {

  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("09:00", "17:00");

  @Test
  void hapisGenericClientFindsASlotBooksMovesAndCancels() {
    IGenericClient client = FhirValidation.R4.newRestfulGenericClient(Fhir.base());
    client.registerInterceptor(
        new BearerTokenAuthInterceptor(clinic.staff().accessToken().orElseThrow()));
    Patient ada = new Patient();
    ada.addName().setFamily("Lovelace").addGiven("Ada");
    ada.addIdentifier().setSystem("urn:oid:2.999.1").setValue("42");
    Reference patient =
        new Reference(
            client
                .create()
                .resource(ada)
                .conditional()
                .where(Patient.IDENTIFIER.exactly().systemAndIdentifier("urn:oid:2.999.1", "42"))
                .execute()
                .getId());
    Bundle first =
        client
            .search()
            .forResource(Slot.class)
            .where(Slot.SCHEDULE.hasId(doctor.id()))
            .and(Slot.START.afterOrEquals().day(clinic.day().toString()))
            .and(Slot.STATUS.exactly().code("free"))
            .count(4)
            .returnBundle(Bundle.class)
            .execute();
    Slot later = (Slot) client.loadPage().next(first).execute().getEntryFirstRep().getResource();

    Appointment wish = new Appointment().setStatus(Appointment.AppointmentStatus.BOOKED);
    wish.addSlot(new Reference(first.getEntryFirstRep().getFullUrl()))
        .addParticipant()
        .setActor(patient);
    Appointment booked = (Appointment) client.create().resource(wish).execute().getResource();
    booked.setStartElement(later.getStartElement()).setEndElement(later.getEndElement());
    Appointment moved = (Appointment) client.update().resource(booked).execute().getResource();
    assertThatThrownBy(
            () ->
                client
                    .update()
                    .resource(booked.setStatus(Appointment.AppointmentStatus.CANCELLED))
                    .execute())
        .isInstanceOf(PreconditionFailedException.class);
    client.update().resource(moved.setStatus(Appointment.AppointmentStatus.CANCELLED)).execute();

    assertOneVisitWasCancelledAtTen();
  }

  @Test
  @Tag("interop")
  void fhirKitClientFindsASlotBooksMovesAndCancels() throws Exception {
    NodeTests.run(
        "fhir-kit-client.test.js",
        Map.of(
            "TOKEN", clinic.staff().accessToken().orElseThrow(),
            "PATIENT", clinic.patient().id(),
            "DOCTOR", doctor.id(),
            "DAY", clinic.day().toString()));

    assertOneVisitWasCancelledAtTen();
  }

  private void assertOneVisitWasCancelledAtTen() {
    assertThat(clinic.staff().home().follow("bookings").items())
        .map(visit -> visit.text("status") + " " + visit.text("start"))
        .containsExactly("cancelled " + Fhir.instant(clinic.at("10:00")));
  }
}
