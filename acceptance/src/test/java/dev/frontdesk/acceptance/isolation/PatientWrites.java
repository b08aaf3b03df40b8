package dev.frontdesk.acceptance.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** Makes each kind of write to a patient's data, each by a new admin who has read nothing. */
final class PatientWrites {
  /** Hears of each write. */
  interface Listener {
    void made(String operation, FrontdeskClient actor, String patient);
  }

  private final TestClinic clinic = TestClinic.withFrontDoor(Map.of("maxBookingsPerAccount", 50));
  private final SharedVisits shared = SharedVisits.at(clinic);
  private final Resource needsApproval =
      clinic.addVisitType(Map.of("needsApproval", true, "allowSeries", "anyone"));
  private final Resource doctor = clinic.doctor("06:00", "20:00");
  private final FrontdeskClient admin = clinic.admin();
  private final TestAccount owner = TestAccount.register();
  private final Resource patient =
      owner.client().get(clinic.patient().submit("invite").url()).submit("accept");
  private final Listener listener;
  private int taken;

  PatientWrites(Listener listener) {
    this.listener = listener;
  }

  void makeAll() {
    book();
    changeVisits();
    changeSharedVisits();
    rebook();
    importFiles();
    changeRecords();
  }

  private void book() {
    Form conversation =
        admin.home().follow("start-booking").form(Question.FORM).withProperties(List.of());
    send("requiredFieldsConversation", RawRequest.submitting(conversation, answers()));
    Map<String, String> flat =
        Map.of(
            "username",
            patient.id(),
            "intendedDoctor",
            doctor.id(),
            "visitType",
            clinic.visitType().id(),
            "dateTime",
            answers().get("slot"));
    send(
        "createFlatSlots",
        RawRequest.submitting(
            new Form("create", "", "POST", Frontdesk.url() + "/booking", List.of()), flat));
    FrontdeskClient actor = newAdmin();
    RawAnswer queued =
        RawRequest.submitting(conversation, answers())
            .as(actor)
            .header("Prefer", "respond-async")
            .send();
    actor.get(URI.create(queued.header("Location"))).converse(PresetDriver.of(Map.of()));
    listener.made("requiredFieldsBookingRequest", actor, patient.id());
    Resource entry =
        submit(
            "createWaitlist",
            admin.home().follow("waitlist"),
            "create",
            Map.of(
                "patient",
                patient.id(),
                "doctor",
                doctor.id(),
                "visitType",
                clinic.visitType().id(),
                "from",
                "2099-01-01"));
    submit("leaveWaitlistEntry", entry, "leave", Map.of());
  }

  private void changeVisits() {
    clinic.ask(doctor, Map.of("key", "allergies", "prompt", "Allergies?"));
    Resource visit =
        submit("confirmBooking", book(admin, Map.of("hold", "true")), "confirm", Map.of());
    submit(
        "requiredFieldsReschedule",
        visit.reload().follow("reschedule"),
        Question.FORM,
        Map.of("slot", answers().get("slot")));
    submit("updateBooking", visit, "update", Map.of("reason", "Cough"));
    submit("answerBooking", visit, "answer", Map.of("question.allergies", "None"));
    submit("confirmAttendanceBooking", visit, "confirm-attendance", Map.of());
    submit(
        "waitForEarlierBooking",
        visit,
        "wait-for-earlier",
        Map.of("earliestTime", "01:00", "latestTime", "02:00"));
    submit("cancelBooking", visit, "cancel", Map.of());
    Resource past =
        book(
            admin, Map.of("slot", clinic.at("10:00").minusWeeks(4).toString(), "override", "true"));
    submit("markNoShowBooking", past, "mark-no-show", Map.of());
    submit("undoNoShowBooking", past, "undo-no-show", Map.of());
    submit("checkInBooking", past, "check-in", Map.of());
    submit("completeBooking", past, "complete", Map.of());
    submit("undoCompleteBooking", past, "undo-complete", Map.of());
    submit("undoCheckInBooking", past, "undo-check-in", Map.of());
    submit(
        "approveBooking",
        book(owner.client(), Map.of("visitType", needsApproval.id())),
        "approve",
        Map.of());
    submit(
        "declineBooking",
        book(owner.client(), Map.of("visitType", needsApproval.id())),
        "decline",
        Map.of());
  }

  private void changeSharedVisits() {
    Resource series =
        book(owner.client(), Map.of("visitType", needsApproval.id(), "repeat", "2"))
            .follow("series");
    submit("approveSeries", series, "approve", Map.of());
    submit("moveSeries", series, "move", Map.of("slot", answers().get("slot")));
    submit("cancelSeries", series, "cancel", Map.of());
    Resource inRoom = book(admin, Map.of("visitType", shared.therapy().id()));
    Resource room = clinic.addRoom("Small gym", "gym");
    TestClinic.eventually(() -> assertThat(inRoom.reload().hasForm("change-room")).isTrue());
    submit("changeRoomBooking", inRoom, "change-room", Map.of("room", room.id()));
    submit(
        "cancelGroup",
        book(admin, Map.of("visitType", shared.lesson().id())).follow("group"),
        "cancel",
        Map.of());
  }

