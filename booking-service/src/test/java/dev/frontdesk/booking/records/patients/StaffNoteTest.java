package dev.frontdesk.booking.records.patients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class StaffNoteTest {
  @Inject World world;
  TestClinic clinic;
  User mary;
  Reply visit;
  Reply record;

  @BeforeEach
  void noteSomething() {
    clinic = world.clinic();
    mary = world.account("Mary Doe");
    visit =
        clinic
            .doctor("09:00", "13:00")
            .book(mary, "10:00")
            .as(clinic.admin)
            .submit("update", Map.of("note", "Owes money"))
            .expect(200);
    record = visit.follow("patient").submit("update", Map.of("note", "Often rude")).expect(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json",
        "application/hal+json",
        "application/prs.hal-forms+json",
        "application/vnd.api+json",
        "text/html",
        "text/csv",
        "text/calendar"
      })
  void itReachesThePatientInNoFormat(String format) {
    List<String> urls =
        List.of(
            visit.url() + "?embed=patient",
            visit.url() + "/history",
            visit.url() + "/calendar",
            record.url(),
            Paths.BOOKINGS,
            Paths.PATIENTS);

    List<Reply> answers =
        urls.stream().map(url -> mary.send("GET", url, null, Map.of("Accept", format))).toList();

    assertThat(answers)
        .anyMatch(answer -> answer.status() == 200)
        .allSatisfy(answer -> assertThat(answer.http().asString()).doesNotContain("Owes", "rude"));
  }

  @Test
  void aPatientNeitherClearsNorWritesIt() {
    visit.as(mary).submit("update", Map.of("reason", "A cough", "note", "")).expect(200);
    record.as(mary).submit("update", Map.of("phone", "07700 900123")).expect(200);
    visit.as(mary).submit("update", Map.of("note", "Lovely")).expectProblem(403, "forbidden");
    record.as(mary).submit("update", Map.of("note", "Lovely")).expectProblem(403, "forbidden");

    assertThat(visit.again().text("reason")).isEqualTo("A cough");
    assertThat(visit.again().text("note")).isEqualTo("Owes money");
    assertThat(record.again().text("note")).isEqualTo("Often rude");
  }

  @Test
  void aMergeKeepsBothNotes() {
    String duplicate =
        clinic.patient(Map.of("name", "M Doe", "note", "Hard of hearing")).text("id");
    String wordy = clinic.patient(Map.of("name", "M Doe", "note", "x".repeat(2000))).text("id");

    record.submit("merge", Map.of("duplicate", wordy)).expectProblem(422, "invalid-fields");

    assertThat(record.submit("merge", Map.of("duplicate", duplicate)).text("note"))
        .isEqualTo("Often rude\nHard of hearing");
  }

  @Test
  void anErasureRemovesTheNotesAndTheReasonForCancelling() {
    visit.submit("cancel", Map.of("cancelReason", "Moved to Leeds")).expect(200);

    record.again().submit("erase").expect(200);

    assertThat(visit.again().http().asString() + record.again().http().asString())
        .doesNotContain("Owes", "rude", "Leeds");
    assertThat(visit.again().forms()).doesNotContain("update");
  }
}
