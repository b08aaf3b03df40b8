package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moves that wait for approval, and offers of an earlier time. */
@QuarkusTest
class ReplacementTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;
  Reply visit;

  @BeforeEach
  void bookTenOClock() {
    clinic = world.clinic().set("maxBookingsPerAccount", 1);
    doctor = clinic.doctor("09:00", "12:00");
    mary = world.account("Mary Doe");
    visit = doctor.book(mary, "10:00").expect(201);
  }

  @Test
  void aRequestCanBeMovedAndStaysOne() {
    clinic.changeVisitType(type -> type.put("needsApproval", true));
    Reply request = doctor.book(world.account("Sam Doe"), "09:00").as(clinic.staff);

    Reply moved = move(request, "11:00").expect(200);

    assertThat(moved.text("status") + " " + start(moved)).isEqualTo("requested 11:00");
  }

  @Test
  void bothTimesAreKeptUntilTheMoveIsApproved() {
    Reply request = requestMove("10:15");

    assertThat(request.text("status")).isEqualTo("requested");
    assertThat(start(request.follow("replaces"))).isEqualTo("10:00");
    assertThat(doctor.free())
        .containsExactly("09:00", "09:15", "09:30", "10:45", "11:00", "11:15", "11:30");

    Reply form = request.as(clinic.staff);
    Reply approved = form.submit("approve").expect(200);

    assertThat(approved.url()).isEqualTo(visit.url());
    assertThat(form.submit("approve").expect(200).url()).isEqualTo(visit.url());
    assertThat(liveVisits()).containsExactly("booked 10:15");
    assertThat(doctor.free()).contains("09:45").doesNotContain("10:00", "10:30");
  }

  @Test
  void aDeclinedMoveLeavesTheVisitAsItWas() {
    requestMove("11:00").as(clinic.staff).submit("decline").expect(200);

    assertThat(liveVisits()).containsExactly("booked 10:00");
    assertThat(doctor.free()).contains("11:00");
  }

  @Test
  void aSecondRequestTakesThePlaceOfTheFirstAndARepeatMakesNone() {
    requestMove("11:00");
    Reply form = visit.again().follow("reschedule");
    Map<String, String> later = Map.of("slot", "2027-01-11T11:15");

    Reply second = form.submit("required-fields", later).expect(201);

    assertThat(form.submit("required-fields", later).expect(200).url()).isEqualTo(second.url());
    assertThat(visit.again().follow("replacement").url()).isEqualTo(second.url());
    assertThat(liveVisits()).containsExactly("booked 10:00", "requested 11:15");
  }

  @Test
  void theSameTimeWithAColleagueCanBeAskedFor() {
    TestDoctor colleague = clinic.doctor("10:00", "10:30");
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));

    visit
        .again()
        .follow("reschedule")
        .submit("required-fields", Map.of("doctor", colleague.id, "slot", "2027-01-11T10:00"))
        .expect(201)
        .as(clinic.staff)
        .submit("approve")
        .expect(200);

    assertThat(colleague.free()).isEmpty();
    assertThat(doctor.free()).contains("10:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cancel", "check-in", "move", "resize", "zone"})
  void aChangeToTheVisitEndsItsRequest(String change) {
    Reply request = requestMove("10:15");
    Reply atTheDesk = visit.as(clinic.staff);

    switch (change) {
      case "move" -> move(atTheDesk, "10:15").expect(200);
      case "resize" -> atTheDesk.submit("update", Map.of("minutes", 45)).expect(200);
      case "zone" -> clinic.moveTo("Europe/London");
      default -> atTheDesk.submit(change).expect(200);
    }

    assertThat(request.again().text("status")).isIn("cancelled", "declined");
    assertThat(doctor.free()).contains("10:45");
  }

  @Test
  void approvingAndCancellingAtOnceLeaveOneVisitOrNone() throws Exception {
    Reply request = requestMove("10:15").as(clinic.staff);

    List<Reply> answers =
        AtOnce.run(
            List.of(
                () -> request.submit("approve"),
                () -> mary.post(visit.url() + "/cancel", Map.of())));

    assertThat(answers.get(0).status()).isIn(200, 409, 412);
    assertThat(answers.get(1).status()).isEqualTo(200);
    assertThat(liveVisits()).isEmpty();
    assertThat(doctor.free()).contains("10:00", "10:15");
  }

  @Test
  void aRecordWithAnOpenRequestCanBeMerged() {
    Reply request = requestMove("10:15").as(clinic.staff);

    clinic
        .patient(Map.of("name", "Mary Kept"))
        .submit("merge", Map.of("duplicate", request.follow("patient").text("id")))
        .expect(200);

    assertThat(request.again().submit("approve").text("patientName")).isEqualTo("Mary Kept");
  }

  @Test
  void aPatientAtTheCapWaitsForAnEarlierTimeAndEndsWithOneVisit() {
    Reply other = doctor.booked("09:00");
    Reply entry = visit.submit("wait-for-earlier").expect(201);
    assertThat(visit.submit("wait-for-earlier").expect(200).url()).isEqualTo(entry.url());
    doctor.booked("11:00").submit("cancel");
    assertThat(entry.again().text("status")).isEqualTo("waiting");

    other.submit("cancel");
    Reply moved = entry.again().follow("offer").submit("confirm").expect(200);

    assertThat(moved.url()).isEqualTo(visit.url());
    assertThat(liveVisits()).containsExactly("booked 09:00");
    assertThat(entry.again().text("status")).isEqualTo("booked");
  }

  @Test
  void anEarlierTimeMayOverlapTheVisitAndHasItsLength() {
    doctor.booked("09:00").submit("update", Map.of("minutes", 45)).expect(200);
    String brief = clinic.addVisitType("Brief", 15, type -> {});
    Reply between =
        doctor
            .book(clinic.staff, "09:45", Map.of("patient", clinic.patient(), "visitType", brief))
            .expect(201);
    Reply entry =
        visit
            .as(clinic.staff)
            .submit("update", Map.of("minutes", 40))
            .as(mary)
            .submit("wait-for-earlier")
            .expect(201);

    between.submit("cancel");
    doctor.grid(15);
    Reply offer = entry.again().follow("offer");

    assertThat(start(offer) + " " + clinic.timeOf(offer.text("end"))).isEqualTo("09:45 10:25");
    assertThat(start(offer.submit("confirm").expect(200))).isEqualTo("09:45");
  }

  @Test
  void anOfferThatLapsesLeavesTheVisitAndTheEntryEndsWithTheVisit() {
    Reply other = doctor.booked("09:00");
    Reply entry = visit.submit("wait-for-earlier");
    other.submit("cancel");
    clinic.now("08:31");

    assertThat(doctor.free()).contains("09:00");
    assertThat(liveVisits()).containsExactly("booked 10:00");
    assertThat(entry.again().text("status")).isEqualTo("waiting");
    visit.again().submit("cancel").expect(200);
    assertThat(entry.again().text("status")).isEqualTo("left");
  }

  @Test
  void anEntryFollowsItsVisitAndIsNeverOfferedALaterTime() {
    Reply other = doctor.booked("09:30");
    Reply entry = visit.submit("wait-for-earlier");
    move(visit.again(), "09:00").expect(200);

    other.submit("cancel");

    assertThat(entry.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void anEarlierTimeNeedsApprovalWhereAMoveDoes() {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));
    Reply other = doctor.booked("09:00");
    Reply entry = visit.again().submit("wait-for-earlier");
    other.submit("cancel");

    Reply request = entry.again().follow("offer").submit("confirm").expect(200);

    assertThat(liveVisits()).containsExactly("requested 09:00", "booked 10:00");
    request.as(clinic.staff).submit("approve").expect(200);
    assertThat(liveVisits()).containsExactly("booked 09:00");
  }

  @Test
  void timeThatWasAlwaysFreeIsNotOffered() {
    clinic.changeVisitType(type -> type.put("bufferAfterMinutes", 15));
    Reply late = move(visit.again(), "11:30").expect(200).as(clinic.staff);
    Reply other = doctor.booked("10:00");
    Reply entry = late.submit("wait-for-earlier");

    late.submit("update", Map.of("minutes", 15)).expect(200);
    assertThat(entry.again().text("status")).isEqualTo("waiting");

    other.submit("cancel");
    entry.again().follow("offer").submit("cancel").expect(200);
    assertThat(entry.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void aPatientWhoWithdrawsTheRequestForAnEarlierTimeWaitsAgain() {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));
    Reply other = doctor.booked("09:00");
    Reply entry = visit.again().submit("wait-for-earlier");
    other.submit("cancel");

    entry.again().follow("offer").submit("confirm").submit("cancel").expect(200);

    assertThat(entry.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void aRequestCanBeMovedButNotOntoItsVisit() {
    Reply request = move(requestMove("11:00"), "10:15").expect(200);

    move(request, "10:00").expectProblem(422, "slot-not-bookable");

    assertThat(liveVisits()).containsExactly("booked 10:00", "requested 10:15");
  }

  private Reply requestMove(String time) {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));
    return move(visit.again(), time).expect(201);
  }

  private Reply move(Reply booking, String time) {
    return booking
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", clinic.at(time).toString()));
  }

  private String start(Reply booking) {
    return clinic.timeOf(booking.text("start"));
  }

  private List<String> liveVisits() {
    return mary
        .get(Paths.BOOKINGS + "?status=held,requested,booked")
        .document()
        .embedded(Document.ITEM)
        .stream()
        .map(
            each ->
                each.text("status").orElseThrow()
                    + " "
                    + clinic.timeOf(each.text("start").orElseThrow()))
        .toList();
  }
}