  private void rebook() {
    for (String operation :
        List.of(
            "applyRebookingPlan",
            "cancelAllRebookingPlan",
            "applyClinicRebookingPlan",
            "cancelAllClinicRebookingPlan")) {
      Resource visit = book(admin, Map.of());
      Resource schedule = admin.get(doctor.url()).follow("schedule");
      schedule.submit(
          "add-time-off", Map.of("start", visit.text("start"), "end", visit.text("end")));
      TestClinic.eventually(
          () -> assertThat(visit.reload().text("needsAttention")).isEqualTo("true"));
      Resource plan =
          (operation.contains("Clinic") ? admin.get(clinic.resource().url()) : schedule)
              .follow("rebooking-plan");
      send(
          operation,
          RawRequest.submitting(
              plan.form(operation.startsWith("apply") ? "apply" : "cancel-all"), Map.of()));
      if (visit.reload().hasForm("cancel")) {
        visit.reload().submit("cancel");
      }
    }
  }

  private void importFiles() {
    String reference = admin.get(patient.url()).text("reference");
    send(
        "importPatients",
        file(
            "patients",
            "?fillBlanks=true",
            "reference,name,phone\n%s,%s,0123456789\n".formatted(reference, patient.text("name"))));
    String visit =
        "patient,doctor,visitType,start\n"
            + reference
            + ","
            + doctor.id()
            + ","
            + clinic.visitType().text("name")
            + ",%s\n";
    send("importBookings", file("bookings", "", visit.formatted(answers().get("slot"))));
    Resource preview =
        admin.get(
            URI.create(
                file("bookings", "?preview=true", visit.formatted(answers().get("slot")))
                    .as(admin)
                    .send()
                    .header("Location")));
    TestClinic.eventually(() -> assertThat(preview.reload().hasForm("start-import")).isTrue());
    submit("startImportTask", preview, "start-import", Map.of());
    TestClinic.eventually(() -> assertThat(preview.reload().text("status")).isEqualTo("completed"));
  }

  private void changeRecords() {
    FrontdeskClient actor = newAdmin();
    String duplicate =
        RawRequest.submitting(
                admin.home().follow("patients").form("create"), Map.of("name", "Dora Double"))
            .as(actor)
            .send()
            .json()
            .required("id")
            .asText();
    listener.made("createPatients", actor, patient.id());
    submit("mergePatient", patient, "merge", Map.of("duplicate", duplicate));
    submit("updatePatient", patient, "update", Map.of("note", "Deaf"));
    submit(
        "removeCalendarSubscription",
        submit(
            "createPatientCalendars", patient.follow("calendar-subscriptions"), "create", Map.of()),
        "remove",
        Map.of());
    for (String form : List.of("block", "unblock", "unlink", "invite", "erase")) {
      submit(form + "Patient", patient, form, Map.of());
    }
  }

  private RawRequest file(String collection, String options, String rows) {
    return RawRequest.to(
            URI.create(admin.home().follow(collection).form("import").target() + options))
        .body("POST", "text/csv", rows.getBytes(UTF_8));
  }

  /**
   * Submits a form as the usual admin is offered it now, and gives the resource that it has made,
   * or else this one.
   */
  private Resource submit(String operation, Resource at, String form, Map<String, ?> values) {
    RawAnswer answer =
        send(operation, RawRequest.submitting(admin.get(at.url()).form(form), values));
    return answer.status() == 201 ? admin.get(URI.create(answer.header("Location"))) : at;
  }

  private RawAnswer send(String operation, RawRequest request) {
    FrontdeskClient actor = newAdmin();
    RawAnswer answer = request.as(actor).send();
    assertThat(answer.status()).as("%s: %s", operation, answer.body()).isIn(200, 201, 202);
    listener.made(operation, actor, patient.id());
    return answer;
  }

  private Resource book(FrontdeskClient by, Map<String, String> more) {
    Map<String, String> answers = answers();
    answers.putAll(more);
    return by.home().follow("start-booking").submit(Question.FORM, answers);
  }

  /** Each time for the next half hour. */
  private Map<String, String> answers() {
    return clinic.answers(patient, doctor, clinic.at("06:00").plusMinutes(30L * taken++));
  }

  private FrontdeskClient newAdmin() {
    return TestAccount.withRole(clinic.resource(), "admin").client();
  }
}
