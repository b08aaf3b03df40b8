package dev.frontdesk.booking.channels.conversation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.questions.QuestionKind;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ClinicQuestionsTest {
  private static final String FORM = ConversationApi.FORM;

  @Inject World world;

  TestClinic clinic;
  TestDoctor doctor;
  User mary;
  String otherType;

  @BeforeEach
  void askQuestions() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "12:00");
    mary = world.account("Mary Doe");
    otherType = clinic.addVisitType("Scan", 30, type -> {});
    ask(
        question("allergies", QuestionKind.TEXT, true),
        question("smoker", QuestionKind.YES_NO, true),
        question("since", QuestionKind.DATE, false),
        new ClinicQuestion(
            "payer",
            "Who pays?",
            QuestionKind.CHOICE,
            List.of("Me", "Insurer, private"),
            false,
            List.of()),
        new ClinicQuestion(
            "metal",
            "Any metal?",
            QuestionKind.TEXT,
            List.of(),
            true,
            List.of(UUID.fromString(otherType))));
  }

  @Test
  void theLastStepAsksThoseOfItsTypeAndRequiresNone() {
    List<Property> asked =
        lastStep().form(FORM).properties().stream()
            .filter(field -> field.name().startsWith("question."))
            .toList();

    assertThat(asked)
        .extracting(Property::name, Property::expected)
        .containsExactly(
            tuple("question.allergies", true),
            tuple("question.smoker", true),
            tuple("question.since", false),
            tuple("question.payer", false));
    assertThat(asked).allMatch(field -> !field.required() && field.values().isEmpty());
  }

  @Test
  void aBookingWithoutAnswersListsThemAndTakesThemLater() {
    Reply booking = doctor.book(mary, "09:00").expect(201);
    assertThat(booking.json().path("answers")).hasToString("{}");
    assertThat(booking.json().path("unanswered")).hasToString("[\"allergies\",\"smoker\"]");

    Reply answered =
        booking
            .submit(
                "answer", Map.of("question.smoker", false, "question.payer", "insurer, PRIVATE"))
            .expect(200);

    assertThat(answered.json().path("answers"))
        .hasToString("{\"smoker\":\"no\",\"payer\":\"Insurer, private\"}");
    assertThat(answered.json().path("unanswered")).hasToString("[\"allergies\"]");
    assertThat(
            answered
                .submit("answer", Map.of("question.smoker", ""))
                .json()
                .path("answers")
                .has("smoker"))
        .isFalse();
  }

  @Test
  void everyBadAnswerIsNamedAndNothingIsBooked() {
    Reply refusal =
        doctor.book(
            mary,
            "09:00",
            Map.of(
                "question.smoker",
                "maybe",
                "question.since",
                "2026-02-30",
                "question.payer",
                "Nobody",
                "question.allergies",
                "x".repeat(1001)));

    assertThat(
            refusal
                .expectProblem(422, "invalid-fields")
                .json()
                .path("errors")
                .findValuesAsText("pointer"))
        .containsExactly(
            "/question.allergies", "/question.smoker", "/question.since", "/question.payer");
    assertThat(doctor.free()).contains("09:00");
  }

  @Test
  void anAnswerKeepsItsWordingWhenTheQuestionChangesOrGoes() {
    Reply booking =
        doctor
            .book(mary, "09:00", Map.of("question.allergies", "Nuts", "question.payer", "Me"))
            .expect(201);
    ask(
        new ClinicQuestion(
            "payer", "Which insurer?", QuestionKind.CHOICE, List.of("A", "B"), false, List.of()),
        question("smoker", QuestionKind.YES_NO, true));

    JsonNode answered =
        booking
            .again()
            .submit("answer", Map.of("question.smoker", "yes"))
            .expect(200)
            .json()
            .path("answered");

    assertThat(answered.findValuesAsText("prompt"))
        .containsExactly("About allergies?", "Who pays?", "About smoker?");
    assertThat(answered.findValuesAsText("answer")).containsExactly("Nuts", "Me", "yes");
  }

  @Test
  void answersSurviveATakenTimeButAreInNoUrlSealOrEvent() {
    Reply step = lastStep();
    doctor.booked("09:00");

    Reply refusal =
        step.submit(
                FORM, Map.of("slot", clinic.at("09:00").toString(), "question.allergies", "Latex"))
            .expectProblem(409, "slot-taken");
    Reply booking = refusal.submit(FORM, Map.of("slot", clinic.at("10:00").toString())).expect(201);

    String seal = refusal.asked("conversation").value().orElseThrow().split("\\.", -1)[1];
    assertThat(booking.json().path("answers").path("allergies").asText()).isEqualTo("Latex");
    assertThat(
            new String(Base64.getUrlDecoder().decode(seal), UTF_8)
                + refusal.json().path("_links")
                + booking.follow("history").json())
        .doesNotContain("Latex");
  }

  @Test
  void answersFollowAMergeAndGoWithAnErasure() {
    Reply kept = clinic.patient(Map.of("name", "Pat Kept"));
    String duplicate = clinic.patient();
    Reply booking =
        doctor
            .book(
                clinic.staff, "09:00", Map.of("patient", duplicate, "question.allergies", "Latex"))
            .expect(201);

    kept.submit("merge", Map.of("duplicate", duplicate)).expect(200);
    assertThat(booking.again().json().toString()).contains("Pat Kept", "Latex");
    kept.as(clinic.admin).submit("erase").expect(200);

    assertThat(booking.again().json().toString()).doesNotContain("Latex");
    assertThat(booking.again().forms()).doesNotContain("answer");
  }

  @Test
  void aTypeForStaffOnlyIsOfferedToNobodyElseByAnyWay() {
    clinic.changeVisitType(type -> type.put("staffOnly", true));
    String slots = Urls.fill(Paths.CLINIC_SLOTS, clinic.id);

    assertThat(
            mary.get(FixedPaths.START_BOOKING + "?doctor=" + doctor.id).asked("visitType").value())
        .contains(otherType);
    assertThat(mary.get(slots).json().toString()).doesNotContain(clinic.visitType);
    mary.get(slots + "?visitType=" + clinic.visitType).expect(400);
    doctor.book(mary, "09:00").expect(422);
    mary.post(Paths.WAITLIST, Map.of("doctor", doctor.id, "visitType", clinic.visitType))
        .expect(422);
    doctor.booked("09:00");
  }

  private Reply lastStep() {
    return mary.get(
            FixedPaths.START_BOOKING + "?doctor=" + doctor.id + "&visitType=" + clinic.visitType)
        .expect(200);
  }

  private void ask(ClinicQuestion... questions) {
    clinic.change(
        published ->
            Stream.of(questions)
                .map(ClinicQuestion::toJson)
                .forEach(published.putArray("questions")::add));
  }

  private static ClinicQuestion question(String key, QuestionKind kind, boolean expected) {
    return new ClinicQuestion(key, "About " + key + "?", kind, List.of(), expected, List.of());
  }
}
