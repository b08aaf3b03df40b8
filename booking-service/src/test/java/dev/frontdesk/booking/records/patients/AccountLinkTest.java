package dev.frontdesk.booking.records.patients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What staff can do about the account behind a record, and the cap that a mailbox shares. */
@QuarkusTest
class AccountLinkTest {
  @Inject World world;

  TestClinic clinic;
  TestDoctor doctor;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic().set("maxBookingsPerAccount", 2);
    doctor = clinic.doctor("09:00", "17:00");
  }

  @Test
  void verifiedAccountsOfOneMailboxShareTheCap() {
    doctor.book(world.accountAt("box+1@example.org"), "09:00").expect(201);
    doctor.book(world.accountAt("Box+2@Example.org"), "10:00").expect(201);

    doctor
        .book(world.accountAt("box@example.org"), "11:00")
        .expectProblem(409, "booking-limit-reached");
    doctor.book(world.accountAt("box2@example.org"), "11:00").expect(201);
    world
        .clinic()
        .doctor("09:00", "17:00")
        .book(world.accountAt("box+3@example.org"), "09:00")
        .expect(201);
  }

  @Test
  void accountsOfOneMailboxThatRaceShareItToo() throws Exception {
    List<Callable<Integer>> racers = new ArrayList<>();
    for (int tag = 0; tag < 5; tag++) {
      TestDoctor own = clinic.doctor("09:00", "17:00");
      User user = world.accountAt("box+" + tag + "@example.org");
      racers.add(() -> own.book(user, "09:00").status());
    }

    assertThat(AtOnce.run(racers)).containsExactlyInAnyOrder(201, 201, 409, 409, 409);
  }

  @Test
  void aBlockedAccountTakesNoMoreTimeButCanGiveItUp() {
    User mary = world.accountAt("box+1@example.org");
    Reply visit = doctor.book(mary, "09:00").expect(201);
    Reply child =
        mary.post(Paths.PATIENTS, Map.of("clinic", clinic.id, "name", "Tim Doe")).expect(201);

    assertThat(child.as(clinic.staff).submit("block").expect(200).text("blocked"))
        .isEqualTo("true");

    assertThat(visit.follow("patient").text("blocked")).isEqualTo("true");
    assertThat(visit.follow("patient").forms()).doesNotContain("unblock", "unlink");
    doctor.book(mary, "10:00").expectProblem(403, "blocked");
    doctor.book(world.accountAt("box+2@example.org"), "10:00").expectProblem(403, "blocked");
    mary.get(FixedPaths.START_BOOKING + "?doctor=" + doctor.id).expectProblem(403, "blocked");
    mary.post(
            Urls.fill(Paths.RESCHEDULE, UUID.fromString(visit.text("id"))),
            Map.of("slot", clinic.at("10:00").toString()))
        .expectProblem(403, "blocked");
    visit.again().submit("cancel").expect(200);
    doctor.book(clinic.staff, "10:00", Map.of("patient", child.text("id"))).expect(201);
    world.clinic().doctor("09:00", "17:00").book(mary, "09:00").expect(201);
  }

  @Test
  void unblockLetsItBookAgainAndBothAreEvents() {
    User mary = world.account("Mary Doe");
    Reply record = doctor.book(mary, "09:00").follow("patient").as(clinic.staff);

    record.submit("block").submit("unblock").expect(200);

    doctor.book(mary, "10:00").expect(201);
    assertThat(clinic.staff.get(Paths.EVENTS).each("eventType"))
        .containsSubsequence("patient.blocked", "patient.unblocked");
  }

  @Test
  void aMergeKeepsTheBlock() {
    User mary = world.account("Mary Doe");
    Reply record = doctor.book(mary, "09:00").follow("patient").as(clinic.staff).submit("block");

    clinic
        .patient(Map.of("name", "Mary Doe"))
        .submit("merge", Map.of("duplicate", record.text("id")))
        .expect(200);

    doctor.book(mary, "10:00").expectProblem(403, "blocked");
  }

  @Test
  void unlinkTakesTheRecordAndItsCalendarUrlsFromTheAccount() {
    User mary = world.account("Mary Doe");
    Reply visit = doctor.book(mary, "09:00").expect(201);
    Reply record = visit.follow("patient");
    String calendar = record.follow("calendar-subscriptions").submit("create").text("url");

    Reply unlinked = record.as(clinic.staff).submit("unlink").expect(200);

    assertThat(unlinked.text("hasAccount")).isEqualTo("false");
    assertThat(unlinked.forms()).contains("invite").doesNotContain("unlink", "block");
    assertThat(Stream.of(record.url(), visit.url(), calendar).map(url -> mary.get(url).status()))
        .containsOnly(404);
    assertThat(visit.as(clinic.staff).text("status")).isEqualTo("booked");
    assertThat(clinic.staff.get(Paths.EVENTS).each("eventType")).endsWith("patient.unlinked");
  }

  @Test
  void aRepeatedUnlinkChangesNothing() {
    Reply record =
        doctor.book(world.account("Mary Doe"), "09:00").follow("patient").as(clinic.staff);
    record.submit("unlink").expect(200);

    record.submit("unlink").expect(200);

    assertThat(clinic.staff.get(Paths.EVENTS).each("eventType"))
        .containsOnlyOnce("patient.unlinked");
  }
}
