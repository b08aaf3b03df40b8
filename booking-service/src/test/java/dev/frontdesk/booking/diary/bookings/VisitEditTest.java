package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Property;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class VisitEditTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;
  Reply visit;

  @BeforeEach
  void bookNineOClock() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "11:00");
    mary = world.account("Mary Doe");
    visit = doctor.book(mary, "09:00").as(clinic.staff);
  }

  @Test
  void aLongerVisitTakesMoreTimeUnlessItIsTaken() {
    doctor.booked("10:00");

    visit
        .submit("update", Map.of("minutes", 61, "reason", "Lost"))
        .expectProblem(409, "slot-taken");
    Reply longer = visit.submit("update", Map.of("minutes", 60)).expect(200);

    assertThat(clinic.timeOf(longer.text("end"))).isEqualTo("10:00");
    assertThat(longer.text("reason")).isNull();
    assertThat(doctor.free()).containsExactly("10:30");
    assertThat(longer.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.rescheduled");
  }

  @Test
  void itCannotGrowIntoThePatientsOtherVisit() {
    clinic.doctor("09:00", "11:00").book(mary, "09:30").expect(201);

    visit.submit("update", Map.of("minutes", 45)).expectProblem(409, "patient-busy");
  }

  @Test
  void whatAShorterVisitFreesGoesToTheWaitlist() {
    Reply longer = visit.submit("update", Map.of("minutes", 120)).expect(200);
    Reply entry =
        world
            .account("Wendy Waiting")
            .post(Paths.WAITLIST, Map.of("doctor", doctor.id))
            .expect(201);

    longer.submit("update", Map.of("minutes", 90)).expect(200);

    assertThat(clinic.timeOf(entry.again().follow("offer").text("start"))).isEqualTo("10:30");
  }

  @Test
  void aNewTypeBringsItsLengthAndBuffersUnlessALengthIsGiven() {
    String check = clinic.addVisitType("Check", 45, type -> type.put("bufferAfterMinutes", 15));

    Reply retyped = visit.submit("update", Map.of("visitType", check)).expect(200);

    assertThat(clinic.timeOf(retyped.text("end"))).isEqualTo("09:45");
    assertThat(doctor.free()).startsWith("10:00");
    assertThat(
            clinic.timeOf(
                retyped.submit("update", Map.of("visitType", "visit", "minutes", 45)).text("end")))
        .isEqualTo("09:45");
    assertThat(doctor.free()).startsWith("09:45");
    visit
        .again()
        .submit("update", Map.of("visitType", world.clinic().visitType))
        .expectProblem(422, "invalid-fields");
  }

  @Test
  void runningPastTheHoursNeedsOverrideAndStrandsNothing() {
    visit.submit("update", Map.of("minutes", 150)).expectProblem(422, "slot-not-bookable");
    visit.submit("update", Map.of("minutes", 150, "override", true)).expect(200);
    doctor.grid(30);

    assertThat(visit.again().text("needsAttention")).isEqualTo("false");
  }

  @Test
  void aPatientChangesOnlyTheReason() {
    Reply own = visit.as(mary);

    assertThat(own.form("update").properties())
        .extracting(Property::name)
        .containsExactly("version", "reason");
    own.submit("update", Map.of("minutes", 60)).expectProblem(403, "forbidden");
    own.submit("update").expect(200).submit("update", Map.of("reason", "A cough")).expect(200);
    own.submit("update", Map.of("reason", "Stale")).expectProblem(412, "stale-version");
    assertThat(own.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.updated");
  }

  @Test
  void aNoShowAndACompletionCanBeUndone() {
    clinic.now("09:05");
    Reply arrived = visit.again().submit("mark-no-show").submit("undo-no-show").submit("check-in");
    clinic.now("09:20");

    Reply back = arrived.submit("complete").submit("undo-complete").expect(200);

    assertThat(back.text("status")).isEqualTo("arrived");
    assertThat(clinic.timeOf(back.text("arrivedAt"))).isEqualTo("09:05");
    assertThat(back.submit("undo-check-in").text("arrivedAt")).isNull();
    assertThat(back.follow("history").each("eventType"))
        .contains("booking.no-show-undone", "booking.completion-undone");
  }

  @Test
  void aVisitThatWasStrandedWhileCheckedInIsFlaggedWhenThatIsUndone() {
    Reply arrived = visit.submit("check-in");
    doctor.away("09:00", "11:00");

    assertThat(arrived.submit("undo-check-in").text("needsAttention")).isEqualTo("true");
  }

  @Test
  void thePatientSeesWhyItWasCancelled() {
    visit.submit("cancel", Map.of("cancelReason", "The doctor is ill")).expect(200);
    visit.submit("cancel", Map.of("cancelReason", "Second thoughts")).expect(200);

    assertThat(visit.as(mary).text("cancelReason")).isEqualTo("The doctor is ill");
  }

  @Test
  void aDateBeyondTheHorizonSaysWhenBookingOpens() {
    Reply slots = doctor.slots("from=2027-05-01");

    assertThat(slots.text("bookingOpens")).isEqualTo("2027-01-31");
    assertThat(slots.text("message")).isEqualTo("Booking for that day opens on Sun 31 Jan 2027.");
    assertThat(doctor.slots("from=2027-04-11").text("bookingOpens")).isNull();
    assertThat(doctor.book(mary, "2027-05-01T09:00").expect(422).http().asString())
        .contains("opens on Sun 31 Jan 2027");
  }

  @Test
  void aVisitThatWasBookedOffTheGridStillNeedsOverrideToRunOver() {
    Reply offGrid =
        doctor
            .book(clinic.staff, "10:07", Map.of("patient", clinic.patient(), "override", true))
            .expect(201);

    offGrid.submit("update", Map.of("minutes", 60)).expectProblem(422, "slot-not-bookable");
  }
}
