package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Offers, holds and requests after what they were made under has changed. */
@QuarkusTest
class StaleDecisionsTest {
  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;

  /** What takes the ground from under a visit at 10:00. */
  enum Change {
    TIME_OFF,
    SHORTER_HOURS,
    DOCTOR_DEACTIVATED,
    TYPE_NOT_OFFERED,
    TYPE_DEACTIVATED
  }

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("10:00", "11:00").grid(60);
    mary = world.account("Mary Doe");
  }

  @ParameterizedTest
  @EnumSource
  void anOfferIsWithdrawnAndItsEntryWaitsAgain(Change change) {
    Reply entry = offered();
    Reply offer = entry.follow("offer");
    make(change);

    mary.post(offer.form("confirm").target(), Map.of()).expectProblem(409, "not-available");
    assertThat(entry.again().text("status")).isEqualTo("waiting");
    assertThat(offer.follow("history").each("eventType"))
        .containsExactly("booking.held", "booking.cancelled");
  }

  @ParameterizedTest
  @EnumSource
  void aHoldIsWithdrawn(Change change) {
    Reply hold = hold();
    make(change);

    assertThat(hold.again().text("status")).isEqualTo("cancelled");
    assertThat(hold.again().document().unavailable().get("confirm").reason()).contains("withdrawn");
  }

  @ParameterizedTest
  @EnumSource
  void aRequestIsFlaggedAndCanOnlyBeDeclined(Change change) {
    Reply request = request();
    make(change);

    assertThat(request.again().text("needsAttention")).isEqualTo("true");
    clinic
        .staff
        .post(request.form("approve").target(), Map.of())
        .expectProblem(409, "not-available");
    request.again().submit("decline").expect(200);
  }

  @Test
  void aWithdrawnOfferIsMadeAgainWhenItsTimeComesBack() {
    Reply entry = offered();
    String first = entry.follow("offer").url();
    doctor.away("09:00", "12:00").away();

    assertThat(entry.again().follow("offer").url()).isNotEqualTo(first);
  }

  @Test
  void aHoldTakesItsTypesNewLengthIfThatFits() {
    Reply hold = hold();
    clinic.changeVisitType(type -> type.put("minutes", 45));

    assertThat(clinic.timeOf(hold.again().submit("confirm").expect(200).text("end")))
        .isEqualTo("10:45");
    doctor
        .book(clinic.staff, "10:30", Map.of("patient", clinic.patient(), "override", true))
        .expectProblem(409, "slot-taken");
  }

  @Test
  void anOfferThatItsTypeHasOutgrownIsWithdrawn() {
    Reply entry = offered();
    clinic.changeVisitType(type -> type.put("minutes", 90));

    assertThat(entry.again().text("status")).isEqualTo("waiting");
  }

  @Test
  void aHoldWhoseTypeHasComeToNeedApprovalIsOnlyRequested() {
    Reply hold = hold();
    clinic.changeVisitType(type -> type.put("needsApproval", true));

    assertThat(hold.submit("confirm").text("status")).isEqualTo("requested");
  }

  @Test
  void anOfferEndsByItsVisitsStart() {
    clinic.now("09:55");
    Reply offer = offered().follow("offer");
    assertThat(clinic.timeOf(offer.text("expiresAt"))).isEqualTo("10:00");

    clinic.now("10:00");
    assertThat(offer.again().text("status")).isEqualTo("expired");
  }

  @Test
  void soDoesAHold() {
    clinic.now("09:55");

    assertThat(clinic.timeOf(hold().text("expiresAt"))).isEqualTo("10:00");
  }

  @Test
  void aRequestCannotBeApprovedOnceItsStartHasPassed() {
    Reply request = request();
    clinic.now("10:01");

    request.submit("approve").expectProblem(409, "not-available");
  }

  @Test
  void erasingAPatientEndsItsHold() {
    Reply hold = hold().as(clinic.admin);
    hold.follow("patient").submit("erase").expect(200);

    assertThat(hold.again().text("status")).isEqualTo("cancelled");
    assertThat(doctor.free()).containsExactly("10:00");
  }

  @Test
  void anErasedPatientsRequestCannotBeApproved() {
    Reply request = request();
    request.as(clinic.admin).follow("patient").submit("erase").expect(200);

    assertThat(request.again().forms()).contains("decline").doesNotContain("approve");
  }

  @Test
  void aHoldBeyondTheCapCannotBeConfirmed() {
    Reply hold = hold();
    Reply other = clinic.doctor("12:00", "13:00").book(mary, "12:00").expect(201);
    clinic.set("maxBookingsPerAccount", 1);

    hold.submit("confirm").expectProblem(409, "booking-limit-reached");
    other.submit("cancel").expect(200);
    hold.submit("confirm").expect(200);
  }

  @Test
  void aBlockedAccountCannotConfirmButStaffCan() {
    Reply offer = offered().follow("offer");
    offer.as(clinic.staff).follow("patient").submit("block").expect(200);

    offer.submit("confirm").expectProblem(403, "blocked");
    offer.as(clinic.staff).submit("confirm").expect(200);
  }

  private void make(Change change) {
    switch (change) {
      case TIME_OFF -> doctor.away("00:00", "23:59");
      case SHORTER_HOURS -> doctor.works("10:15", "11:00").works("10:45", "11:00");
      case DOCTOR_DEACTIVATED -> doctor.change(each -> each.put("active", false));
      case TYPE_NOT_OFFERED -> {
        String other = clinic.addVisitType("Other", 30, type -> {});
        doctor.change(each -> each.putArray("visitTypes").add(other));
      }
      case TYPE_DEACTIVATED -> clinic.changeVisitType(type -> type.put("active", false));
    }
  }

  private Reply hold() {
    return doctor.book(mary, "10:00", Map.of("hold", true)).expect(201);
  }

  /** A request as staff see it. */
  private Reply request() {
    clinic.changeVisitType(type -> type.put("needsApproval", true));
    return doctor.book(mary, "10:00").expect(201).as(clinic.staff);
  }

  /** An entry that holds an offer. */
  private Reply offered() {
    Reply visit = doctor.booked("10:00");
    Reply entry = mary.post(Paths.WAITLIST, Map.of("doctor", doctor.id)).expect(201);
    visit.submit("cancel").expect(200);
    return entry.again();
  }
}
