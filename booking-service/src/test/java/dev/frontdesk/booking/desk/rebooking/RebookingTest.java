package dev.frontdesk.booking.desk.rebooking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RebookingTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor sick;
  TestDoctor colleague;
  Reply first;
  Reply second;

  @BeforeEach
  void strandTwoVisits() {
    clinic = world.clinic();
    sick = clinic.doctor("09:00", "12:00");
    colleague = clinic.doctor("09:00", "12:00");
    first =
        sick.book(
            clinic.staff,
            "09:00",
            Map.of(
                "patient",
                clinic.patient(Map.of("name", "Fay First", "phone", "07700 900123")).text("id")));
    second = sick.booked("09:30");
    sick.away("00:00", "23:00");
  }

  @Test
  void theSameTimeWithAColleagueIsKeptBeforeAnyoneTakesItAsTheNearest() {
    colleague.booked("09:00");

    Reply plan = plan();

    assertThat(starts(plan)).containsExactly("10:00", "09:30");
    assertThat(plan.json().at("/moves/0/phone").asText()).isEqualTo("07700 900123");
    assertThat(outcomes(plan.submit("apply"))).containsExactly("moved", "moved");
    assertThat(colleague.free()).startsWith("10:30");
    assertThat(first.again().text("needsAttention")).isEqualTo("false");
  }

  @Test
  void theSameTimeIsKeptWithinTheNoticeAndOffTheColleaguesGrid() {
    clinic.set("minNoticeMinutes", 600);
    colleague.grid(60);

    assertThat(starts(plan())).containsExactly("09:00", "09:30");
    assertThat(outcomes(plan().submit("apply"))).containsExactly("moved", "moved");
  }

  @Test
  void aColleagueWhoDoesNotOfferTheTypeGetsNothing() {
    String other = clinic.addVisitType("Other", 30, type -> {});
    colleague.change(doctor -> doctor.putArray("visitTypes").add(other));

    assertThat(plan().json().path("unplaced").findValuesAsText("booking"))
        .containsExactly(first.text("id"), second.text("id"));
    assertThat(outcomes(apply(move(first, "09:00")))).containsExactly("failed");
  }

  @Test
  void theNearestTimeIsOneAtWhichThePatientIsFree() {
    colleague.works("10:00", "11:30");
    clinic
        .doctor("10:00", "10:30")
        .book(clinic.staff, "10:00", Map.of("patient", first.follow("patient").text("id")))
        .expect(201);

    assertThat(starts(plan())).containsExactly("10:30", "10:00");
  }

  @Test
  void aTimeThatWasTakenMeanwhileIsReportedAndTheOthersGoAhead() {
    Reply plan = plan();
    colleague.booked("09:00");

    Reply applied = plan.submit("apply");

    assertThat(outcomes(applied)).containsExactly("failed", "moved");
    assertThat(applied.json().at("/results/0/detail").asText()).contains("has another visit");
    assertThat(starts(applied)).containsExactly("10:00");
  }

  @Test
  void applyingTwiceOrAtOnceMovesNobodyTwice() throws Exception {
    Reply plan = plan();

    List<Reply> answers =
        AtOnce.run(List.of(() -> plan.submit("apply"), () -> plan.submit("apply")));
    first
        .again()
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", "2027-01-11T11:00"))
        .expect(200);

    assertThat(answers.stream().flatMap(answer -> outcomes(answer).stream()))
        .containsExactlyInAnyOrder("moved", "moved", "unchanged", "unchanged");
    assertThat(outcomes(plan.submit("apply"))).containsExactly("unchanged", "unchanged");
    assertThat(clinic.timeOf(first.again().text("start"))).isEqualTo("11:00");
    assertThat(second.follow("history").each("eventType")).containsOnlyOnce("booking.rescheduled");
  }

  @Test
  void staffMayGiveOtherMovesButNoneOutsideTheHoursOrInThePast() {
    colleague.works("07:00", "12:00");

    assertThat(outcomes(apply())).isEmpty();
    assertThat(outcomes(apply(move(first, "07:00"), move(second, "13:00"))))
        .containsExactly("failed", "failed");
    assertThat(outcomes(apply(move(second, "11:00")))).containsExactly("moved");
    assertThat(plan().json().path("moves")).hasSize(1);
  }

  @Test
  void aListWithAFaultIsRefusedWhole() {
    TestClinic other = world.clinic();
    Reply foreign = other.doctor("09:00", "12:00").booked("09:00");

    apply(move(first, "09:00"), move(foreign, "10:00")).expectProblem(422, "invalid-fields");
    apply(move(first, "09:00"), move(first, "10:00")).expectProblem(422, "invalid-fields");
    apply(move(first, "09:00"), Map.of("booking", second.text("id")))
        .expectProblem(422, "invalid-fields");
    plan().submit("apply", Map.of("moves", "[{")).expectProblem(422, "invalid-fields");

    assertThat(plan().json().path("moves")).hasSize(2);
  }

  @Test
  void cancellingAllCancelsOnlyWhatWasShown() {
    Reply unseen = colleague.booked("11:00");
    Reply plan = clinic.staff.get(Urls.fill(Paths.CLINIC_REBOOKING_PLAN, clinic.id));
    colleague.away("11:00", "12:00");

    assertThat(outcomes(plan.submit("cancel-all", Map.of("cancelReason", "The doctor is ill"))))
        .containsExactly("cancelled", "cancelled");
    assertThat(first.again().text("cancelReason")).isEqualTo("The doctor is ill");
    assertThat(unseen.again().text("status")).isEqualTo("booked");
  }

  private Reply plan() {
    return clinic.staff.get(Urls.fill(Paths.REBOOKING_PLAN, UUID.fromString(sick.id))).expect(200);
  }

  private Reply apply(Map<?, ?>... moves) {
    return plan().submit("apply", Map.of("moves", List.of(moves)));
  }

  private Map<String, String> move(Reply visit, String time) {
    return Map.of(
        "booking", visit.text("id"), "doctor", colleague.id, "start", clinic.at(time).toString());
  }

  private List<String> starts(Reply plan) {
    return plan.json()
        .path("moves")
        .valueStream()
        .map(move -> clinic.timeOf(move.path("start").asText()))
        .toList();
  }

  private static List<String> outcomes(Reply answer) {
    return answer.expect(200).json().path("results").findValuesAsText("outcome");
  }
}
