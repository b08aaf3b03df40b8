package dev.frontdesk.booking.diary.groups;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.TestRoom;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.Waitlist;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The clinic's visit takes three patients, in its one hall. */
@QuarkusTest
class GroupTest {
  @Inject World world;
  TestClinic clinic;
  TestRoom hall;
  TestDoctor doctor;
  String single;

  @BeforeEach
  void offerAGroup() {
    clinic = world.clinic();
    hall = clinic.room("Hall", "hall");
    clinic.changeVisitType(type -> type.put("capacity", 3).putArray("needs").add("hall"));
    single = clinic.addVisitType("Single", 30, type -> {});
    doctor = clinic.doctor("09:00", "10:00");
  }

  @Test
  void aStartIsOfferedUntilItsSeatsAreGone() {
    assertThat(seatsLeft()).containsExactly("09:00 3", "09:15 3", "09:30 3");
    doctor.booked("09:00");
    assertThat(seatsLeft()).containsExactly("09:00 2", "09:30 3");
    assertThat(doctor.free(single)).containsExactly("09:30");
    doctor.booked("09:00");
    doctor.booked("09:00");

    assertThat(seatsLeft()).containsExactly("09:30 3");
    assertThat(
            doctor
                .bookNew("09:00", Map.of("override", true))
                .expectProblem(409, "slot-taken")
                .text("detail"))
        .contains("no seat");
  }

  @Test
  void onlyTheLastCancellationFreesTheDoctorAndTheRoom() {
    TestDoctor colleague = clinic.doctor("09:00", "09:30");
    Reply first = doctor.booked("09:00");
    Reply second = doctor.booked("09:00");

    first.submit("cancel").expect(200);
    assertThat(doctor.free(single)).containsExactly("09:30");
    assertThat(colleague.free()).isEmpty();
    second.submit("cancel").expect(200);

    assertThat(doctor.free(single)).startsWith("09:00");
    assertThat(colleague.free()).containsExactly("09:00");
  }

  @Test
  void aGroupOutlivesTheHoldThatBeganIt() {
    doctor.bookNew("09:00", Map.of("hold", true)).expect(201);
    Reply second = doctor.bookNew("09:00", Map.of("hold", true)).expect(201);
    doctor.bookNew("09:00", Map.of("hold", true)).expect(201);
    second.submit("confirm").expect(200);

    clinic.now("08:11");

    assertThat(seatsLeft()).containsExactly("09:00 2", "09:30 3");
    assertThat(doctor.free(single)).containsExactly("09:30");
  }

  @Test
  void aRepeatedRequestTakesNoSecondSeat() {
    User mary = world.account("Mary Doe");
    String seat = doctor.book(mary, "09:00").expect(201).text("id");

    assertThat(doctor.book(mary, "09:00").expect(200).text("id")).isEqualTo(seat);
  }

  @Test
  void aPatientLearnsNothingOfTheOthers() {
    Reply other = doctor.booked("09:00");
    Reply group = doctor.book(world.account("Mary Doe"), "09:00").follow("group");

    assertThat(group.text("seatsLeft")).isEqualTo("1");
    assertThat(group.http().asString()).doesNotContain("Pat Patient", other.text("id"));
    assertThat(group.forms()).isEmpty();
    group.user().post(group.url() + "/cancel", Map.of()).expect(403);
    world.account("Sam Stranger").get(group.url()).expect(404);
    assertThat(group.as(clinic.staff).each("patientName"))
        .containsExactly("Pat Patient", "Mary Doe");
  }

  @Test
  void aFreedSeatAndANewOneGoToTheWaitlist() {
    doctor.works("09:00", "09:30");
    Reply seat = doctor.booked("09:00");
    doctor.booked("09:00");
    doctor.booked("09:00");
    Reply ben = Waitlist.join(doctor);
    Reply cara = Waitlist.join(doctor);

    seat.submit("cancel").expect(200);

    assertThat(ben.again().follow("offer").submit("confirm").follow("group").url())
        .isEqualTo(seat.follow("group").url());
    assertThat(cara.again().text("status")).isEqualTo("waiting");
    clinic.changeVisitType(type -> type.put("capacity", 4));
    assertThat(cara.again().text("status")).isEqualTo("offered");
  }

  @Test
  void cancellingTheGroupEndsEverySeatButThoseWhoHaveArrived() {
    Reply first = doctor.booked("09:00");
    Reply second = doctor.booked("09:00");
    doctor.booked("09:00").submit("check-in").expect(200);
    Reply group = first.follow("group");

    assertThat(
            group.submit("cancel", Map.of("cancelReason", "No vaccine")).expect(200).each("status"))
        .containsExactly("arrived");

    assertThat(second.again().text("cancelReason")).isEqualTo("No vaccine");
    group.submit("cancel").expect(200);
  }

