package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ZoneChangeTest {
  private static final String BERLIN = "Europe/Berlin";

  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;

  @BeforeEach
  void openAClinicInLondon() {
    clinic = world.clinic("Europe/London", "2027-01-11");
    doctor = clinic.doctor("10:00", "12:00").grid(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {BERLIN, "Atlantic/Azores"})
  void backToBackVisitsKeepTheirClockTimes(String zone) {
    List<Reply> visits = Stream.of("10:00", "10:30", "11:00").map(doctor::booked).toList();
    clinic.moveTo(zone);

    assertThat(visits).extracting(this::start).containsExactly("10:00", "10:30", "11:00");
    assertThat(doctor.free()).containsExactly("11:30");
    for (Reply visit : visits) {
      assertThat(visit.follow("history").each("eventType"))
          .containsExactly("booking.booked", "booking.rescheduled");
    }
  }

  @Test
  void pastVisitsKeepTheirInstantsAndAZoneWithTheSameClocksMovesNothing() {
    Reply past = doctor.booked("10:00");
    Reply upcoming = doctor.booked("11:30");
    clinic.now("10:45");
    clinic.moveTo("Europe/Lisbon");
    assertThat(upcoming.follow("history").each("eventType")).containsExactly("booking.booked");

    clinic.moveTo("Atlantic/Azores");
    assertThat(List.of(start(past), start(upcoming))).containsExactly("09:00", "11:30");
  }

  @Test
  void offersHoldsAndWishesKeepTheirClockTimesAndNoHoursCountAsNew() {
    clinic.set("holdMinutes", 600);
    Reply visit = doctor.booked("10:00");
    Reply hold = doctor.book(world.account("Holly Holder"), "11:00", Map.of("hold", true));
    Reply offered = join(Map.of());
    Reply waiting = join(Map.of("from", "2027-01-11T10:30", "to", "2027-01-11"));
    visit.submit("cancel").expect(200);
    clinic.moveTo(BERLIN);

    assertThat(start(offered.again().follow("offer"))).isEqualTo("10:00");
    assertThat(start(hold)).isEqualTo("11:00");
    assertThat(hold.again().text("expiresAt")).isEqualTo("2027-01-11T11:00:00+01:00");
    assertThat(Stream.of("status", "from", "to").map(waiting.again()::text))
        .containsExactly("waiting", "2027-01-11T10:30:00+01:00", "2027-01-12T00:00:00+01:00");
  }

  @Test
  void aDeclinedTimeStaysDeclined() {
    Reply visit = doctor.booked("10:00");
    Reply entry = join(Map.of("latestTime", "10:00"));
    visit.submit("cancel").expect(200);
    entry.again().follow("offer").submit("cancel").expect(200);
    clinic.moveTo(BERLIN);
    doctor.booked("10:00").submit("cancel").expect(200);

    assertThat(entry.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void aVisitWhoseTimeTheNewClocksSkipIsFlaggedAndTakesNobodysPlace() {
    doctor.works("2027-03-28T00:00", "2027-03-28T06:00");
    Reply skipped = doctor.booked("2027-03-28T02:30");
    Reply next = doctor.booked("2027-03-28T03:30");
    clinic.moveTo(BERLIN);
    doctor.grid(15);

    assertThat(start(next)).isEqualTo("03:30");
    assertThat(next.again().text("needsAttention")).isEqualTo("false");
    assertThat(start(skipped)).isEqualTo("04:00");
    assertThat(skipped.again().text("needsAttention")).isEqualTo("true");

    Reply moved =
        skipped
            .again()
            .follow("reschedule")
            .submit("required-fields", Map.of("slot", "2027-03-28T05:00"))
            .expect(200);
    doctor.grid(30);
    assertThat(moved.again().text("needsAttention")).isEqualTo("false");
  }

  @Test
  void aTimeThatHasPassedOnTheNewClocksFlagsAVisitAndWithdrawsAHold() {
    clinic.now("09:45");
    Reply visit = doctor.booked("10:00");
    Reply hold = doctor.book(world.account("Holly Holder"), "10:30", Map.of("hold", true));
    clinic.moveTo(BERLIN);

    assertThat(start(visit)).isEqualTo("11:00");
    assertThat(visit.again().text("needsAttention")).isEqualTo("true");
    assertThat(hold.again().text("status")).isEqualTo("cancelled");
  }

  @Test
  void undoingAMistakenZoneGivesADisplacedVisitItsTimeBack() {
    clinic.now("09:45");
    List<Reply> visits = Stream.of("10:00", "10:30", "11:00", "11:30").map(doctor::booked).toList();
    clinic.moveTo(BERLIN);
    assertThat(visits).extracting(this::start).containsExactly("12:00", "12:30", "11:00", "11:30");

    clinic.moveTo("Europe/London");

    assertThat(visits).extracting(this::start).containsExactly("10:00", "10:30", "11:00", "11:30");
    assertThat(visits)
        .extracting(visit -> visit.again().text("needsAttention"))
        .containsOnly("false");
  }

  private Reply join(Map<String, ?> wishes) {
    Map<String, Object> fields = new HashMap<>(Map.of("doctor", doctor.id));
    fields.putAll(wishes);
    return world.account("Wendy Waiter").post(Paths.WAITLIST, fields).expect(201);
  }

  private String start(Reply visit) {
    return clinic.timeOf(visit.again().text("start"));
  }
}
