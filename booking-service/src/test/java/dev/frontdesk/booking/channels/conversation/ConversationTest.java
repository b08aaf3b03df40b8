package dev.frontdesk.booking.channels.conversation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.FixedPaths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConversationTest {
  private static final String FORM = "required-fields";

  @Inject World world;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
    mary = world.account("Mary Doe");
  }

  @Test
  void itAsksForOneThingAfterAnother() {
    world.clinic();
    clinic.addVisitType("Long visit", 60, type -> {});

    Reply step = mary.get(FixedPaths.START_BOOKING);
    assertThat(open(step)).containsExactly("clinic");
    step = step.submit(FORM, Map.of("clinic", clinic.id)).expect(200);
    assertThat(open(step)).containsExactly("doctor");
    step = step.submit(FORM, Map.of("doctor", doctor.id)).expect(200);
    assertThat(open(step)).containsExactly("visitType");
    step = step.submit(FORM, Map.of("visitType", "long visit")).expect(200);
    assertThat(open(step)).containsExactly("slot");
    Reply later = step.follow("next");
    Reply booking =
        later
            .submit(FORM, Map.of("slot", later.asked("slot").options().get(0).value()))
            .expect(201);

    assertThat(List.of(booking.text("start"), booking.text("end"), booking.text("patientName")))
        .containsExactly("2027-01-11T14:00:00+01:00", "2027-01-11T15:00:00+01:00", "Mary Doe");
  }

  @Test
  void anAccountIsOfferedItsDependantsOnceTheClinicIsKnown() {
    mary.get(Paths.PATIENTS)
        .submit("create", Map.of("clinic", clinic.id, "name", "Tom Doe"))
        .expect(201);

    Reply step = mary.post(FixedPaths.START_BOOKING, Map.of("clinic", clinic.id)).expect(200);

    assertThat(step.asked("patient").readOnly()).isFalse();
    assertThat(step.asked("patient").value()).hasValue("me");
    assertThat(step.asked("patient").options())
        .extracting(Option::prompt)
        .containsExactly("Me (Mary Doe)", "Tom Doe");
  }

  @Test
  void aConversationExpires() {
    Reply step = mary.post(FixedPaths.START_BOOKING, Map.of("doctor", doctor.id));

    clinic.now("09:00");

    Reply refusal =
        step.submit(FORM, Map.of("slot", "2027-01-11T10:00"))
            .expectProblem(422, "conversation-expired");
    assertThat(refusal.json().at("/errors/0/pointer").asText()).isEqualTo("/conversation");
    assertThat(refusal.follow("start-booking").forms()).contains(FORM);
  }

  @Test
  void aConversationBooksOnce() {
    Reply step = mary.post(FixedPaths.START_BOOKING, Map.of("doctor", doctor.id));
    Reply booking = step.submit(FORM, Map.of("slot", "2027-01-11T10:00")).expect(201);

    assertThat(step.submit(FORM, Map.of("slot", "2027-01-11T09:00:00Z")).expect(200).url())
        .isEqualTo(booking.url());
    assertThat(
            step.submit(FORM, Map.of("slot", "2027-01-11T11:00"))
                .expectProblem(409, "conversation-finished")
                .follow("booking")
                .url())
        .isEqualTo(booking.url());
  }

  @Test
  void aCachedFirstFormBooksAsOftenAsItIsUsed() {
    Reply first = mary.get(FixedPaths.START_BOOKING + "?doctor=" + doctor.id);
    clinic.now("12:00");

    first.submit(FORM, Map.of("slot", "2027-01-11T13:00")).expect(201);
    first.submit(FORM, Map.of("slot", "2027-01-11T14:00")).expect(201);
  }

  @Test
  void aRefusedTimeKeepsTheOtherAnswers() {
    doctor.booked("09:00");

    Reply refusal =
        doctor.book(mary, "09:15", Map.of("reason", "A cough")).expectProblem(409, "slot-taken");

    assertThat(open(refusal)).containsExactly("slot");
    Reply booking =
        refusal
            .submit(FORM, Map.of("slot", refusal.asked("slot").options().get(0).value()))
            .expect(201);
    assertThat(clinic.timeOf(booking.text("start"))).isEqualTo("09:30");
    assertThat(booking.text("reason")).isEqualTo("A cough");
  }

  @Test
  void aPatientCannotBeInTwoPlaces() {
    doctor.book(mary, "10:00").expect(201);

    clinic.doctor("09:00", "17:00").book(mary, "10:15").expectProblem(409, "patient-busy");
  }

  @Test
  void anyDoctorTakesWhoeverIsFree() {
    TestDoctor other = clinic.doctor("08:30", "10:00");
    doctor.booked("09:00");
    Map<String, Object> anyone = Map.of("doctor", "any");

    Reply step = mary.post(FixedPaths.START_BOOKING, Map.of("clinic", clinic.id, "doctor", "any"));
    assertThat(
            step.asked("slot").options().stream()
                .limit(6)
                .map(option -> clinic.timeOf(option.value())))
        .containsExactly("08:30", "08:45", "09:00", "09:15", "09:30", "09:45");
    String booking = doctor.book(mary, "09:00", anyone).expect(201).url();

    assertThat(other.free()).containsExactly("08:30", "09:30");
    assertThat(doctor.book(mary, "09:00", anyone).expect(200).url()).isEqualTo(booking);
    doctor.book(world.account("Late Comer"), "09:00", anyone).expectProblem(409, "slot-taken");
  }

  @Test
  void whenNothingIsFreeItSaysSoAndOffersTheWaitlist() {
    Reply step = mary.get(FixedPaths.START_BOOKING + "?doctor=" + doctor.works().id);

    assertThat(step.text("message")).startsWith("No time is free");
    assertThat(step.follow("waitlist").forms()).contains("create");
  }

  @Test
  void onlyStaffMayLiftTheRulesAndNeverForAnOverlap() {
    User client =
        world.user(
            new Caller(
                Caller.Kind.CLIENT,
                "client",
                Scope.FULL,
                false,
                Map.of(clinic.id, Role.STAFF),
                null,
                new Caller.Profile("Portal", "", false)));

    doctor.book(mary, "07:03", Map.of("override", true)).expectProblem(403, "forbidden");
    doctor
        .book(client, "07:03", Map.of("override", true, "patient", clinic.patient()))
        .expectProblem(403, "forbidden");
    doctor
        .book(clinic.staff, "07:03", Map.of("patient", clinic.patient()))
        .expectProblem(422, "slot-not-bookable");
    Reply walkIn =
        doctor
            .book(clinic.staff, "07:03", Map.of("override", true, "patient", clinic.patient()))
            .expect(201);
    doctor
        .book(clinic.staff, "07:30", Map.of("override", true, "patient", clinic.patient()))
        .expectProblem(409, "slot-taken");

    assertThat(walkIn.follow("history").each("override")).containsExactly("true");
  }

  @Test
  void anAccountsHoldsAndVisitsAreCappedAlsoWhenTheyRace() throws Exception {
    clinic.set("maxBookingsPerAccount", 2);
    doctor.book(mary, "09:00", Map.of("hold", true)).expect(201);
    List<Callable<Reply>> attempts =
        Stream.of("10:00", "11:00", "12:00", "13:00")
            .map(
                time -> {
                  TestDoctor other = clinic.doctor("09:00", "17:00");
                  return (Callable<Reply>) () -> other.book(mary, time);
                })
            .toList();

    assertThat(AtOnce.run(attempts))
        .extracting(Reply::status)
        .containsExactlyInAnyOrder(201, 409, 409, 409);
    doctor.book(mary, "15:00").expectProblem(409, "booking-limit-reached");
    clinic.now("08:10");
    doctor.book(mary, "15:00").expect(201);
  }

  @Test
  void anIdempotencyKeyStandsForOneRequestForADay() {
    Map<String, String> key = Map.of("Idempotency-Key", "\"k-1\"");
    String booking =
        mary.send("POST", FixedPaths.START_BOOKING, doctor.answers("10:00"), key).expect(201).url();

    assertThat(
            mary.send("POST", FixedPaths.START_BOOKING, doctor.answers("10:00"), key)
                .expect(201)
                .url())
        .isEqualTo(booking);
    mary.send("POST", FixedPaths.START_BOOKING, doctor.answers("11:00"), key)
        .expectProblem(422, "idempotency-key-reused");
    clinic.now("2027-01-12T08:00");
    mary.send(
            "POST",
            FixedPaths.START_BOOKING,
            doctor.works("2027-01-12T09:00", "2027-01-12T10:00").answers("2027-01-12T09:00"),
            key)
        .expect(201);
  }

  @Test
  void anUnverifiedAccountDoesNotBook() {
    User stranger =
        world.user(
            new Caller(
                Caller.Kind.ACCOUNT,
                UUID.randomUUID().toString(),
                Scope.FULL,
                false,
                Map.of(),
                null,
                new Caller.Profile("New Comer", "new@example.org", false)));

    doctor.book(stranger, "10:00").expectProblem(403, "email-not-verified");
  }

  private static List<String> open(Reply step) {
    return step.form(FORM).properties().stream()
        .filter(field -> field.required() && field.value().isEmpty())
        .map(Property::name)
        .toList();
  }
}
