package dev.frontdesk.booking.records.patients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.notifications.feed.EventPublisher;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches every column of the database, so that a new table cannot be forgotten. */
@QuarkusTest
class ErasureTest {
  @Inject World world;
  @Inject Sql sql;
  @Inject EventPublisher publisher;

  TestClinic clinic;
  TestDoctor doctor;
  String secret;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
    secret = "zq" + UUID.randomUUID().toString().substring(0, 8);
  }

  @Test
  void nothingLeadsToAPersonWhoDidAllThatAPatientCan() {
    User person = world.account("Mary " + secret);
    doctor.booked("09:00");
    // Refused before the person has a record.
    assertThat(queued(person, "09:00").text("code")).isEqualTo("slot-taken");
    Reply record = doEverything(person);

    erase(record);

    assertThat(tracesOf(person)).isEmpty();
  }

  @Test
  void norToOneWhoseRecordWasMergedFirst() {
    User person = world.account("Mary " + secret);
    String duplicate = doEverything(person).text("id");
    Reply kept =
        clinic
            .patient(Map.of("name", "M. " + secret, "reference", secret))
            .submit("merge", Map.of("duplicate", duplicate))
            .expect(200);
    assertThat(tablesHolding(duplicate))
        .as("the emptied record, and the events that tell of it")
        .containsExactlyInAnyOrder("patient", "event");

    erase(kept);

    assertThat(tracesOf(person)).isEmpty();
  }

  @Test
  void norToOneWhoWasUnlinkedFirst() {
    User person = world.account("Mary " + secret);

    erase(doEverything(person).as(clinic.staff).submit("unlink").expect(200));

    assertThat(tracesOf(person)).isEmpty();
  }

  @Test
  void norToAMemberOfStaffWhoWasAPatient() {
    erase(
        doctor
            .book(clinic.staff, "10:00", Map.of("patient", "me", "reason", secret))
            .expect(201)
            .follow("patient"));

    assertThat(tracesOf(clinic.staff)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDependantKeepsItsLinkAndNothingElseOfTheParent(boolean unlinkedFirst) {
    User person = world.account("Mary " + secret);
    Reply record = doEverything(person);
    Reply child =
        person
            .post(
                Paths.PATIENTS,
                Map.of(
                    "clinic",
                    clinic.id,
                    "name",
                    "Tim Doe",
                    "email",
                    person.caller().profile().email()))
            .expect(201);
    Reply visit = doctor.book(person, "15:00", Map.of("patient", child.text("id"))).expect(201);

    erase(unlinkedFirst ? record.as(clinic.staff).submit("unlink").expect(200) : record);

    assertThat(tablesHolding(secret)).isEmpty();
    assertThat(tablesHolding(person.caller().profile().email())).isEmpty();
    assertThat(tablesHolding(person.caller().subject())).containsExactly("patient");
    assertThat(visit.again().text("status")).isEqualTo("booked");
  }

  private Reply doEverything(User person) {
    Reply record =
        doctor
            .book(person, "10:00", Map.of("reason", secret))
            .expect(201)
            .follow("patient")
            .submit("update", Map.of("phone", secret, "email", secret + "@example.org"))
            .expect(200);
    queued(person, "11:00").expect(201).submit("cancel").expect(200);
    assertThat(queued(person, "06:00").text("code")).isEqualTo("slot-not-bookable");
    person
        .send(
            "POST",
            FixedPaths.START_BOOKING,
            doctor.answers("12:00"),
            Map.of("Idempotency-Key", secret))
        .expect(201);
    person
        .post(
            Paths.WAITLIST,
            Map.of("clinic", clinic.id, "doctor", doctor.id, "visitType", clinic.visitType))
        .expect(201);
    record.follow("calendar-subscriptions").submit("create", Map.of("label", secret)).expect(201);
    publisher.publish();
    assertThat(tracesOf(person)).contains("patient", "booking", "event", "booking_request");
    return record;
  }

  /** Books through the queue, and gives the outcome. */
  private Reply queued(User person, String time) {
    Map<String, Object> answers = doctor.answers(time);
    answers.put("reason", secret);
    Reply request =
        person
            .send("POST", FixedPaths.START_BOOKING, answers, Map.of("Prefer", "respond-async"))
            .expect(202);
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> request.submit("required-fields"), reply -> reply.status() != 202);
  }

  private void erase(Reply record) {
    record.as(clinic.admin).submit("erase").expect(200);
  }

  private Set<String> tracesOf(User person) {
    return Stream.of(secret, person.caller().subject(), person.caller().profile().email())
        .flatMap(text -> tablesHolding(text).stream())
        .collect(Collectors.toSet());
  }

  private List<String> tablesHolding(String text) {
    String asBytes = HexFormat.of().formatHex(text.getBytes(UTF_8));
    return sql
        .list(
            "select tablename from pg_tables where schemaname = 'public'", row -> row.getString(1))
        .stream()
        .filter(
            table ->
                sql.first(
                        "select 1 from "
                            + table
                            + " t where strpos(t::text, ?) + strpos(t::text, ?) > 0 limit 1",
                        row -> true,
                        text,
                        asBytes)
                    .isPresent())
        .toList();
  }
}
