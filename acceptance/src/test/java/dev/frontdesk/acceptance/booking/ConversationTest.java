package dev.frontdesk.acceptance.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The state of a conversation travels with the client, and cannot be tampered with. */
class ConversationTest {
  private static TestClinic clinic;

  private final Resource doctor = clinic.doctor("09:00", "12:00");
  private final Resource patient = clinic.patient();
  private final Map<String, String> who = Map.of("patient", patient.id(), "doctor", doctor.id());
  private final Map<String, String> when =
      Map.of("slot", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(clinic.at("10:00")));

  @BeforeAll
  static void openClinic() {
    clinic = TestClinic.open();
  }

  @Test
  void oneBegunOnAProcessThatIsThenKilledEndsOnAnother() {
    List<Replica> processes = Frontdesk.system().replicas(Service.BOOKING);
    RawAnswer begun =
        RawRequest.submitting(start().form(Question.FORM), who)
            .as(clinic.staff())
            .on(processes.get(0))
            .send();
    Form askingForSlot = begun.document().form(Question.FORM).orElseThrow();
    processes.get(0).process().kill();
    try {
      RawAnswer ended =
          RawRequest.submitting(askingForSlot, when).as(clinic.staff()).on(processes.get(1)).send();
      assertThat(ended.status()).as(ended.body()).isEqualTo(201);
      assertThat(ended.json().path("patientName").asText()).isEqualTo(patient.text("name"));
    } finally {
      Frontdesk.reviveBooking();
    }
  }

  @Test
  void aChangedReadOnlyFieldIsNamed() {
    Map<String, String> changed = new HashMap<>(when);
    changed.put("patient", clinic.patient().id());
    assertRefused(RawRequest.submitting(askingForSlot(), changed).as(clinic.staff()), "patient");
  }

  @Test
  void anotherCallersConversationIsRefused() {
    assertRefused(RawRequest.submitting(askingForSlot(), when).as(clinic.admin()), "conversation");
  }

  @Test
  void aConversationThatTheServerDidNotSealIsRefused() {
    Map<String, String> forged = new HashMap<>(when);
    forged.put("conversation", "e30.AAAA");
    assertRefused(
        RawRequest.submitting(askingForSlot(), forged).as(clinic.staff()), "conversation");
  }

  @Test
  void aConversationBooksOnce() {
    Resource asking = start().submit(Question.FORM, who);
    asking.submit(Question.FORM, when);
    RefusedException refusal =
        Refusals.of(
            () -> asking.submit(Question.FORM, Map.of("slot", clinic.at("11:00").toInstant())));
    assertThat(refusal.code()).isEqualTo("conversation-finished");
    assertThat(clinic.freeTimes(doctor)).contains("11:00");
  }

  private void assertRefused(RawRequest request, String field) {
    RawAnswer answer = request.send();
    assertThat(answer.status()).as(answer.body()).isEqualTo(422);
    assertThat(answer.problem().errors()).extracting(FieldError::field).containsExactly(field);
    assertThat(clinic.freeTimes(doctor)).contains("10:00");
  }

  private Form askingForSlot() {
    return start().submit(Question.FORM, who).form(Question.FORM);
  }

  private static Resource start() {
    return clinic.staff().home().follow("start-booking");
  }
}
