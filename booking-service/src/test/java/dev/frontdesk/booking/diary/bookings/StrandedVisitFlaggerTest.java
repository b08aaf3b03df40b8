package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StrandedVisitFlaggerTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
  }

  @Test
  void shorterHoursFlagExactlyTheVisitsOutsideThem() {
    doctor.booked("12:15");
    doctor.booked("12:45");
    Reply last = doctor.booked("15:00");

    doctor.works("09:00", "13:00");
    assertThat(affected()).containsExactly("12:45", "15:00");
    assertThat(last.follow("collection").each("status")).containsOnly("booked");

    doctor.works("09:00", "17:00");
    assertThat(affected()).isEmpty();
    assertThat(last.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.needs-attention", "booking.attention-cleared");
  }

  @Test
  void timeOffAndDeactivationFlagVisitsButANewGridDoesNot() {
    doctor.booked("10:15");
    doctor.booked("14:00");

    doctor.grid(20);
    assertThat(affected()).isEmpty();
    doctor.away("10:30", "11:00");
    assertThat(affected()).containsExactly("10:15");
    doctor.change(each -> each.put("active", false));
    assertThat(affected()).containsExactly("10:15", "14:00");
  }

  @Test
  void movingOrCancellingClearsTheFlag() {
    Reply moved = doctor.booked("15:00");
    Reply cancelled = doctor.booked("16:00");
    doctor.works("09:00", "13:00");

    moved
        .again()
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", "2027-01-11T09:00"))
        .expect(200);
    cancelled.again().submit("cancel").expect(200);

    assertThat(affected()).isEmpty();
  }

  @Test
  void aWalkInOutsideTheHoursIsNotStrandedByThem() {
    doctor
        .book(clinic.staff, "18:00", Map.of("patient", clinic.patient(), "override", true))
        .expect(201);

    doctor.works("09:00", "16:00");
    assertThat(affected()).isEmpty();
    doctor.away("17:00", "19:00");
    assertThat(affected()).containsExactly("18:00");
  }

  @Test
  void noVisitIsMissedWhenAChangeAndBookingsRace() throws Exception {
    List<Callable<Object>> racers = new ArrayList<>();
    for (int hour = 10; hour < 17; hour++) {
      String time = hour + ":00";
      String patient = clinic.patient();
      racers.add(() -> doctor.book(clinic.staff, time, Map.of("patient", patient)));
    }
    doctor.booked("09:30");
    racers.add(() -> doctor.works("09:00", "09:30"));

    AtOnce.run(racers);

    assertThat(clinic.staff.get(Paths.BOOKINGS).each("needsAttention")).containsOnly("true");
  }

  private List<String> affected() {
    return clinic
        .staff
        .get(Paths.BOOKINGS + "?needsAttention=true&doctor=" + doctor.id)
        .expect(200)
        .each("start")
        .stream()
        .map(clinic::timeOf)
        .toList();
  }
}
