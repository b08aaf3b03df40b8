package dev.frontdesk.booking.records.patients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PatientApiTest {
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
  void aSharedAddressDoesNotMakeTwoChildrenOne() {
    Reply first = doctor.book(mary, "10:00", Map.of("patient", dependant("Tom Doe"))).expect(201);
    Reply second = doctor.book(mary, "10:30", Map.of("patient", dependant("Ann Doe"))).expect(201);

    assertThat(List.of(first.again().text("patientName"), second.text("patientName")))
        .containsExactly("Tom Doe", "Ann Doe");
    assertThat(mary.get(Paths.PATIENTS).each("name")).containsExactly("Tom Doe", "Ann Doe");
  }

  @Test
  void staffAddADependantOfTheirOwnOnlyWhenTheySaySo() {
    Map<String, Object> child =
        new HashMap<>(Map.of("name", "Tom Reception", "clinic", world.clinic().id));
    clinic.staff.post(Paths.PATIENTS, child).expectProblem(422, "invalid-fields");

    child.put("dependant", true);

    assertThat(clinic.staff.post(Paths.PATIENTS, child).expect(201).text("hasAccount"))
        .isEqualTo("true");
  }

  @Test
  void aMatchingNameAndAddressLinkNothing() {
    Reply record =
        clinic.patient(
            Map.of(
                "name", "Mary Doe", "email", mary.caller().profile().email(), "reference", "P-1"));

    assertThat(doctor.book(mary, "10:00").follow("patient").url()).isNotEqualTo(record.url());
    mary.get(record.url()).expect(404);
    doctor.book(mary, "11:00", Map.of("patient", "P-1")).expectProblem(422, "invalid-fields");
  }

  @Test
  void anInvitationLinksARecordOnce() {
    Reply record = clinic.patient(Map.of("name", "Mary Doe"));
    String replaced = record.submit("invite").expect(201).url();
    Reply invitation = record.submit("invite").expect(201).as(mary);

    mary.get(replaced).expect(404);
    invitation.submit("accept").expect(200);

    world.account("Sam Stranger").post(invitation.form("accept").target(), Map.of()).expect(404);
    assertThat(doctor.book(mary, "10:00").follow("patient").url()).isEqualTo(record.url());
  }

  @Test
  void anInvitationExpires() {
    String link = clinic.patient(Map.of("name", "Mary Doe")).submit("invite").url();

    clinic.now("2027-01-25T08:00");

    mary.get(link).expect(404);
  }

  @Test
  void onlyStaffSetAReferenceAndItIsUnique() {
    clinic.patient(Map.of("name", "First", "reference", "P-1"));
    Reply own = doctor.book(mary, "10:00").follow("patient");

    assertThat(
            own.submit("update", Map.of("reference", "P-1", "phone", "+44 20"))
                .expect(200)
                .text("reference"))
        .isNull();
    own.as(clinic.staff)
        .submit("update", Map.of("reference", "p-1"))
        .expectProblem(409, "already-exists");
  }

  @Test
  void aMergeKeepsVisitsAccountDetailsAndOldLinks() {
    Reply kept = clinic.patient(Map.of("name", "Mary Jane Doe", "reference", "P-1"));
    Reply booking = doctor.book(mary, "10:00");
    Reply duplicate =
        booking
            .follow("patient")
            .as(clinic.staff)
            .submit("update", Map.of("reference", "P-2"))
            .expect(200);

    Reply merged = kept.submit("merge", Map.of("duplicate", "P-2")).expect(200);

    assertThat(merged.text("email")).isEqualTo(mary.caller().profile().email());
    assertThat(booking.again().text("patientName")).isEqualTo("Mary Jane Doe");
    assertThat(booking.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.reassigned");
    assertThat(mary.get(duplicate.url()).expect(308).http().header("Location"))
        .isEqualTo(kept.url());
    assertThat(clinic.staff.get(Paths.PATIENTS).each("id")).containsExactly(kept.text("id"));
    clinic
        .doctor("09:00", "17:00")
        .book(clinic.staff, "10:00", Map.of("patient", "P-2"))
        .expectProblem(409, "patient-busy");
  }

  @Test
  void aMergeThatWouldOverlapOrTakeAnAccountsRecordChangesNothing() {
    Reply kept = doctor.book(mary, "10:00").follow("patient").as(clinic.staff);
    Reply clashing = clinic.doctor("09:00", "17:00").booked("10:15").follow("patient");
    Reply others = doctor.book(world.account("Sam Stranger"), "12:00").follow("patient");

    kept.submit("merge", Map.of("duplicate", clashing.text("id")))
        .expectProblem(409, "patient-busy");
    kept.submit("merge", Map.of("duplicate", others.text("id")))
        .expectProblem(422, "invalid-fields");

    assertThat(clinic.staff.get(Paths.PATIENTS).each("name"))
        .containsExactly("Mary Doe", "Pat Patient", "Sam Stranger");
  }

  @Test
  void erasingRemovesTheDetailsEverywhereAndKeepsTheTimes() {
    Reply booking = doctor.book(mary, "10:00", Map.of("reason", "A rash")).as(clinic.admin);
    Reply entry =
        mary.post(Paths.WAITLIST, Map.of("doctor", doctor.id)).expect(201).as(clinic.admin);
    Reply record = booking.follow("patient");

    assertThat(record.as(clinic.staff).forms()).doesNotContain("erase");
    record.submit("erase").expect(200);

    for (Reply reply :
        List.of(booking.again(), booking.follow("history"), record.again(), entry.again())) {
      assertThat(reply.http().asString())
          .doesNotContain("Mary", "rash", mary.caller().profile().email(), mary.caller().subject());
    }
    assertThat(entry.again().text("status")).isEqualTo("left");
    assertThat(doctor.free()).doesNotContain("10:00");
    mary.get(booking.url()).expect(404);
  }

  @ParameterizedTest
  @CsvSource({
    "Änne Brückel, ruck",
    "Änne Brückel, BRÜCKEL anne",
    "Søren Łukasz, soren luk",
    "Hans Straße, strasse",
    "Işıl İnce, isil ince",
    "Ελένη Παππάς, ΠΑΠΠΑΣ",
    "Пётр Йорданов, петр",
    "Đorđe O’Neil, dorde",
    "山田 太郎, 山田",
    "100% Sure, %",
    "Under_Score, _",
    "Back\\Slash, \\"
  })
  void searchIgnoresCaseAndAccentsAndTakesWildcardsLiterally(String name, String query) {
    clinic.patient(Map.of("name", name));
    clinic.patient(Map.of("name", "Somebody Else"));

    assertThat(search(query)).containsExactly(name);
  }

  @Test
  void searchFindsPartOfAReference() {
    clinic.patient(Map.of("name", "Mary Doe", "reference", "00417-B"));

    assertThat(search("417-b")).containsExactly("Mary Doe");
  }

  private List<String> search(String query) {
    return clinic
        .staff
        .get(Urls.withQuery(Paths.PATIENTS, Map.of("q", query)))
        .expect(200)
        .each("name");
  }

  private String dependant(String name) {
    return mary.get(Paths.PATIENTS)
        .submit(
            "create",
            Map.of("clinic", clinic.id, "name", name, "email", mary.caller().profile().email()))
        .expect(201)
        .text("id");
  }
}
