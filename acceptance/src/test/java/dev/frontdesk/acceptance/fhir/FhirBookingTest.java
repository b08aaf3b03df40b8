package dev.frontdesk.acceptance.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FhirBookingTest {

  private static TestClinic clinic;
  private static Fhir staff;

  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final Resource doctor = clinic.doctor("09:00", "17:00");
  private final Resource patient = clinic.patient();

  @BeforeAll
  static void open() {
    clinic = TestClinic.open(Map.of("timeZone", "Asia/Kolkata"), Map.of("moveNeedsApproval", true));
    staff = new Fhir(clinic.staff());
  }

  @Test
  void aSlotIsBookedMovedAndCancelled() {
    JsonNode slot = staff.slot(clinic, doctor, "10:00");
    RawAnswer created =
        staff.post(
            "Appointment", Fhir.inSlot(forPatient(), slot).put("description", "<b>Cough</b>"));
    ObjectNode booked = Fhir.expect(201, created);

    assertThat(staff.read(created.header("Location"))).isEqualTo(booked);
    assertThat(created.header("ETag")).isEqualTo("W/\"0\"");
    assertThat(staff.read("Slot/" + slot.path("id").asText()).path("status").asText())
        .isEqualTo("busy");
    assertThat(stored().text("reason")).isEqualTo("<b>Cough</b>");

    ObjectNode moved = Fhir.expect(200, staff.put(at(booked.deepCopy(), "11:00", "11:30")));
    assertThat(stored().text("start")).isEqualTo(Fhir.instant(clinic.at("11:00")));
    assertThat(Fhir.refusal(staff.get(created.header("Location")))).startsWith("404");

    moved.put("status", "cancelled").putObject("cancelationReason").put("text", "Better now");
    assertThat(
            Fhir.refusal(
                Fhir.valid(staff.putting(moved).header("If-Match", created.header("ETag")).send())))
        .isEqualTo("412 conflict stale-version");
    assertThat(stored().text("status")).isEqualTo("booked");
    ObjectNode cancelled = Fhir.expect(200, staff.put(moved));
    assertThat(cancelled.at("/cancelationReason/text").asText()).isEqualTo("Better now");
    assertThat(Fhir.expect(200, staff.put(moved))).isEqualTo(cancelled);
    assertThat(Fhir.refusal(staff.put(cancelled.put("status", "booked"))))
        .isEqualTo("409 business-rule not-available");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void of32BookingsOfOneSlotOneIsAccepted(boolean samePatient) {
    JsonNode slot = staff.slot(clinic, doctor, "10:00");
    List<RawAnswer> answers =
        RawRequest.atOnce(
            Stream.generate(() -> samePatient ? patient : clinic.patient())
                .limit(32)
                .map(each -> Fhir.inSlot(Fhir.appointment("Patient/" + each.id()), slot))
                .map(appointment -> staff.writing("POST", "Appointment", appointment))
                .toList());

    assertThat(answers)
        .filteredOn(answer -> answer.status() != 201)
        .map(answer -> Fhir.refusal(Fhir.valid(answer)))
        .hasSize(31)
        .containsOnly(samePatient ? "409 duplicate already-exists" : "409 conflict slot-taken");
    assertThat(staff.ids("Appointment?practitioner=" + doctor.id())).hasSize(1);
  }

  @Test
  void aTimeTakesTheTypeOfItsLengthAndStaffMayGiveAnother() {
    clinic.addVisitType(Map.of("minutes", 60, "capacity", 5));
    Resource hour = clinic.addVisitType(Map.of("minutes", 60));
    TestClinic.eventually(
        () ->
            assertThat(
                    staff.ids(
                        "Slot?_count=100&schedule=%s&service-type=%s&start=%sT09:00"
                            .formatted(doctor.id(), hour.id(), clinic.day())))
                .isNotEmpty());
    JsonNode typed =
        Fhir.expect(201, staff.post("Appointment", at(withDoctor(), "09:00", "10:00")));
    JsonNode odd = Fhir.expect(201, staff.post("Appointment", at(withDoctor(), "11:00", "11:45")));
    Fhir person = new Fhir(TestAccount.register().client());

    assertThat(typed.at("/serviceType/0/coding/0/code").asText()).isEqualTo(hour.id());
    assertThat(odd.path("end").asText()).isEqualTo(Fhir.instant(clinic.at("11:45")));
    assertThat(
            Fhir.refusal(
                person.post(
                    "Appointment",
                    at(Fhir.appointment("Practitioner/" + doctor.id()), "13:00", "13:45"))))
        .isEqualTo("403 forbidden forbidden");
  }

  @Test
  void aMoveThatIsSentAgainNeverTakesTheVisitBack() {
    ObjectNode booked = book();
    Resource other = clinic.doctor("09:00", "17:00");
    // Only the slot is changed. The start and the Practitioner still say the old.
    ObjectNode move = Fhir.inSlot(booked, staff.slot(clinic, other, "14:00"));

    assertThat(Fhir.expect(200, staff.put(move)).toString()).contains(other.id());
    assertThat(Fhir.refusal(staff.put(move))).isEqualTo("412 conflict stale-version");
    assertThat(Fhir.refusal(staff.put(move.without("meta"))))
        .isEqualTo("422 invalid invalid-fields");
    assertThat(stored().text("start")).isEqualTo(Fhir.instant(clinic.at("14:00")));
  }

  @Test
  void aPatientsMoveThatNeedsApprovalSaysSoAndKeepsTheTime() {
    Fhir person = new Fhir(TestAccount.register().client());
    ObjectNode booked =
        Fhir.expect(
            201,
            person.post(
                "Appointment",
                Fhir.inSlot(Fhir.appointment(), person.slot(clinic, doctor, "10:00"))));
    String own = "Appointment/" + booked.path("id").asText();

    RawAnswer answer = person.put(at(booked.deepCopy(), "12:00", "12:30").put("comment", "Sooner"));

    assertThat(Fhir.expect(202, answer).at("/issue/0/severity").asText()).isEqualTo("information");
    assertThat(person.read(own).path("start")).isEqualTo(booked.path("start"));
    assertThat(person.read(own).at("/reasonCode/0/text").asText()).isEqualTo("Sooner");
    ObjectNode request = person.read(answer.header("Location"));
    assertThat(request.path("status").asText()).isEqualTo("pending");
    assertThat(person.put(request.put("status", "booked")).status()).isEqualTo(403);
    Fhir.expect(200, staff.put(request));
    assertThat(person.read(own).path("start").asText()).isEqualTo(Fhir.instant(clinic.at("12:00")));
  }

  @Test
  void staffTakeAVisitWithARoomThroughItsStatuses() {
    clinic.addRoom(Frontdesk.unique("Room"), "scan");
    Resource scan = clinic.addVisitType(Map.of("needs", List.of("scan")));
    Map<String, String> past =
        clinic.answers(patient, doctor, scan, clinic.at("10:00").minusWeeks(3));
    past.put("override", "true");
    String id = clinic.staff().home().follow("start-booking").submit(Question.FORM, past).id();
    ObjectNode visit = staff.read("Appointment/" + id);

    assertThat(visit.at("/participant/3/actor/display").asText()).startsWith("Room");
    for (Map.Entry<String, String> step :
        List.of(
            Map.entry("noshow", "no-show"),
            Map.entry("arrived", "arrived"),
            Map.entry("fulfilled", "completed"))) {
      visit = Fhir.expect(200, staff.put(visit.put("status", step.getKey())));
      assertThat(visit.path("status").asText()).isEqualTo(step.getKey());
      assertThat(stored().text("status")).isEqualTo(step.getValue());
    }
  }

  @Test
  void aChangeThatCannotBeMadeWholeChangesNothing() {
    ObjectNode booked = book();
    ObjectNode declined = booked.deepCopy();
    declined.withObject("/participant/0").put("status", "declined");
    ObjectNode otherType = booked.deepCopy();
    otherType.putArray("serviceType").addObject().put("text", "MRI");
    ObjectNode otherPatient = booked.deepCopy();
    otherPatient
        .withObject("/participant/0/actor")
        .put("reference", "Patient/" + clinic.patient().id());

    assertThat(
            Stream.of(
                declined,
                otherType,
                at(booked.deepCopy(), "10:00", "10:45").put("minutesDuration", 20),
                otherPatient,
                at(booked.deepCopy(), "12:00", "13:00"),
                at(booked.deepCopy(), "12:00", "12:30").put("status", "arrived"),
                at(booked.deepCopy(), "12:00", "12:30").put("comment", "x".repeat(1001)),
                at(booked.deepCopy(), "20:00", "20:30"),
                booked.deepCopy().put("status", "entered-in-error")))
        .allSatisfy(change -> Fhir.expect(422, staff.put(change)));
    assertThat(staff.read("Appointment/" + booked.path("id").asText())).isEqualTo(booked);
  }

  @Test
  void aBadAppointmentIsRefusedWithTheElementAtFault() {
    JsonNode slot = staff.slot(clinic, doctor, "10:00");
    Map<ObjectNode, String> faults =
        Map.of(
            forPatient(), "Appointment.slot",
            Fhir.inSlot(Fhir.appointment(), slot), "Appointment.participant",
            Fhir.inSlot(Fhir.appointment("Patient/" + patient.text("reference")), slot),
                "Appointment.participant[0]",
            Fhir.inSlot(Fhir.appointment("https://other.example/Patient/" + patient.id()), slot),
                "Appointment.participant[0]",
            at(Fhir.inSlot(forPatient(), slot), "11:00", "11:30"), "Appointment.start",
            at(Fhir.inSlot(forPatient(), slot), "10:00", "11:00"), "Appointment.end",
            at(withDoctor(), "10:00", "09:00"), "Appointment.end",
            withDoctor().put("start", clinic.day() + "T10:00:00"), "Appointment.start",
            forPatient().put("slot", "Slot/1"), "Appointment.slot",
            Fhir.inSlot(forPatient(), slot).put("status", "cancelled"), "Appointment.status");

    faults.forEach(
        (appointment, element) ->
            assertThat(
                    staff
                        .post("Appointment", appointment)
                        .json()
                        .at("/issue/0/expression/0")
                        .asText())
                .as("%s", appointment)
                .startsWith(element));
    assertThat(staff.ids("Appointment?practitioner=" + doctor.id())).isEmpty();
  }

  @Test
  void bookingWorksWhileBookingsAreQueuedAndUrlsAreShuffled() {
    routes.apply(table -> table.put("respondAsync", true).put("shuffleSeconds", 30));
    ObjectNode wish = Fhir.inSlot(forPatient(), staff.slot(clinic, doctor, "10:00"));
    Supplier<RawAnswer> send =
        () ->
            staff
                .writing("POST", "Appointment", wish)
                .header("Idempotency-Key", patient.id())
                .send();

    ObjectNode booked = Fhir.expect(201, send.get());

    assertThat(Fhir.expect(201, send.get())).isEqualTo(booked);
    Fhir.expect(200, staff.put(at(booked, "11:00", "11:30")));
  }

  @Test
  void anOldCopyChangesNothingButMayCancel() {
    ObjectNode old = book();
    Fhir.expect(200, staff.put(at(old.deepCopy(), "11:00", "11:30")));

    assertThat(Fhir.refusal(staff.put(old.put("comment", "Late"))))
        .isEqualTo("412 conflict stale-version");
    assertThat(Fhir.expect(200, staff.put(old.put("status", "cancelled"))).path("start").asText())
        .isEqualTo(Fhir.instant(clinic.at("11:00")));
  }

  @Test
  void aCommentIsAddedToTheReasonOnceAndAnEmptyReasonClearsIt() {
    ObjectNode bare =
        Fhir.json("{'resourceType': 'Appointment', 'id': '%s'}", book().path("id").asText());

    Stream.of("Chest pain", "Wheelchair", "Wheelchair")
        .forEach(comment -> Fhir.expect(200, staff.put(bare.deepCopy().put("comment", comment))));
    assertThat(stored().text("reason")).isEqualTo("Chest pain\nWheelchair");
    bare.put("minutesDuration", 45).put("end", stored().text("end")).putArray("reasonCode");
    bare.set("meta", staff.read("Appointment/" + stored().id()).path("meta"));
    JsonNode changed = Fhir.expect(200, staff.put(bare));
    assertThat(changed.has("reasonCode")).isFalse();
    assertThat(changed.path("end").asText()).isEqualTo(Fhir.instant(clinic.at("10:45")));
  }

  @Test
  void aBodyWithoutAVersionIsTakenAtItsWordSoARepeatChangesNoLength() {
    Resource longer = clinic.addVisitType(Map.of("minutes", 50));
    TestClinic.eventually(() -> assertThat(clinic.freeTimes(doctor, longer)).isNotEmpty());
    ObjectNode bare = book().without(List.of("meta", "slot"));

    Fhir.expect(422, staff.put(at(bare.deepCopy(), "09:00", "10:30")));
    bare.putArray("serviceType").addObject().put("text", longer.text("name"));
    ObjectNode retyped = Fhir.expect(200, staff.put(bare));
    assertThat(retyped.at("/serviceType/0/coding/0/code").asText()).isEqualTo(longer.id());
    assertThat(retyped.path("end")).isEqualTo(bare.path("end"));
    assertThat(Fhir.expect(200, staff.put(bare))).isEqualTo(retyped);
  }

  private ObjectNode forPatient() {
    return Fhir.appointment("Patient/" + patient.id());
  }

  private ObjectNode withDoctor() {
    return Fhir.appointment(
        "Patient/" + patient.id(), Fhir.base() + "/Practitioner/" + doctor.id());
  }

  private ObjectNode book() {
    return Fhir.expect(201, staff.post("Appointment", at(withDoctor(), "10:00", "10:30")));
  }

  private static ObjectNode at(ObjectNode appointment, String start, String end) {
    return appointment
        .put("start", Fhir.instant(clinic.at(start)))
        .put("end", Fhir.instant(clinic.at(end)));
  }

  /** The patient's one booking, as the API has it. */
  private Resource stored() {
    return patient.follow("bookings").items().findFirst().orElseThrow();
  }
}
