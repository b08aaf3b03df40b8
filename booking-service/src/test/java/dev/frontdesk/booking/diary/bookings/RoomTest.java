package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.TestRoom;
import dev.frontdesk.booking.harness.Waitlist;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Three doctors work from 09:00 to 11:00, and the clinic's visit needs an ultrasound room. */
@QuarkusTest
class RoomTest {
  @Inject World world;
  @Inject HoldSweeper sweeper;
  TestClinic clinic;
  TestRoom one;
  TestDoctor ann;
  TestDoctor bob;
  TestDoctor cem;

  @BeforeEach
  void shareOneRoom() {
    clinic = world.clinic();
    one = clinic.room("One", "ultrasound");
    needs("ultrasound");
    ann = clinic.doctor("09:00", "11:00");
    bob = clinic.doctor("09:00", "11:00");
    cem = clinic.doctor("09:00", "11:00");
  }

  @Test
  void aStartIsFreeOnlyWhileARoomIsWithItsBuffers() {
    clinic.changeVisitType(type -> type.put("bufferAfterMinutes", 15));
    Reply visit = ann.booked("09:00");

    assertThat(visit.texts("roomNames")).containsExactly("One");
    assertThat(bob.free()).containsExactly("09:45", "10:00", "10:15", "10:30");
    assertThat(bob.bookNew("09:30", Map.of()).expectProblem(409, "slot-taken").text("detail"))
        .contains("No room");
    bob.bookNew("09:30", Map.of("override", true)).expectProblem(409, "slot-taken");
    visit.submit("cancel").expect(200);
    assertThat(bob.free()).startsWith("09:00");
  }

  @Test
  void aVisitGetsOneRoomOfEachKind() {
    clinic.room("Two", "ultrasound");
    clinic.room("Probe", "probe");
    needs("ultrasound", "probe");

    assertThat(ann.booked("09:00").texts("roomNames")).containsExactly("One", "Probe");
    bob.bookNew("09:00", Map.of()).expectProblem(409, "slot-taken");
  }

  @Test
  void theSlotsSaySoIfTheClinicHasNoSuchRoom() {
    needs("ultrasund");

    assertThat(ann.slots("limit=1").text("message")).contains("no room in use");
    assertThat(ann.free()).isEmpty();
  }

  @Test
  void aVisitMovesWithinItsOwnRoomsTime() {
    Reply visit = ann.booked("09:00");

    assertThat(
            visit
                .move(Map.of("doctor", bob.id, "slot", "2027-01-11T09:15"))
                .expect(200)
                .texts("roomNames"))
        .containsExactly("One");
    assertThat(cem.free()).startsWith("09:45");
  }

