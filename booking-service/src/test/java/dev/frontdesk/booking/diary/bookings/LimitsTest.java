package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.Waitlist;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.schedule.copy.ReleaseWorker;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LimitsTest {
  @Inject World world;
  @Inject ReleaseWorker releases;
  TestClinic clinic;
  TestDoctor doctor;
  String other;
  User mary;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    other = clinic.addVisitType("Other", 30, type -> {});
    doctor = clinic.doctor("09:00", "11:00").grid(30);
    mary = world.account("Mary Doe");
  }

  @Test
  void aDoctorsLimitCountsEveryTypeAndOnlyOverridePassesIt() {
    doctor.change(rules -> rules.put("maxPerDay", 2));
    Reply visit = doctor.booked("09:00");
    doctor.bookNew("09:30", Map.of("visitType", other)).expect(201);

    assertThat(doctor.free()).isEmpty();
    doctor.bookNew("10:00", Map.of()).expectProblem(409, "slot-taken");
    doctor.bookNew("10:00", Map.of("override", true)).expect(201);
    visit.move(Map.of("slot", "2027-01-11T10:30")).expect(200);
  }

  @Test
  void aTypesLimitIsForEachDoctorAndAlsoHoldsAgainstAChangeOfType() {
    clinic.changeVisitType(type -> type.put("maxPerDay", 1));
    doctor.booked("09:00");

    assertThat(doctor.free()).isEmpty();
    assertThat(clinic.doctor("09:00", "09:30").free()).containsExactly("09:00");
    Reply visit = doctor.bookNew("10:00", Map.of("visitType", other)).expect(201);
    visit.submit("update", Map.of("visitType", clinic.visitType)).expectProblem(409, "slot-taken");
    visit.submit("update", Map.of("visitType", clinic.visitType, "override", true)).expect(200);
  }

  @Test
  void theDayIsTheClinicsAndNotThatOfUtc() {
    doctor.works("23:00", "2027-01-12T01:30").change(rules -> rules.put("maxPerDay", 1));

    doctor.booked("2027-01-12T00:00");

    assertThat(doctor.free()).containsExactly("23:00", "23:30");
  }

  @Test
  void aGroupCountsOnceAndCanStillBeJoinedOnAFullDay() {
    clinic.changeVisitType(type -> type.put("capacity", 5));
    doctor.change(rules -> rules.put("maxPerDay", 2));
    doctor.booked("09:00");
    doctor.booked("09:00");
    doctor.booked("10:00");

    assertThat(doctor.free()).containsExactly("09:00", "10:00");
  }

  @Test
  void aCancellationOrAHigherLimitOpensTheWholeDayToTheWaitlist() {
    doctor.change(rules -> rules.put("maxPerDay", 1));
    Reply visit = doctor.booked("10:30");
    Reply ben = Waitlist.join(doctor);
    Reply cara = Waitlist.join(doctor);

    visit.submit("cancel").expect(200);

    assertThat(clinic.timeOf(ben.again().follow("offer").text("start"))).isEqualTo("09:00");
    assertThat(cara.again().text("status")).isEqualTo("waiting");
    doctor.change(rules -> rules.put("maxPerDay", 2));
    assertThat(cara.again().text("status")).isEqualTo("offered");
  }

  @Test
  void aShiftTakesOnlyItsTypesAndStrandsTheOthers() {
    Reply visit = doctor.booked("10:30");

    doctor.shift("09:00", "10:00", null).shift("10:00", "11:00", null, other);

    assertThat(visit.again().text("needsAttention")).isEqualTo("true");
    assertThat(doctor.free()).containsExactly("09:00", "09:30");
    assertThat(doctor.free(other)).containsExactly("09:00", "09:30", "10:00");
    assertThat(
            doctor
                .bookNew("10:00", Map.of())
                .expectProblem(422, "slot-not-bookable")
                .text("detail"))
        .contains("other kinds");
    assertThat(doctor.bookNew("10:00", Map.of("override", true)).expect(201).text("needsAttention"))
        .isEqualTo("false");
  }

  @Test
  void keptBackTimesAreForStaffUntilTheyAreNear() {
    doctor.shift("09:00", "11:00", 1);

    assertThat(doctor.freeFor(mary, clinic.visitType)).containsExactly("09:00");
    doctor.book(mary, "09:30").expectProblem(422, "slot-not-bookable");
    assertThat(doctor.free()).hasSize(4);
    doctor.booked("10:30").submit("cancel").expect(200);
    releaseAt("08:29:59");
    assertThat(doctor.freeFor(mary, clinic.visitType)).containsExactly("09:00");
    releaseAt("08:30");
    doctor.book(mary, "09:30").expect(201);
  }

  @Test
  void aReleasedTimeGoesToTheWaitlistFirst() {
    doctor.shift("09:00", "11:00", 1).booked("09:00");
    Reply waiting = Waitlist.join(doctor);
    doctor.booked("10:00").submit("cancel").expect(200);
    assertThat(waiting.again().text("status")).isEqualTo("waiting");

    clinic.now("08:30");
    doctor.book(mary, "09:30").expectProblem(422, "slot-not-bookable");
    releaseAt("08:30");

    assertThat(clinic.timeOf(waiting.again().follow("offer").text("start"))).isEqualTo("09:30");
  }

  @Test
  void onlyStaffChooseALengthAndAHoldKeepsIt() {
    doctor.book(mary, "09:00", Map.of("minutes", 60)).expectProblem(403, "forbidden");
    Reply hold = doctor.bookNew("09:00", Map.of("minutes", 60, "hold", true)).expect(201);

    clinic.changeVisitType(type -> type.put("minutes", 20));

    assertThat(clinic.timeOf(hold.again().text("end"))).isEqualTo("10:00");
  }

  @Test
  void aChangeToATypeThatTheShiftDoesNotTakeSaysSo() {
    doctor.shift("09:00", "11:00", null, clinic.visitType);

    assertThat(
            doctor
                .booked("09:00")
                .submit("update", Map.of("visitType", other))
                .expectProblem(422, "slot-not-bookable")
                .text("detail"))
        .contains("other kinds");
  }

  @Test
  void theDiaryHasFreeStartsInAShiftForAnotherType() {
    doctor.shift("09:00", "10:00", null, clinic.visitType).shift("10:00", "11:00", null, other);

    assertThat(
            clinic
                .staff
                .get(Urls.fill(Paths.DIARY, clinic.id))
                .json()
                .at("/doctors/0/free")
                .valueStream())
        .map(start -> clinic.timeOf(start.asText()))
        .containsExactly("09:00", "09:30", "10:00", "10:30");
  }

  private void releaseAt(String time) {
    clinic.now(time);
    releases.releaseDue();
    world.settle(clinic);
  }
}
