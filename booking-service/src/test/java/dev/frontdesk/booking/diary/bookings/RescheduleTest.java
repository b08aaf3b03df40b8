package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RescheduleTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  Reply booking;

  @BeforeEach
  void bookNineOClock() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "13:00");
    booking = doctor.book(world.account("Mary Doe"), "09:00").expect(201);
  }

  @Test
  void aMoveNeitherLosesNorForksTheVisit() {
    Reply form = booking.follow("reschedule");
    doctor.booked("10:00");

    Reply refusal = moveTo(form, "10:00").expectProblem(409, "slot-taken");
    assertThat(start()).isEqualTo("09:00");
    assertThat(moveTo(refusal, "11:00").expect(200).url()).isEqualTo(booking.url());
    moveTo(form, "11:00").expect(200);
    moveTo(form, "12:00").expectProblem(412, "stale-version");

    assertThat(start()).isEqualTo("11:00");
    assertThat(booking.follow("collection").each("id")).hasSize(1);
    assertThat(booking.follow("history").each("previousStart"))
        .containsExactly(null, "2027-01-11T09:00:00+01:00");
    assertThat(doctor.free()).contains("09:00").doesNotContain("11:00");
  }

  @Test
  void itsOwnTimeCountsAsFree() {
    Reply form = booking.follow("reschedule");

    assertThat(form.asked("slot").options().stream().map(option -> clinic.timeOf(option.value())))
        .contains("09:15");
    moveTo(form, "09:15").expect(200);
  }

  @Test
  void aMoveObeysTheRules() {
    moveTo(booking.follow("reschedule"), "07:00").expectProblem(422, "slot-not-bookable");
    clinic.doctor("09:00", "13:00").book(booking.user(), "12:00").expect(201);
    moveTo(booking.follow("reschedule"), "12:00").expectProblem(409, "patient-busy");

    assertThat(start()).isEqualTo("09:00");
  }

  @Test
  void theDoctorCanBeChanged() {
    TestDoctor other = clinic.doctor("14:00", "14:30");

    Reply form =
        booking
            .follow("reschedule")
            .submit("required-fields", Map.of("doctor", other.id))
            .expect(200);
    form.submit("required-fields", Map.of("slot", form.asked("slot").options().get(0).value()))
        .expect(200);

    assertThat(start()).isEqualTo("14:00");
    assertThat(other.free()).isEmpty();
    assertThat(doctor.free()).contains("09:00");
  }

  @Test
  void pastTheCutOffOnlyStaffMove() {
    Reply form = booking.follow("reschedule");

    clinic.set("rescheduleCutoffMinutes", 61);

    assertThat(booking.again().document().unavailable()).containsKey("reschedule");
    moveTo(form, "11:00").expectProblem(409, "not-available");
    moveTo(booking.as(clinic.staff).follow("reschedule"), "11:00").expect(200);
  }

  @Test
  void twoVisitsThatSwapDoctorsAtOnceBothMove() throws Exception {
    TestDoctor other = clinic.doctor("09:00", "13:00");
    Reply first = booking.follow("reschedule");
    Reply second = other.booked("09:00").follow("reschedule");

    List<Reply> moves =
        AtOnce.run(
            List.of(
                () ->
                    first.submit(
                        "required-fields", Map.of("doctor", other.id, "slot", "2027-01-11T11:00")),
                () ->
                    second.submit(
                        "required-fields",
                        Map.of("doctor", doctor.id, "slot", "2027-01-11T11:00"))));

    assertThat(moves).extracting(Reply::status).containsExactly(200, 200);
  }

  private Reply moveTo(Reply form, String time) {
    return form.submit("required-fields", Map.of("slot", clinic.at(time).toString()));
  }

  private String start() {
    return clinic.timeOf(booking.again().text("start"));
  }
}
