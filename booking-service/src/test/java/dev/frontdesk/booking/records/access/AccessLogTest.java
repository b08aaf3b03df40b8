package dev.frontdesk.booking.records.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestClock;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.messages.SentMessageRepository;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessLogTest {
  @Inject World world;
  @Inject TestClock clock;
  @Inject AccessLog log;
  @Inject Retention retention;
  @Inject SentMessageRepository messages;
  @Inject Sql sql;
  TestClinic clinic;
  TestDoctor doctor;
  User person;
  Reply record;

  @BeforeEach
  void aPatientBooks() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
    person = world.account("Mary Doe");
    record = doctor.book(person, "10:00").expect(201).follow("patient");
  }

  @Test
  void aPatientSeesWhatStaffDidNewestFirstAndNothingOfTheirOwn() {
    record.as(clinic.staff).again();
    later(1);
    record.as(clinic.staff).submit("update", Map.of("phone", "0123 456789")).expect(200);

    Reply entries = record.follow("access-log");

    assertThat(entries.each("what")).containsExactly("record-changed", "record");
    assertThat(entries.each("actor")).containsOnly(clinic.staff.caller().profile().name());
  }

  @Test
  void repeatsWithinTenMinutesAreOneEntry() {
    for (int minutes : List.of(0, 0, 5, 4)) {
      later(minutes);
      clinic.staff.get(record.url());
      log.write();
    }
    assertThat(what()).containsExactly("record");

    later(2);
    clinic.staff.get(record.url());
    assertThat(what()).containsExactly("record", "record");
  }

  @Test
  void aSearchIsLoggedForThoseFoundWithoutItsText() {
    Reply other = added("Otto Other");
    clinic.staff.get(Paths.PATIENTS + "?q=mary").expect(200);

    assertThat(what()).containsExactly("search");
    assertThat(other.as(clinic.admin).again().follow("access-log").each("what"))
        .doesNotContain("search");
    assertThat(count("cast(access_entry as text) ilike '%mary%' and clinic_id = ?", clinic.id))
        .isZero();
  }

  @Test
  void aRefusedChangeIsNotLoggedAsOne() {
    doctor.book(world.account("Otto Other"), "11:00").expect(201);
    doctor.book(clinic.staff, "11:00", Map.of("patient", record.text("id"))).expect(409);

    assertThat(what()).containsExactly("record");
  }

  @Test
  void anExportIsOneEntryForAllWhoWereThereAndForNobodyWhoCameLater() {
    added("Otto Other");
    clinic.staff.get(Paths.PATIENTS + "/export").expect(200);
    clinic.staff.get(Paths.BOOKINGS + "/export?status=cancelled").expect(200);
    Reply newcomer = doctor.book(world.account("Nina New"), "12:00").expect(201).follow("patient");

    assertThat(what()).containsExactly("export");
    assertThat(count("what = 'EXPORT' and clinic_id = ?", clinic.id)).isOne();
    assertThat(newcomer.follow("access-log").each("what")).isEmpty();
    String entry = record.follow("access-log").document().embedded("item").get(0).self().href();
    person.get(entry).expect(200);
    world.account("Sam Stranger").get(entry).expect(404);

    clinic.staff.get(Paths.PATIENTS + "/export").expect(200);
    assertThat(newcomer.follow("access-log").each("what")).containsExactly("export");
  }

  @Test
  void anExportOfOnePatientIsShownToNoOther() {
    Reply other = added("Otto Other");
    clinic.staff.get(Paths.PATIENTS + "/export?q=otto").expect(200);

    assertThat(what()).isEmpty();
    assertThat(other.as(clinic.admin).again().follow("access-log").each("what")).contains("export");
  }

  @Test
  void anAdminFindsEntriesByPersonAndDateAndPagesThroughThem() {
    List<String> names = List.of("Ann One", "Ben Two", "Cat Three");
    names.forEach(
        name -> {
          later(1);
          added(name);
        });
    String byStaff = Paths.ACCESS_LOG + "?actor=" + clinic.staff.caller().subject();
    LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);

    Reply first = clinic.admin.get(byStaff + "&limit=2");

    assertThat(first.each("patientName")).containsExactly("Cat Three", "Ben Two");
    assertThat(first.follow("next").each("patientName")).containsExactly("Ann One");
    assertThat(first.follow("next").follow("prev").each("patientName"))
        .containsExactly("Cat Three", "Ben Two");
    assertThat(clinic.admin.get(byStaff + "&to=" + today.plusDays(1)).each("what")).hasSize(3);
    assertThat(clinic.admin.get(byStaff + "&from=" + today.plusDays(2)).each("what")).isEmpty();
    assertThat(world.clinic().admin.get(byStaff).each("what")).isEmpty();
  }

  @Test
  void aMergeHandsOverTheEntriesAndTheMessages() {
    Reply duplicate = added("M. Doe");
    messages.add(UUID.fromString(duplicate.text("id")), "Booked", "See you.");
    log.write();
    // This one is still waiting to be written.
    clinic.staff.get(Paths.PATIENTS + "?q=M.+Doe");
    record
        .as(clinic.admin)
        .again()
        .submit("merge", Map.of("duplicate", duplicate.text("id")))
        .expect(200);

    assertThat(what()).contains("record-changed", "search");
    assertThat(count("patient_id = ?", UUID.fromString(duplicate.text("id")))).isZero();
    assertThat(record.follow("data-export").json().findValuesAsText("subject")).contains("Booked");
  }

  @Test
  void anErasureForgetsThePatientsSideAndKeepsWhatStaffDid() {
    Caller own = person.caller();
    UUID patient = UUID.fromString(record.text("id"));
    log.read(
        new Actor(
            own.subject(),
            "Mary Doe",
            false,
            false,
            new Actor.Means("mary.doe", UUID.randomUUID(), "Portal")),
        Access.VISIT,
        List.of(new PatientData.Concern(clinic.id, patient)));
    log.write();
    log.read(
        new Actor(
            own.subject(),
            "Mary Doe",
            false,
            false,
            new Actor.Means("mary.doe", UUID.randomUUID(), "Portal")),
        Access.RECORD,
        List.of(new PatientData.Concern(clinic.id, patient)));
    clinic.staff.get(record.url());
    messages.add(patient, "Booked", "See you.");

    Reply erased = record.as(clinic.admin).again().submit("erase").expect(200);
    messages.add(patient, "Late", "This was on its way.");

    assertThat(erased.follow("access-log").each("actor"))
        .contains("Erased", clinic.staff.caller().profile().name())
        .doesNotContain("Mary Doe");
    assertThat(messages.of(patient, 0, 10)).isEmpty();
  }

  @Test
  void entriesAndMessagesGoAfterTwoYears() {
    UUID patient = UUID.fromString(record.text("id"));
    clinic.staff.get(record.url());
    log.write();
    messages.add(patient, "Old", "See you.");
    Instant then = clock.instant();
    try {
      clock.set(then.plus(Duration.ofDays(729)));
      retention.deleteOld();
      assertThat(count("patient_id = ?", patient)).isOne();

      clock.set(then.plus(Duration.ofDays(731)));
      retention.deleteOld();
      assertThat(count("patient_id = ?", patient)).isZero();
      assertThat(messages.of(patient, 0, 10))
          .extracting(SentMessageRepository.Sent::subject)
          .doesNotContain("Old");
    } finally {
      clock.set(then);
    }
  }

  @Test
  void aFileOfAnyLengthIsWholeAndHoldsNotesOnlyForTheAdmin() {
    UUID patient = UUID.fromString(record.text("id"));
    record
        .as(clinic.staff)
        .again()
        .submit("update", Map.of("note", "Says \"no\"\nto needles"))
        .expect(200);
    for (int number = 0; number < 450; number++) {
      messages.add(patient, "Many", "Open https://example.org/v/secret now");
    }

    JsonNode own = record.follow("data-export").expect(200).json();
    JsonNode admins = record.as(clinic.admin).again().follow("data-export").expect(200).json();

    assertThat(own.findValuesAsText("subject")).filteredOn("Many"::equals).hasSize(450);
    assertThat(own.path("visits")).hasSize(1);
    assertThat(own.toString()).doesNotContain("needles", "/v/secret");
    assertThat(admins.at("/record/note").asText()).isEqualTo("Says \"no\"\nto needles");
    assertThat(what()).contains("data-export");
  }

  @Test
  void aCountOrARefusalThatTellsOfAPatientIsLogged() {
    String visit = person.get(Paths.BOOKINGS).document().embedded("item").get(0).self().href();
    assertThat(clinic.staff.get(Paths.BOOKINGS + "?page=9&patient=" + record.text("id")).each("id"))
        .isEmpty();
    clinic.admin.post(visit + "/complete", Map.of()).expect(409);

    assertThat(what()).containsExactly("visit", "visit");
  }

  @Test
  void aListWithoutItsItemsShowsAndLogsNobody() {
    Reply frame = clinic.staff.get(Paths.PATIENTS + "?items=false").expect(200);

    assertThat(frame.forms()).contains("create", "search");
    assertThat(frame.each("id")).isEmpty();
    assertThat(what()).isEmpty();
  }

  @Test
  void unlinkingAndErasingAreNoRepeatsOfAnEdit() {
    Reply erased =
        record
            .as(clinic.admin)
            .again()
            .submit("update", Map.of("note", "Deaf"))
            .submit("unlink")
            .submit("erase")
            .expect(200);

    assertThat(erased.follow("access-log").each("what"))
        .contains("record-changed", "account-changed", "erased");
    assertThat(clinic.admin.get(Paths.ACCESS_LOG + "/export?what=erased").http().asString().lines())
        .hasSize(2);
  }

  /** Without a look at the list, which would be logged too. */
  private Reply added(String name) {
    return clinic.staff.post(Paths.PATIENTS, Map.of("name", name)).expect(201);
  }

  private List<String> what() {
    return record.follow("access-log").each("what");
  }

  private void later(int minutes) {
    clock.set(clock.instant().plus(Duration.ofMinutes(minutes)));
  }

  private long count(String condition, Object value) {
    log.write();
    return sql.first(
            "select count(*) from access_entry where " + condition, row -> row.getLong(1), value)
        .orElseThrow();
  }
}