  @Test
  void aSeatMovesAloneAndOnlyTheLastMayOverlapItsOwnTime() {
    Reply first = doctor.booked("09:00");
    Reply second = doctor.booked("09:00");
    first.move(Map.of("slot", "2027-01-11T09:15")).expectProblem(409, "slot-taken");

    first.move(Map.of("slot", "2027-01-11T09:30")).expect(200);
    assertThat(seatsLeft()).containsExactly("09:00 2", "09:30 2");
    second.move(Map.of("slot", "2027-01-11T09:30")).expect(200);
    assertThat(seatsLeft()).containsExactly("09:00 3", "09:30 1");
    first.again().submit("cancel").expect(200);
    second.move(Map.of("slot", "2027-01-11T09:15")).expect(200);

    assertThat(seatsLeft()).containsExactly("09:15 2");
  }

  @Test
  void aMoveThatWaitsHoldsASeatAndNeverOverlapsItsGroup() {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));
    Reply seat = doctor.book(world.account("Mary Doe"), "09:00").expect(201);
    seat.move(Map.of("slot", "2027-01-11T09:15")).expectProblem(409, "slot-taken");
    Reply request = seat.move(Map.of("slot", "2027-01-11T09:30")).expect(201);
    doctor.booked("09:30");
    doctor.booked("09:30");
    assertThat(seatsLeft()).containsExactly("09:00 2");

    request.as(clinic.staff).submit("approve").expect(200);

    assertThat(seatsLeft()).containsExactly("09:00 3");
  }

  @Test
  void aSeatKeepsItsGroupsLength() {
    Reply first = doctor.booked("09:00");
    clinic.changeVisitType(type -> type.put("minutes", 15));

    assertThat(doctor.booked("09:00").text("end")).isEqualTo(first.text("end"));
    first.submit("update", Map.of("minutes", 10)).expectProblem(409, "not-available");
  }

  @Test
  void aVisitFromBeforeItsTypeWasAGroupCanBeJoined() {
    clinic.changeVisitType(type -> type.put("capacity", 1));
    Reply visit = doctor.booked("09:00");

    clinic.changeVisitType(type -> type.put("capacity", 2));

    assertThat(doctor.booked("09:00").follow("group").each("id"))
        .hasSize(2)
        .startsWith(visit.text("id"));
  }

  @Test
  void theSeatsChangeRoomTogether() {
    Reply first = doctor.booked("09:00");
    Reply second = doctor.booked("09:00");
    clinic.room("Annex", "hall");

    hall.away("09:00", "10:00");

    assertThat(Stream.of(first, second).map(seat -> seat.again().texts("roomNames")))
        .containsOnly(List.of("Annex"));
    clinic.doctor("09:00", "10:00").bookNew("09:00", Map.of()).expectProblem(409, "slot-taken");
  }

  @Test
  void aPlanHandsAWholeGroupToAColleagueWithItsOneRoom() {
    Reply first = doctor.booked("09:00");
    doctor.booked("09:00");
    doctor.booked("09:00");
    TestDoctor colleague = clinic.doctor("09:00", "10:00");
    TestDoctor another = clinic.doctor("09:00", "10:00");
    doctor.away("00:00", "23:00");

    JsonNode results =
        clinic
            .staff
            .get(Urls.fill(Paths.CLINIC_REBOOKING_PLAN, clinic.id))
            .submit("apply")
            .expect(200)
            .json()
            .path("results");

    assertThat(results.findValuesAsText("outcome")).containsOnly("moved");
    assertThat(Set.copyOf(results.findValuesAsText("doctor")))
        .singleElement()
        .isIn(colleague.id, another.id);
    assertThat(first.again().follow("group").each("start"))
        .hasSize(3)
        .containsOnly(first.text("start"));
  }

  @Test
  void aGroupKeepsItsClockTimeWhenTheZoneIsCorrected() {
    Reply first = doctor.booked("09:00");
    doctor.booked("09:00");

    clinic.moveTo("Europe/London");

    assertThat(first.again().follow("group").each("start"))
        .extracting(clinic::timeOf)
        .containsExactly("09:00", "09:00");
    assertThat(seatsLeft()).containsExactly("09:00 1", "09:30 3");
  }

  @Test
  void anyDoctorFillsAGroupBeforeAnotherBegins() {
    clinic.room("Annex", "hall");
    Reply group = clinic.doctor("09:00", "10:00").booked("09:00").follow("group");
    Map<String, Object> any = Map.of("doctor", "any");

    assertThat(
            doctor
                .bookNew("09:00", Map.of("doctor", "any", "slot", ""))
                .form("required-fields")
                .property("slot")
                .orElseThrow()
                .options()
                .get(0)
                .prompt())
        .containsPattern("09:00.*2");
    assertThat(doctor.bookNew("09:00", any).follow("group").url()).isEqualTo(group.url());
    assertThat(doctor.bookNew("09:00", any).follow("group").url()).isEqualTo(group.url());
    assertThat(doctor.bookNew("09:00", any).follow("group").url()).isNotEqualTo(group.url());
  }

  private List<String> seatsLeft() {
    return doctor
        .slots("visitType=" + clinic.visitType)
        .expect(200)
        .json()
        .path("slots")
        .valueStream()
        .map(
            slot ->
                clinic.timeOf(slot.path("start").asText()) + " " + slot.path("seatsLeft").asText())
        .toList();
  }
}
