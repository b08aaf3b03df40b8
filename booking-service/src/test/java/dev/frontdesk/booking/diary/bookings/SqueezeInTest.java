package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.Waitlist;
import dev.frontdesk.booking.harness.World;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SqueezeInTest {
  private static final Map<String, Object> SQUEEZE = Map.of("squeezeIn", true);

  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  Reply under;

  @BeforeEach
  void takeNineOClock() {
    clinic = world.clinic().change(rules -> rules.put("allowSqueezeIn", true));
    doctor = clinic.doctor("09:00", "10:00");
    under = doctor.booked("09:00");
  }

  @Test
  void itIsMarkedAndKeepsItsTimeAfterTheVisitUnderItHasGone() {
    Reply waiting = Waitlist.join(doctor.works("09:00", "09:45"));
    Reply urgent = doctor.bookNew("09:15", SQUEEZE).expect(201);

    under.submit("cancel").expect(200);

    assertThat(urgent.text("squeezedIn")).isEqualTo("true");
    assertThat(urgent.follow("history").each("squeezedIn")).containsExactly("true");
    assertThat(doctor.free()).isEmpty();
    assertThat(waiting.again().text("status")).isEqualTo("waiting");
    doctor.bookNew("09:00", Map.of("override", true)).expectProblem(409, "slot-taken");
    urgent.submit("cancel").expect(200);
    assertThat(waiting.again().text("status")).isEqualTo("offered");
  }

  @Test
  void onlyStaffCanAndOnlyWhereTheClinicAllowsIt() {
    doctor.bookNew("09:00", Map.of("override", true)).expectProblem(409, "slot-taken");
    doctor.book(world.account("Mary Doe"), "09:00", SQUEEZE).expectProblem(403, "forbidden");
    clinic.change(rules -> rules.put("allowSqueezeIn", false));

    assertThat(doctor.bookNew("09:00", SQUEEZE).expectProblem(403, "forbidden").text("detail"))
        .contains("does not allow");
  }

  @Test
  void itStillNeedsItsPatientARoomAndTheHours() {
    doctor
        .book(
            clinic.staff,
            "09:15",
            Map.of("squeezeIn", true, "patient", under.follow("patient").text("id")))
        .expectProblem(409, "patient-busy");
    doctor.bookNew("12:00", SQUEEZE).expectProblem(422, "slot-not-bookable");
    clinic.room("One", "exam");
    clinic.changeVisitType(type -> type.putArray("needs").add("exam"));

    doctor.bookNew("09:00", SQUEEZE).expectProblem(409, "slot-taken");
  }

  @Test
  void aVisitThatFitsAnywayIsOrdinary() {
    assertThat(doctor.bookNew("09:30", SQUEEZE).expect(201).text("squeezedIn")).isEqualTo("false");
  }

  @Test
  void aMoveSqueezesInOnlyWhenAskedAndEndsTheMarkOtherwise() {
    Reply visit = doctor.booked("09:30");
    visit.move(Map.of("slot", "2027-01-11T09:00")).expectProblem(409, "slot-taken");

    assertThat(
            visit
                .move(Map.of("slot", "2027-01-11T09:00", "squeezeIn", true))
                .expect(200)
                .text("squeezedIn"))
        .isEqualTo("true");
    assertThat(visit.move(Map.of("slot", "2027-01-11T09:30")).expect(200).text("squeezedIn"))
        .isEqualTo("false");
  }

  @Test
  void theVisitUnderItCanShrinkButNotGrowIntoIt() {
    doctor.bookNew("09:15", SQUEEZE).expect(201);

    under.submit("update", Map.of("minutes", 40)).expectProblem(409, "slot-taken");
    under.submit("update", Map.of("minutes", 20)).expect(200);
  }

  @Test
  void aRequestUnderItCanStillBeApproved() {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));
    Reply request =
        doctor
            .works("09:00", "11:00")
            .book(world.account("Mary Doe"), "10:30")
            .move(Map.of("slot", "2027-01-11T09:30"))
            .expect(201);
    doctor.bookNew("09:30", SQUEEZE).expect(201);

    assertThat(request.as(clinic.staff).submit("approve").expect(200).text("squeezedIn"))
        .isEqualTo("false");
  }

  @Test
  void bothKeepTheirClockTimeWhenTheZoneIsCorrected() {
    Reply urgent = doctor.bookNew("09:00", SQUEEZE).expect(201);

    clinic.moveTo("Europe/London");

    assertThat(Stream.of(under, urgent).map(visit -> clinic.timeOf(visit.again().text("start"))))
        .containsExactly("09:00", "09:00");
    under.again().submit("cancel").expect(200);
    assertThat(doctor.free()).containsExactly("09:30");
  }

  @Test
  void itCannotBecomeAGroup() {
    String group = clinic.addVisitType("Class", 30, type -> type.put("capacity", 4));

    assertThat(
            doctor
                .bookNew("09:00", SQUEEZE)
                .submit("update", Map.of("visitType", group))
                .expectProblem(422, "invalid-fields")
                .text("detail"))
        .contains("group");
  }
}
