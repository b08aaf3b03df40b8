package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LifeCycleTest {
  private static final Map<String, Object> HOLD = Map.of("hold", true);

  @Inject World world;
  @Inject HoldSweeper sweeper;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
    mary = world.account("Mary Doe");
  }

  @Test
  void aHoldStopsBlockingAtItsExpiryWithNoSweeper() {
    Reply hold = doctor.book(mary, "11:00", HOLD).expect(201);
    User ben = world.account("Ben Bloggs");

    clinic.now("08:09:59");
    doctor.book(ben, "11:00").expectProblem(409, "slot-taken");
    clinic.now("08:10");
    assertThat(hold.again().text("status")).isEqualTo("expired");
    assertThat(mary.get(Paths.BOOKINGS + "?status=expired").each("id"))
        .containsExactly(hold.text("id"));
    assertThat(mary.get(Paths.BOOKINGS + "?status=held").each("id")).isEmpty();
    doctor.book(ben, "11:00").expect(201);
    clinic.now("08:11");
    hold.submit("confirm").expect(412);
    assertThat(
            mary.post(hold.form("confirm").target(), Map.of())
                .expectProblem(409, "not-available")
                .text("detail"))
        .contains("expired");
  }

  @Test
  void aLapsedHoldNoLongerBlocksItsPatientEither() {
    doctor.book(mary, "11:00", HOLD).expect(201);

    clinic.now("08:10");

    clinic.doctor("09:00", "17:00").book(mary, "11:00").expect(201);
  }

  @Test
  void theSweeperWritesDownAnExpiryOnce() {
    Reply hold = doctor.book(mary, "11:00", HOLD).expect(201);

    clinic.now("08:10");
    sweeper.sweep();
    world.settle(clinic);
    sweeper.sweep();
    world.settle(clinic);

    assertThat(hold.follow("history").each("eventType"))
        .containsExactly("booking.held", "booking.expired");
  }

  @Test
  void aConfirmedHoldLasts() {
    Reply booking = doctor.book(mary, "11:00", HOLD).submit("confirm").expect(200);

    clinic.now("10:00");

    assertThat(booking.again().text("status")).isEqualTo("booked");
    assertThat(booking.text("expiresAt")).isNull();
    assertThat(doctor.free()).doesNotContain("11:00");
  }

  @Test
  void cancellingTwiceIsOneEventAndFreesTheTime() {
    Reply booking = doctor.book(mary, "15:00").expect(201);

    booking.submit("cancel").expect(200);
    booking.submit("cancel").expect(200);

    assertThat(booking.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.cancelled");
    assertThat(doctor.free()).contains("15:00");
    doctor.book(mary, "15:00").expect(201);
  }

  @Test
  void aRequestKeepsItsTimeUntilStaffDecide() {
    Map<String, Object> surgery =
        Map.of(
            "visitType",
            clinic.addVisitType("Surgery", 30, type -> type.put("needsApproval", true)));
    Reply approved = doctor.book(mary, "10:00", surgery).expect(201);
    Reply declined = doctor.book(mary, "11:00", surgery).expect(201);

    assertThat(approved.text("status")).isEqualTo("requested");
    assertThat(approved.forms()).containsExactly("cancel", "update");
    mary.post(approved.as(clinic.staff).form("approve").target(), Map.of())
        .expectProblem(403, "forbidden");
    assertThat(doctor.free()).doesNotContain("10:00", "11:00");

    assertThat(approved.as(clinic.staff).submit("approve").text("status")).isEqualTo("booked");
    assertThat(declined.as(clinic.staff).submit("decline").text("status")).isEqualTo("declined");
    assertThat(doctor.free()).doesNotContain("10:00").contains("11:00");
  }

  @Test
  void aHoldIsNoWayAroundApproval() {
    String surgery = clinic.addVisitType("Surgery", 30, type -> type.put("needsApproval", true));

    assertThat(
            doctor
                .book(mary, "10:00", Map.of("visitType", surgery, "hold", true))
                .submit("confirm")
                .text("status"))
        .isEqualTo("requested");
  }

  @Test
  void eachStatusOffersStaffItsOwnFormsAndHistoryTellsWhoDidWhat() {
    Reply visit = doctor.book(mary, "10:00").as(clinic.staff);
    assertThat(visit.forms())
        .containsExactlyInAnyOrder(
            "cancel", "check-in", "update", "wait-for-earlier", "confirm-attendance");
    visit = visit.submit("check-in");
    assertThat(visit.forms()).containsExactlyInAnyOrder("complete", "undo-check-in", "update");
    visit.submit("undo-check-in").expect(200);
    clinic.now("10:00");
    visit = visit.again().submit("mark-no-show");
    assertThat(visit.forms()).containsExactly("check-in", "undo-no-show", "update");
    visit = visit.submit("check-in").submit("complete");
    assertThat(visit.forms()).containsExactly("undo-complete", "update");
    assertThat(doctor.free()).doesNotContain("10:00");

    Reply history = visit.follow("history");
    assertThat(history.each("eventType"))
        .containsExactly(
            "booking.booked",
            "booking.arrived",
            "booking.check-in-undone",
            "booking.no-show",
            "booking.arrived",
            "booking.completed");
    assertThat(history.each("actor")).startsWith("Mary Doe", "Rita Reception");
    assertThat(history.each("occurredAt"))
        .startsWith("2027-01-11T08:00:00+01:00")
        .endsWith("2027-01-11T10:00:00+01:00");
  }

  @Test
  void aCutOffCountsElapsedMinutesAndBindsOnlyPatients() {
    TestClinic berlin =
        world.clinic("Europe/Berlin", "2027-10-30").set("cancelCutoffMinutes", 1440);
    Reply booking =
        berlin
            .doctor("2027-10-31T09:00", "2027-10-31T12:00")
            .book(mary, "2027-10-31T10:00")
            .expect(201);

    berlin.now("11:00");
    assertThat(booking.again().forms()).contains("cancel");
    berlin.now("11:00:01");
    Document late = booking.again().document();
    assertThat(late.unavailable().get("cancel").reason()).contains("Sat 30 Oct 2027, 11:00");
    assertThat(late.link("reschedule")).as("moving has a cut-off of its own").isPresent();
    booking.submit("cancel").expectProblem(409, "not-available");
    booking.as(berlin.staff).submit("cancel").expect(200);
  }
}