  @Test
  void timeOffMovesAVisitToAFreeRoomAndStrandsTheOthers() {
    clinic.room("Two", "ultrasound");
    Reply early = ann.booked("09:00");
    Reply late = ann.booked("10:00");
    Reply other = bob.booked("10:00");

    one.away("00:00", "23:00");

    assertThat(early.again().texts("roomNames")).containsExactly("Two");
    assertThat(early.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.updated");
    assertThat(flags(early, late, other)).containsExactly("false", "true", "false");
    other.submit("cancel").expect(200);
    assertThat(late.again().texts("roomNames")).containsExactly("Two");
    assertThat(flags(late)).containsExactly("false");
  }

  @Test
  void aVisitFitsAgainOnceTheTimeOffIsRemoved() {
    Reply visit = ann.booked("09:00");
    one.active(false);
    assertThat(flags(visit)).containsExactly("true");

    one.active(true);

    assertThat(flags(visit)).containsExactly("false");
  }

  @Test
  void visitsFromBeforeTheNeedGetARoomOrAFlag() {
    needs();
    Reply first = ann.booked("09:00");
    Reply second = bob.booked("09:15");
    Reply hold = cem.bookNew("09:00", Map.of("hold", true)).expect(201);

    needs("ultrasound");

    assertThat(first.again().texts("roomNames")).containsExactly("One");
    assertThat(flags(first, second)).containsExactly("false", "true");
    assertThat(hold.again().text("status")).isEqualTo("cancelled");
    clinic.room("Two", "ultrasound");
    assertThat(second.again().texts("roomNames")).containsExactly("Two");
    assertThat(flags(second)).containsExactly("false");
  }

  @Test
  void staffChangeARoomToAFreeOneOfItsKind() {
    TestRoom two = clinic.room("Two", "ultrasound");
    clinic.room("Three", "ultrasound").away("09:00", "09:05");
    clinic.room("Gym", "gym");
    Reply visit = ann.booked("09:00");

    Reply changed = visit.submit("change-room", Map.of("room", two.id)).expect(200);

    assertThat(changed.texts("roomNames")).containsExactly("Two");
    assertThat(bob.booked("09:00").texts("roomNames")).containsExactly("One");
    changed.submit("change-room", Map.of("room", "one")).expectProblem(409, "slot-taken");
    changed.submit("change-room", Map.of("room", "Three")).expectProblem(409, "slot-taken");
    changed.submit("change-room", Map.of("room", "Gym")).expectProblem(422, "invalid-fields");
    assertThat(cem.book(world.account("Mary Doe"), "10:00").forms()).doesNotContain("change-room");
  }

  @Test
  void aLongerVisitNeedsItsRoomForLonger() {
    Reply visit = ann.booked("09:00");
    bob.booked("09:30");
    visit.submit("update", Map.of("minutes", 45)).expectProblem(409, "slot-taken");
    clinic.room("Two", "ultrasound");

    assertThat(visit.submit("update", Map.of("minutes", 45)).expect(200).texts("roomNames"))
        .containsExactly("Two");
  }

  @Test
  void aFreedRoomGoesToTheFirstWhoWaitsWhicheverTheDoctor() {
    Stream.of(ann, bob).forEach(doctor -> doctor.works("09:00", "09:30"));
    Reply visit = ann.booked("09:00");
    Reply forBob = Waitlist.join(bob);
    Reply forAnn = Waitlist.join(ann);

    visit.submit("cancel").expect(200);

    assertThat(forBob.again().follow("offer").texts("roomNames")).containsExactly("One");
    assertThat(forAnn.again().text("status")).isEqualTo("waiting");
    clinic.room("Two", "ultrasound");
    assertThat(forAnn.again().follow("offer").texts("roomNames")).containsExactly("Two");
  }

  @Test
  void aRoomThatIsNoLongerNeededGoesToAVisitThatLacksOne() {
    String second = clinic.addVisitType("Second", 30, type -> {});
    ann.booked("09:00");
    Reply other = bob.bookNew("09:00", Map.of("visitType", second)).expect(201);
    clinic.change(
        json -> ((ObjectNode) json.at("/visitTypes/1")).putArray("needs").add("ultrasound"));
    assertThat(flags(other)).containsExactly("true");

    needs();

    assertThat(other.again().texts("roomNames")).containsExactly("One");
  }

  @Test
  void aLapsedHoldFreesItsRoomOnceItIsSwept() {
    ann.bookNew("09:00", Map.of("hold", true)).expect(201);
    clinic.now("08:11");

    sweeper.sweep();
    world.settle(clinic);

    assertThat(bob.free()).startsWith("09:00");
  }

  @Test
  void aRequestedMoveKeepsItsWholeRoomWhenTheVisitLeavesIt() {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));
    Reply visit = ann.book(world.account("Mary Doe"), "09:00").expect(201);
    Reply request = visit.move(Map.of("slot", "2027-01-11T09:15")).expect(201);
    TestRoom two = clinic.room("Two", "ultrasound");

    visit.as(clinic.staff).submit("change-room", Map.of("room", two.id)).expect(200);

    bob.bookNew("09:00", Map.of()).expectProblem(409, "slot-taken");
    assertThat(clinic.timeOf(request.as(clinic.staff).submit("approve").expect(200).text("start")))
        .isEqualTo("09:15");
  }

  @Test
  void aPlanGivesNoTwoVisitsOneRoom() {
    Reply first = ann.booked("09:00");
    Reply second = bob.booked("09:30");
    one.away("09:00", "10:00");

    Reply applied =
        clinic
            .staff
            .get(Urls.fill(Paths.CLINIC_REBOOKING_PLAN, clinic.id))
            .submit("apply")
            .expect(200);

    assertThat(applied.json().path("results").findValuesAsText("outcome"))
        .containsExactly("moved", "moved");
    assertThat(Stream.of(first, second).map(visit -> clinic.timeOf(visit.again().text("start"))))
        .containsExactly("10:00", "10:30");
  }

  @Test
  void theDiaryHasTheRoomsAndAWalkInWaitsForOne() {
    ann.booked("09:00");
    one.away("09:30", "09:40");
    clinic.now("09:10");

    JsonNode diary = clinic.staff.get(Urls.fill(Paths.DIARY, clinic.id)).expect(200).json();

    assertThat(clinic.timeOf(diary.at("/rooms/0/timeOff/0/end").asText())).isEqualTo("09:40");
    assertThat(diary.path("doctors").findValuesAsText("walkIn").stream().map(clinic::timeOf))
        .containsOnly("09:40");
  }

  private void needs(String... kinds) {
    clinic.changeVisitType(type -> Stream.of(kinds).forEach(type.putArray("needs")::add));
  }

  private static List<String> flags(Reply... visits) {
    return Stream.of(visits).map(visit -> visit.again().text("needsAttention")).toList();
  }
}
