package dev.frontdesk.booking.diary.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.Waitlist;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The doctor works on Mondays from 11 January 2027. The clinic's horizon is 90 days, and its clocks
 * change on 28 March.
 */
@QuarkusTest
class SeriesTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;

  @BeforeEach
  void allowSeries() {
    clinic = world.clinic().changeVisitType(type -> type.put("allowSeries", "ANYONE"));
    doctor = clinic.doctor("09:00", "12:00").worksWeekly("09:00", "12:00", 54);
    mary = world.account("Mary Doe");
  }

  @Test
  void staffBookAYearAtOneClockTimeAndPastTheHorizon() {
    Reply first = doctor.bookNew("09:00", Map.of("repeat", 52)).expect(201);

    List<String> starts = first.follow("series").each("start");
    assertThat(starts)
        .hasSize(52)
        .startsWith(first.text("start"))
        .contains("2027-03-22T09:00:00+01:00", "2027-03-29T09:00:00+02:00")
        .endsWith("2028-01-03T09:00:00+01:00");
    assertThat(starts).extracting(clinic::timeOf).containsOnly("09:00");
    clinic
        .staff
        .get(first.follow("series").document().embedded("item").get(51).self().href())
        .move(Map.of("slot", "2028-01-03T10:00"))
        .expect(200);
  }

  @Test
  void aClashBooksNoneAndNamesEachDate() {
    doctor.booked("2027-01-18T09:15");
    doctor.away("2027-02-01T00:00", "2027-02-02T00:00");

    Reply refused =
        doctor.book(mary, "09:00", Map.of("repeat", 5)).expectProblem(409, "series-clash");

    assertThat(refused.texts("clashes"))
        .containsExactly("2027-01-18T09:00:00+01:00", "2027-02-01T09:00:00+01:00");
    assertThat(refused.json().at("/dates/1/reason").asText()).contains("another visit");
    assertThat(mary.get(Paths.BOOKINGS).each("id")).isEmpty();
    Reply series =
        refused.submit("required-fields", Map.of("onClash", "skip")).expect(201).follow("series");
    assertThat(dates(series)).containsExactly("01-11", "01-25", "02-08");
    assertThat(series.texts("skipped")).isEqualTo(refused.texts("clashes"));
  }

  @Test
  void thePatientsOtherVisitIsAClash() {
    clinic
        .doctor("2027-01-25T09:00", "2027-01-25T10:00")
        .book(mary, "2027-01-25T09:00")
        .expect(201);

    assertThat(
            doctor
                .book(mary, "09:00", Map.of("repeat", 2, "everyWeeks", 2))
                .expectProblem(409, "series-clash")
                .texts("clashes"))
        .containsExactly("2027-01-25T09:00:00+01:00");
  }

  @Test
  void aTimeThatTheClocksSkipIsAClash() {
    doctor.works("2027-03-21T01:00", "2027-03-21T05:00", "2027-03-28T01:00", "2027-03-28T05:00");

    assertThat(
            doctor
                .bookNew("2027-03-21T02:30", Map.of("repeat", 2))
                .expectProblem(409, "series-clash")
                .json()
                .at("/dates/1/reason")
                .asText())
        .contains("clocks skip 02:30");
  }

  @Test
  void aPreviewBooksNothingAndItsFormBooksOnce() {
    doctor.booked("09:00");

    Reply preview = doctor.book(mary, "09:00", Map.of("repeat", 3, "preview", true)).expect(200);

    assertThat(preview.json().path("dates").findValuesAsText("free"))
        .containsExactly("false", "true", "true");
    assertThat(mary.get(Paths.BOOKINGS).each("id")).isEmpty();
    String first =
        preview.submit("required-fields", Map.of("onClash", "skip")).expect(201).text("id");
    assertThat(preview.submit("required-fields", Map.of("onClash", "skip")).expect(200).text("id"))
        .isEqualTo(first);
  }

  @Test
  void aPreviewOfASingleVisitIsRefusedAndBooksNothing() {
    Reply refused =
        doctor.book(mary, "09:00", Map.of("preview", true)).expectProblem(422, "invalid-fields");

    assertThat(refused.json().toString()).contains("Only a series has a preview");
    assertThat(mary.get(Paths.BOOKINGS).each("id")).isEmpty();
  }

  @Test
  void aRequestThatIsSentTwiceBooksOneSeries() {
    String first = doctor.book(mary, "09:00", Map.of("repeat", 10)).expect(201).text("id");

    assertThat(doctor.book(mary, "09:00", Map.of("repeat", 10)).expect(200).text("id"))
        .isEqualTo(first);
  }

  @Test
  void aPatientStaysWithinTheHorizonAndTheCap() {
    assertThat(
            doctor
                .book(mary, "09:00", Map.of("repeat", 3, "everyWeeks", 8))
                .expectProblem(409, "series-clash")
                .texts("clashes"))
        .containsExactly("2027-05-03T09:00:00+02:00");
    doctor.book(mary, "11:00").expect(201);

    assertThat(
            doctor
                .book(mary, "09:00", Map.of("repeat", 10))
                .expectProblem(409, "booking-limit-reached")
                .text("detail"))
        .contains("9 more");
    doctor.book(mary, "09:00", Map.of("repeat", 9)).expect(201);
  }

  @Test
  void whatCannotBeASeriesIsRefusedWithItsCause() {
    assertThat(
            doctor
                .bookNew("09:00", Map.of("repeat", 28, "everyWeeks", 2))
                .expectProblem(422, "invalid-fields")
                .text("detail"))
        .contains("must end by");
    doctor.bookNew("09:00", Map.of("repeat", 53)).expectProblem(422, "invalid-fields");
    doctor.bookNew("09:00", Map.of("repeat", 2, "hold", true)).expectProblem(422, "invalid-fields");
    clinic.changeVisitType(type -> type.put("allowSeries", "STAFF"));
    doctor.book(mary, "09:00", Map.of("repeat", 2)).expectProblem(403, "forbidden");
    assertThat(
            doctor
                .book(mary, "09:00", Map.of("slot", ""))
                .expect(200)
                .form("required-fields")
                .property("repeat"))
        .isEmpty();
    clinic.changeVisitType(type -> type.put("allowSeries", "NO"));
    doctor.bookNew("09:00", Map.of("repeat", 2)).expectProblem(422, "invalid-fields");
  }

  @Test
  void anyDoctorMeansOneWhoIsFreeOnEveryDate() {
    TestDoctor colleague = clinic.doctor("09:00", "12:00").worksWeekly("09:00", "12:00", 3);
    doctor.booked("2027-01-18T09:00");
    colleague.booked("2027-01-18T10:00");

    assertThat(doctorsOf(doctor.bookNew("09:00", Map.of("doctor", "any", "repeat", 3))))
        .containsOnly(colleague.id);
    assertThat(doctorsOf(doctor.bookNew("10:00", Map.of("doctor", "any", "repeat", 3))))
        .containsOnly(doctor.id);
  }

  @Test
  void aQueuedSeriesIsRefusedOrBookedAsADirectOneIs() {
    doctor.booked("2027-01-18T09:00");
    Map<String, Object> answers = doctor.answers("09:00");
    answers.put("repeat", 3);

    assertThat(queued(answers).expectProblem(409, "series-clash").texts("clashes"))
        .containsExactly("2027-01-18T09:00:00+01:00");
    answers.put("onClash", "skip");
    assertThat(dates(queued(answers).follow("series"))).containsExactly("01-11", "01-25");
  }

  @Test
  void theDeprecatedFormBooksASeriesToo() {
    Reply first =
        mary.post(
                FixedPaths.BOOKING,
                Map.of(
                    "username",
                    "me",
                    "intendedDoctor",
                    doctor.id,
                    "dateTime",
                    "2027-01-11T09:00",
                    "repeat",
                    3))
            .expect(201);

    assertThat(dates(first.follow("booking").follow("series"))).hasSize(3);
  }

  @Test
  void thisAndTheLaterVisitsAreCancelled() {
    Reply series = doctor.book(mary, "09:00", Map.of("repeat", 4)).follow("series");

    assertThat(series.submit("cancel", Map.of("from", "2027-01-25")).expect(200).each("status"))
        .containsExactly("booked", "booked", "cancelled", "cancelled");
    assertThat(series.submit("cancel", Map.of("from", "2027-01-25")).expect(200).each("status"))
        .as("a repeat, with the old version")
        .containsExactly("booked", "booked", "cancelled", "cancelled");
    series
        .again()
        .submit("cancel", Map.of("from", "2027-02-02"))
        .expectProblem(422, "invalid-fields");
    assertThat(
            series
                .again()
                .submit("cancel", Map.of("from", "third"))
                .expectProblem(422, "invalid-fields")
                .text("detail"))
        .contains("the id of a visit");
    assertThat(
            series
                .again()
                .submit("cancel", Map.of("from", series.each("id").get(1)))
                .each("status"))
        .containsExactly("booked", "cancelled", "cancelled", "cancelled");
  }

  @Test
  void aVisitPastItsCutOffStopsTheWholeChange() {
    clinic.set("cancelCutoffMinutes", 120);
    Reply series = doctor.book(mary, "09:00", Map.of("repeat", 3)).follow("series");

    series.submit("cancel", Map.of("from", "2027-01-11")).expectProblem(409, "not-available");

    assertThat(series.submit("cancel").each("status"))
        .containsExactly("booked", "cancelled", "cancelled");
  }

  @Test
  void theLaterVisitsMoveIntoEachOthersTimesBeforeTheWaitlistGetsAny() {
    Reply series = doctor.book(mary, "09:00", Map.of("repeat", 4)).follow("series");
    Reply waiting = Waitlist.join(doctor);

    Reply moved =
        series.submit("move", Map.of("from", "2027-01-18", "slot", "2027-01-25T09:00")).expect(200);

    assertThat(dates(moved)).containsExactly("01-11", "01-25", "02-01", "02-08");
    assertThat(moved.each("id")).isEqualTo(series.each("id"));
    assertThat(waiting.again().follow("offer").text("start")).startsWith("2027-01-18");
    series.submit("move", Map.of("from", "2027-01-18", "slot", "2027-01-25T09:00")).expect(412);
  }

  @Test
  void aMoveThatClashesMovesNone() {
    Reply series = doctor.book(mary, "09:00", Map.of("repeat", 3)).follow("series");
    doctor.booked("2027-01-25T10:00");

    assertThat(
            series
                .submit("move", Map.of("slot", "2027-01-11T10:00"))
                .expectProblem(409, "series-clash")
                .texts("clashes"))
        .containsExactly("2027-01-25T10:00:00+01:00");

    assertThat(series.again().each("start")).isEqualTo(series.each("start"));
  }

  @Test
  void staffApproveAWholeSeriesAndNobodyElseSeesIt() {
    clinic.changeVisitType(type -> type.put("needsApproval", true));
    Reply series = doctor.book(mary, "09:00", Map.of("repeat", 2)).follow("series");
    assertThat(series.forms()).doesNotContain("approve");

    assertThat(series.as(clinic.staff).submit("approve").expect(200).each("status"))
        .containsExactly("booked", "booked");
    world.account("Sam Stranger").get(series.url()).expect(404);
  }

  @Test
  void aMergeHandsTheSeriesOver() {
    Reply first = doctor.bookNew("09:00", Map.of("repeat", 2)).expect(201);

    clinic
        .patient(Map.of("name", "Kim Kept"))
        .submit("merge", Map.of("duplicate", first.follow("patient").text("id")))
        .expect(200);

    assertThat(first.follow("series").each("patientName")).containsExactly("Kim Kept", "Kim Kept");
  }

  @Test
  void aRequestForMoreThanStandsIsNoRepeat() {
    Reply series = doctor.book(mary, "09:00", Map.of("repeat", 3)).follow("series");

    assertThat(
            doctor
                .book(mary, "09:00", Map.of("repeat", 5))
                .expectProblem(409, "series-clash")
                .texts("clashes"))
        .hasSize(3);
    series.submit("cancel", Map.of("from", "2027-01-18")).expect(200);
    doctor.book(mary, "09:00", Map.of("repeat", 3)).expectProblem(409, "series-clash");
    assertThat(
            dates(
                doctor
                    .book(mary, "09:00", Map.of("repeat", 3, "onClash", "skip"))
                    .expect(201)
                    .follow("series")))
        .containsExactly("01-18", "01-25");
  }

  @Test
  void aMoveKeepsEachVisitsDoctorAndThePresentOrder() {
    TestDoctor locum =
        clinic
            .doctor("2027-02-03T09:00", "2027-02-03T12:00")
            .works("2027-02-03T09:00", "2027-02-03T12:00", "2027-02-08T09:00", "2027-02-08T12:00");
    Reply series = doctor.book(mary, "09:00", Map.of("repeat", 4)).follow("series");
    List<String> ids = series.each("id");
    Reply second = mary.get(series.document().embedded("item").get(1).self().href());
    second.move(Map.of("doctor", locum.id, "slot", "2027-02-03T09:00")).expect(200);

    Reply moved =
        series
            .again()
            .submit("move", Map.of("from", ids.get(2), "slot", "2027-01-25T11:00"))
            .expect(200);

    assertThat(dates(moved)).containsExactly("01-11", "01-25", "02-01", "02-08");
    assertThat(moved.each("id")).containsExactly(ids.get(0), ids.get(2), ids.get(3), ids.get(1));
    assertThat(second.again().follow("history").each("doctorId")).endsWith(locum.id, locum.id);
  }

  private Reply queued(Map<String, Object> answers) {
    Reply request =
        mary.send("POST", FixedPaths.START_BOOKING, answers, Map.of("Prefer", "respond-async"))
            .expect(202);
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> request.submit("required-fields"), reply -> reply.status() != 202);
  }

  private static List<String> dates(Reply series) {
    return series.each("start").stream().map(start -> start.substring(5, 10)).toList();
  }

  private static List<String> doctorsOf(Reply first) {
    return first.expect(201).follow("series").each("id").stream()
        .map(
            id ->
                first
                    .user()
                    .get(Urls.fill(Paths.BOOKING, UUID.fromString(id)))
                    .follow("history")
                    .each("doctorId")
                    .get(0))
        .toList();
  }
}
