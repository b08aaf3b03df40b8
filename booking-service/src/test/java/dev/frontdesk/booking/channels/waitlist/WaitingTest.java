package dev.frontdesk.booking.channels.waitlist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who is on the waitlist, and which times they are passed over for. */
@QuarkusTest
class WaitingTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  User ann;
  User ben;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("10:00", "10:30");
    ann = world.account("Ann Archer");
    ben = world.account("Ben Bloggs");
  }

  @Test
  void aCancelledTimeDoesNotComeBackToItsPatient() {
    Reply visit = doctor.book(ann, "10:00").expect(201);
    Reply anns = join(ann, Map.of()).expect(201);
    Reply bens = join(ben, Map.of()).expect(201);
    visit.submit("cancel").expect(200);
    bens.again().follow("offer").submit("cancel").expect(200);

    assertThat(anns.again().text("status")).isEqualTo("waiting");
    assertThat(doctor.free()).containsExactly("10:00");
  }

  @Test
  void norDoesATimeThatThePatientMovedAwayFrom() {
    Reply visit = doctor.book(ann, "10:00").expect(201);
    Reply anns = join(ann, Map.of()).expect(201);
    Reply bens = join(ben, Map.of()).expect(201);
    visit
        .follow("reschedule")
        .submit(
            "required-fields",
            Map.of("doctor", clinic.doctor("11:00", "12:00").id, "slot", "2027-01-11T11:00"))
        .expect(200);
    bens.again().follow("offer").submit("cancel").expect(200);

    assertThat(anns.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void aDeclinedOfferIsNotMadeToThePatientsOtherEntry() {
    Reply visit = doctor.booked("10:00");
    Reply first = join(ann, Map.of()).expect(201);
    Reply second = join(ann, Map.of("doctor", "any")).expect(201);
    Reply bens = join(ben, Map.of()).expect(201);
    visit.submit("cancel").expect(200);
    first.again().follow("offer").submit("cancel").expect(200);
    bens.again().follow("offer").submit("cancel").expect(200);

    assertThat(second.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void aPatientWhoJoinsAfterGivingATimeUpMayWantItBack() {
    doctor.book(ann, "10:00").submit("cancel").expect(200);
    Reply visit = doctor.booked("10:00");
    Reply anns = join(ann, Map.of()).expect(201);
    visit.submit("cancel").expect(200);

    assertThat(anns.again().text("status")).isEqualTo("offered");
  }

  @Test
  void anEntryWhoseRequestIsDeclinedWaitsInItsOldPlace() {
    Reply visit = doctor.booked("10:00");
    clinic.changeVisitType(type -> type.put("needsApproval", true));
    Reply anns = join(ann, Map.of()).expect(201);
    visit.submit("cancel").expect(200);
    Reply request = anns.again().follow("offer").submit("confirm").expect(200);
    Reply bens = join(ben, Map.of("earliestTime", "11:00")).expect(201);
    Reply annsSecond = join(ann, Map.of()).expect(201);

    request.as(clinic.staff).submit("decline").expect(200);
    assertThat(anns.again().text("status")).isEqualTo("waiting");
    assertThat(annsSecond.again().text("status")).isEqualTo("left");

    doctor.works("10:00", "10:30", "11:00", "11:30");
    assertThat(anns.again().text("status")).isEqualTo("offered");
    assertThat(bens.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void theSameWishesAreOneEntryEvenAtTheCap() {
    clinic.set("maxBookingsPerAccount", 1);
    Reply entry = join(ann, Map.of("to", "2027-01-20")).expect(201);

    assertThat(join(ann, Map.of("to", "2027-01-20")).expect(200).url()).isEqualTo(entry.url());
    join(ann, Map.of("to", "2027-01-21")).expectProblem(409, "booking-limit-reached");
    entry.submit("leave").expect(200);
    join(ann, Map.of("to", "2027-01-20")).expect(201);
  }

  @Test
  void joiningSeveralTimesAtOnceMakesOneEntry() throws Exception {
    String patient = clinic.patient();
    Callable<Reply> join = () -> join(clinic.staff, Map.of("patient", patient));

    assertThat(AtOnce.run(List.of(join, join, join)))
        .extracting(Reply::status)
        .containsExactlyInAnyOrder(201, 200, 200);
  }

  @Test
  void aMergeLeavesOneEntryForTheSameWishes() {
    Reply kept = clinic.patient(Map.of("name", "Ann Archer"));
    String duplicate = clinic.patient();
    Reply earlier = join(clinic.staff, Map.of("patient", duplicate)).expect(201);
    Reply later = join(clinic.staff, Map.of("patient", kept.text("id"))).expect(201);
    kept.submit("merge", Map.of("duplicate", duplicate)).expect(200);

    assertThat(earlier.again().text("status")).isEqualTo("waiting");
    assertThat(later.again().text("status")).isEqualTo("left");
  }

  @Test
  void aBlockedAccountCannotJoinAndIsOfferedNothing() {
    Reply visit = doctor.booked("10:00");
    Reply entry = join(ann, Map.of()).expect(201);
    entry.as(clinic.staff).follow("patient").submit("block").expect(200);
    visit.submit("cancel").expect(200);

    join(ann, Map.of("doctor", "any")).expectProblem(403, "blocked");
    assertThat(entry.again().text("status")).isEqualTo("waiting");
  }

  private Reply join(User user, Map<String, ?> wishes) {
    Map<String, Object> fields = new HashMap<>(Map.of("clinic", clinic.id, "doctor", doctor.id));
    fields.putAll(wishes);
    return user.post(Paths.WAITLIST, fields);
  }
}
