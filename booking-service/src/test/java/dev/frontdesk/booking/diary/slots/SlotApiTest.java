package dev.frontdesk.booking.diary.slots;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SlotApiTest {
  @Inject World world;

  @Test
  void theLastSlotDoesNotOverrun() {
    TestClinic clinic = world.clinic();

    assertThat(clinic.doctor("16:00", "18:00").free(clinic.addVisitType("Long", 40, type -> {})))
        .containsExactly("16:00", "16:15", "16:30", "16:45", "17:00", "17:15");
  }

  @Test
  void buffersAddUpAndMayLieOutsideTheHours() {
    TestClinic clinic = world.clinic();
    String buffered =
        clinic.addVisitType(
            "Buffered",
            30,
            type -> type.put("bufferBeforeMinutes", 5).put("bufferAfterMinutes", 15));
    TestDoctor doctor = clinic.doctor("09:00", "12:00").grid(5);
    User mary = world.account("Mary Doe");

    doctor.book(mary, "10:00", Map.of("visitType", buffered)).expect(201);

    assertThat(doctor.free(buffered))
        .containsExactly(
            "09:00", "09:05", "09:10", "10:50", "10:55", "11:00", "11:05", "11:10", "11:15",
            "11:20", "11:25", "11:30");
    clinic.doctor("09:00", "12:00").book(mary, "10:30").expect(201);
  }

  @Test
  void aRunningVisitGoesOnBlocking() {
    TestClinic clinic = world.clinic().set("minNoticeMinutes", 60);
    TestDoctor doctor = clinic.doctor("09:00", "12:00").grid(30);
    doctor
        .book(
            world.account("Mary Doe"),
            "09:00",
            Map.of("visitType", clinic.addVisitType("Long", 120, type -> {})))
        .expect(201);

    clinic.now("09:15");

    assertThat(doctor.free()).containsExactly("11:00", "11:30");
  }

  @Test
  void timeOffRemovesStartsAndNeverShiftsTheGrid() {
    assertThat(world.clinic().doctor("09:00", "11:00").grid(20).away("09:25", "09:50").free())
        .containsExactly("10:00", "10:20");
  }

  @Test
  void theGridRunsOnThroughMidnight() {
    TestClinic clinic = world.clinic("Europe/Madrid", "2027-01-08");

    assertThat(
            clinic
                .doctor("22:00", "2027-01-09T02:00")
                .grid(45)
                .free(clinic.addVisitType("45", 45, type -> {})))
        .containsExactly("22:00", "22:45", "23:30", "00:15", "01:00");
    assertThat(
            clinic
                .doctor("21:00", "2027-01-09T00:00")
                .free(clinic.addVisitType("60", 60, type -> {})))
        .endsWith("23:00");
  }

  @Test
  void theMissingHourHasNoStarts() {
    TestClinic clinic = world.clinic("Europe/Berlin", "2027-03-27");
    TestDoctor doctor = clinic.doctor("2027-03-28T01:00", "2027-03-28T04:00").grid(30);

    assertThat(starts(doctor.slots("limit=9")))
        .containsExactly(
            "2027-03-28T01:00:00+01:00",
            "2027-03-28T01:30:00+01:00",
            "2027-03-28T03:00:00+02:00",
            "2027-03-28T03:30:00+02:00");
    assertThat(
            doctor
                .book(world.account("Mary Doe"), "09:00", Map.of("slot", "2027-03-28T02:30"))
                .expect(422)
                .text("detail"))
        .contains("does not exist");
  }

  @Test
  void theRepeatedHourHasTwoStartsThatCanBeToldApart() {
    TestClinic clinic = world.clinic("Europe/Berlin", "2027-10-30");
    String hour = clinic.addVisitType("Hour", 60, type -> {});
    TestDoctor doctor = clinic.doctor("2027-10-31T01:00", "2027-10-31T04:00").grid(60);
    Reply step =
        world
            .account("Mary Doe")
            .post(FixedPaths.START_BOOKING, Map.of("doctor", doctor.id, "visitType", hour));

    assertThat(step.asked("slot").options())
        .extracting(Option::value)
        .containsExactly(
            "2027-10-31T01:00:00+02:00",
            "2027-10-31T02:00:00+02:00",
            "2027-10-31T02:00:00+01:00",
            "2027-10-31T03:00:00+01:00");
    assertThat(step.asked("slot").options()).extracting(Option::prompt).doesNotHaveDuplicates();
    assertThat(
            step.submit("required-fields", Map.of("slot", "2027-10-31T02:00"))
                .expect(422)
                .text("detail"))
        .contains("ambiguous");
  }

  @Test
  void noticeCountsElapsedMinutesOverAClockChange() {
    TestClinic clinic = world.clinic("Europe/Berlin", "2027-03-27").set("minNoticeMinutes", 1440);
    TestDoctor doctor = clinic.doctor("2027-03-28T09:00", "2027-03-28T12:00").grid(30);

    clinic.now("10:00");

    assertThat(doctor.free()).containsExactly("11:00", "11:30");
    doctor
        .book(world.account("Mary Doe"), "2027-03-28T10:30")
        .expectProblem(422, "slot-not-bookable");
  }

  @Test
  void theHorizonIncludesItsLastDayAndMovesWithTheDate() {
    TestClinic clinic = world.clinic().set("horizonDays", 1);
    TestDoctor doctor = clinic.doctor("2027-01-12T23:30", "2027-01-13T00:30").grid(30);

    assertThat(doctor.free()).containsExactly("23:30");
    clinic.now("2027-01-12T00:00");
    assertThat(doctor.free()).containsExactly("23:30", "00:00");
  }

  @Test
  void pagingJumpsOverWeeksWithNothingFree() {
    TestDoctor doctor =
        world
            .clinic()
            .doctor("09:00", "09:30")
            .works("09:00", "09:30", "2027-04-05T09:00", "2027-04-05T09:30");

    Reply first = doctor.slots("limit=1");
    Reply second = first.follow("next");

    assertThat(starts(first)).containsExactly("2027-01-11T09:00:00+01:00");
    assertThat(starts(second)).containsExactly("2027-04-05T09:00:00+02:00");
    assertThat(second.document().link("next")).isEmpty();
  }

  @Test
  void datesIncludeBothDaysInTheClinicsZone() {
    TestDoctor doctor =
        world
            .clinic("Pacific/Auckland", "2027-01-11")
            .doctor("2027-01-11T23:30", "2027-01-12T00:30")
            .grid(30);

    assertThat(starts(doctor.slots("from=2027-01-12&to=2027-01-12")))
        .containsExactly("2027-01-12T00:00:00+13:00");
    assertThat(starts(doctor.slots("to=2027-01-11"))).containsExactly("2027-01-11T23:30:00+13:00");
  }

  @Test
  void theClinicListsTheEarliestOfAnyDoctorWhoOffersTheType() {
    TestClinic clinic = world.clinic();
    String other = clinic.addVisitType("Other", 30, type -> {});
    clinic.doctor("08:00", "09:00").change(doctor -> doctor.putArray("visitTypes").add(other));
    TestDoctor late = clinic.doctor("11:00", "11:30");
    TestDoctor early = clinic.doctor("10:00", "10:30");

    JsonNode slots =
        clinic
            .staff
            .get(Urls.fill(Paths.CLINIC_SLOTS, clinic.id) + "?visitType=Visit")
            .expect(200)
            .json()
            .path("slots");

    assertThat(slots.findValuesAsText("doctor")).containsExactly(early.id, late.id);
  }

  private static List<String> starts(Reply slots) {
    return slots.expect(200).json().path("slots").findValuesAsText("start");
  }
}
