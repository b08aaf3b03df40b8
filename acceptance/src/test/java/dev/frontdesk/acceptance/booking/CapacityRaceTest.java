package dev.frontdesk.acceptance.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rooms, seats and daily limits, raced for on two booking processes. */
class CapacityRaceTest {
  private static final int RUNNERS = 8;
  private static final int ROUNDS = 4;
  private static final String TAKEN = "slot-taken";

  private final TestClinic clinic = TestClinic.open();
  private final List<Resource> patients = Stream.generate(clinic::patient).limit(RUNNERS).toList();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofFourDoctorsWithTwoRoomsTwoAreBooked(boolean anyDoctor) {
    clinic.addRoom("Scan 1", "ultrasound");
    clinic.addRoom("Scan 2", "ultrasound");
    Resource scan = clinic.addVisitType(Map.of("needs", List.of("ultrasound")));
    List<Resource> doctors = hire(4);

    for (OffsetDateTime start : oneADay("10:00")) {
      Race race =
          Race.of(
              clinic,
              RUNNERS,
              runner -> {
                Map<String, String> wish = wish(runner, doctors.get(runner / 2), scan, start);
                if (anyDoctor) {
                  wish.put("doctor", "any");
                }
                return wish;
              });

      List<RawAnswer> winners = race.winners(2, TAKEN);
      assertThat(winners)
          .map(winner -> winner.json().at("/roomNames/0").asText())
          .containsExactlyInAnyOrder("Scan 1", "Scan 2");
      assertThat(winners)
          .map(winner -> winner.json().path("doctorName").asText())
          .doesNotHaveDuplicates();
    }
    assertThat(count("*")).isEqualTo(2 * ROUNDS);
  }

  @Test
  void typesThatNameTheSameKindsInOppositeOrderDoNotDeadlock() {
    clinic.addRoom("Theatre", "theatre");
    clinic.addRoom("Laser", "laser");
    List<Resource> types =
        List.of(
            clinic.addVisitType(Map.of("needs", List.of("theatre", "laser"))),
            clinic.addVisitType(Map.of("needs", List.of("laser", "theatre"))));
    List<Resource> doctors = hire(4);

    for (OffsetDateTime start : oneADay("10:00")) {
      Race.of(clinic, 4, runner -> wish(runner, doctors.get(runner), types.get(runner / 2), start))
          .winners(1, TAKEN);
    }
    assertThat(count("*")).isEqualTo(ROUNDS);
  }

  @Test
  void theFirstBookersOfAGroupFillOneGroupInOneRoom() {
    clinic.addRoom("Hall 1", "hall");
    clinic.addRoom("Hall 2", "hall");
    Resource lesson = clinic.addVisitType(Map.of("capacity", 3, "needs", List.of("hall")));
    Resource doctor = clinic.doctor("09:00", "17:00");

    for (OffsetDateTime start : oneADay("10:00")) {
      List<RawAnswer> seats =
          Race.of(clinic, RUNNERS, runner -> wish(runner, doctor, lesson, start)).winners(3, TAKEN);

      assertThat(seats.stream().map(seat -> seat.json().path("roomNames")).distinct()).hasSize(1);
      assertFull(seats.get(0), 3);
    }
    assertThat(count("*")).isEqualTo(3 * ROUNDS);
    assertThat(count("distinct group_id")).isEqualTo(ROUNDS);
  }

  @Test
  void theLastSeatGoesToOne() {
    Resource lesson = clinic.addVisitType(Map.of("capacity", 3));
    Resource doctor = clinic.doctor("09:00", "17:00");

    for (OffsetDateTime start : oneADay("10:00")) {
      book(wish(0, doctor, lesson, start));
      book(wish(1, doctor, lesson, start));

      Race race = Race.of(clinic, RUNNERS - 2, runner -> wish(runner + 2, doctor, lesson, start));

      assertFull(race.winners(1, TAKEN).get(0), 3);
    }
    assertThat(count("*")).isEqualTo(3 * ROUNDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"doctor", "type"})
  void theLastVisitUnderADailyLimitGoesToOne(String limited) {
    Map<String, Integer> limit = Map.of("maxPerDay", 2);
    Resource type = clinic.addVisitType(limited.equals("type") ? limit : Map.of());
    Resource doctor = clinic.doctor("09:00", "17:00", limited.equals("doctor") ? limit : Map.of());

    for (OffsetDateTime first : oneADay("09:00")) {
      book(wish(0, doctor, type, first));

      // No two of these overlap, so nothing but the limit can refuse one.
      Race.of(
              clinic,
              RUNNERS,
              runner -> wish(runner, doctor, type, first.plusMinutes(30L * (runner + 1))))
          .winners(1, TAKEN);
    }
    assertThat(count("*")).isEqualTo(2 * ROUNDS);
  }

  private void assertFull(RawAnswer seat, int capacity) {
    Resource group =
        clinic.staff().get(URI.create(seat.document().link("group").orElseThrow().href()));
    assertThat(group.text("seatsLeft")).isEqualTo("0");
    assertThat(group.items()).hasSize(capacity);
  }

  private List<Resource> hire(int doctors) {
    return Stream.generate(() -> clinic.doctor("09:00", "17:00")).limit(doctors).toList();
  }

  /** From Monday on, so that no change of the clocks lies between them. */
  private List<OffsetDateTime> oneADay(String time) {
    return Stream.iterate(clinic.at(time).minusDays(2), start -> start.plusDays(1))
        .limit(ROUNDS)
        .toList();
  }

  private Map<String, String> wish(
      int patient, Resource doctor, Resource type, OffsetDateTime start) {
    return clinic.answers(patients.get(patient), doctor, type, start);
  }

  private void book(Map<String, String> wish) {
    clinic.staff().home().follow("start-booking").submit(Question.FORM, wish);
  }

  private long count(String what) {
    return Frontdesk.count(
        Service.BOOKING,
        "select count(" + what + ") from booking where clinic_id = ?::uuid",
        clinic.id());
  }
}
