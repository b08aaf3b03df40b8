package dev.frontdesk.acceptance.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first promise, against two booking processes that share nothing but their database. */
class DoubleBookingTest {
  private static final int PATIENTS = 20;

  private static TestClinic clinic;
  private Resource doctor;

  @BeforeAll
  static void openClinic() {
    clinic = TestClinic.open();
  }

  @BeforeEach
  void hireDoctor() {
    doctor = clinic.doctor("09:00", "12:00");
  }

  @Test
  void ofTwentyOverlappingRequestsAtOnceOneBooks() {
    List<RawRequest> requests = new ArrayList<>();
    for (int index = 0; index < PATIENTS; index++) {
      // Each process gets both times, so the overlap is raced within and between processes.
      requests.add(request(clinic.patient(), index < PATIENTS / 2 ? "10:00" : "10:15", index));
    }

    List<RawAnswer> answers = RawRequest.atOnce(requests);

    assertThat(answers)
        .filteredOn(answer -> answer.status() != 201)
        .hasSize(PATIENTS - 1)
        .allSatisfy(
            loser -> {
              assertThat(loser.status()).isEqualTo(409);
              assertThat(loser.code()).isEqualTo("slot-taken");
              assertThat(loser.document().form(Question.FORM)).isPresent();
            });
    assertThat(bookingRows()).isEqualTo(1);
    RawAnswer winner =
        answers.stream().filter(answer -> answer.status() == 201).findFirst().orElseThrow();
    OffsetDateTime end = OffsetDateTime.parse(winner.json().path("end").asText());
    assertThat(clinic.book(clinic.patient(), doctor, end).status()).isEqualTo(201);
  }

  @Test
  void theSameRequestThreeTimesAtOnceAndOnceMoreIsOneBookingAndOneEvent() {
    Resource patient = clinic.patient();
    List<RawAnswer> answers =
        new ArrayList<>(
            RawRequest.atOnce(
                IntStream.range(0, 3)
                    .mapToObj(index -> request(patient, "10:00", index))
                    .toList()));
    answers.add(request(patient, "10:00", 1).send());

    assertThat(answers).extracting(RawAnswer::status).containsExactlyInAnyOrder(201, 200, 200, 200);
    String id = answers.get(0).json().path("id").asText();
    assertThat(answers).extracting(answer -> answer.json().path("id").asText()).containsOnly(id);
    assertThat(bookingRows()).isEqualTo(1);
    assertThat(
            Frontdesk.count(
                Service.BOOKING, "select count(*) from event where booking_id = ?::uuid", id))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"07:00", "10:05", "11:45"})
  void aStartOutsideTheRulesIsRefusedThoughNobodyHasIt(String time) {
    RawAnswer answer = request(clinic.patient(), time, 0).send();
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.code()).isEqualTo("slot-not-bookable");
    assertThat(bookingRows()).isZero();
  }

  @Test
  void aPatientIsNotBookedWithTwoDoctorsAtOnce() {
    Resource patient = clinic.patient();
    clinic.book(patient, clinic.doctor("09:00", "12:00"), clinic.at("10:00"));
    assertThat(Refusals.of(() -> clinic.book(patient, doctor, clinic.at("10:15"))).code())
        .isEqualTo("patient-busy");
    assertThat(bookingRows()).isZero();
  }

  private RawRequest request(Resource patient, String time, int turn) {
    List<Replica> processes = Frontdesk.system().replicas(Service.BOOKING);
    assertThat(processes).hasSize(2);
    Replica process = processes.get(turn % 2);
    Form form = clinic.staff().home().follow("start-booking").form(Question.FORM);
    return RawRequest.submitting(form, clinic.answers(patient, doctor, clinic.at(time)))
        .as(clinic.staff())
        .on(process);
  }

  private long bookingRows() {
    return Frontdesk.count(
        Service.BOOKING, "select count(*) from booking where doctor_id = ?::uuid", doctor.id());
  }
}
