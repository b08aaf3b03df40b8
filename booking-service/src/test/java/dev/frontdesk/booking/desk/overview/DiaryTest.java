package dev.frontdesk.booking.desk.overview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.notifications.feed.EventPublisher;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DiaryTest {
  @Inject World world;
  @Inject EventPublisher publisher;

  @Test
  void itHoldsWhatBlocksTimeAndWhatIsFree() {
    TestClinic clinic = world.clinic();
    TestDoctor doctor = clinic.doctor("08:00", "10:00");
    doctor.booked("08:00");
    doctor.booked("08:30").submit("cancel");
    doctor.away("08:30", "08:50");

    Reply diary = diary(clinic, "").expect(200);

    assertThat(diary.document().embedded("visits"))
        .singleElement()
        .satisfies(visit -> assertThat(visit.forms()).containsOnlyKeys("check-in", "mark-no-show"));
    assertThat(
            diary
                .json()
                .at("/doctors/0/free")
                .valueStream()
                .map(start -> clinic.timeOf(start.asText())))
        .containsExactlyElementsOf(doctor.free());
    assertThat(clinic.timeOf(diary.json().at("/doctors/0/walkIn").asText())).isEqualTo("08:50");
  }

  @Test
  void aVisitThatRunsPastMidnightIsInBothDays() {
    TestClinic clinic = world.clinic();
    clinic.doctor("23:00", "2027-01-12T02:00").booked("23:45");

    assertThat(diary(clinic, "?from=2027-01-12").document().embedded("visits")).hasSize(1);
    assertThat(diary(clinic, "?from=2027-01-13").document().embedded("visits")).isEmpty();
    diary(clinic, "?from=2027-01-11&to=2027-01-18").expectProblem(400, "invalid-query");
  }

  @Test
  void itsRevisionChangesWithAVisitOrTheScheduleAndWithNothingElse() {
    TestClinic clinic = world.clinic();
    TestDoctor doctor = clinic.doctor("09:00", "12:00");
    String empty = revision(clinic);
    world.clinic().doctor("09:00", "12:00").booked("09:00");
    assertThat(revision(clinic)).isEqualTo(empty);

    doctor.booked("09:00");
    String booked = revision(clinic);
    doctor.away("11:00", "12:00");

    assertThat(List.of(empty, booked, revision(clinic))).doesNotHaveDuplicates();
  }

  private String revision(TestClinic clinic) {
    boolean more = true;
    while (more) {
      more = publisher.publish();
    }
    return diary(clinic, "").follow("revision").text("revision");
  }

  private static Reply diary(TestClinic clinic, String query) {
    return clinic.staff.get(Urls.fill(Paths.DIARY, clinic.id) + query);
  }

  @Test
  void oneWithTooManyFreeStartsIsRefusedAndCanBeReadDoctorByDoctor() {
    TestClinic clinic = world.clinic();
    List<TestDoctor> doctors =
        Stream.generate(() -> clinic.doctor("09:00", "2027-01-13T09:00").grid(1)).limit(8).toList();

    diary(clinic, "?from=2027-01-11&to=2027-01-13").expectProblem(400, "invalid-query");
    diary(clinic, "?from=2027-01-11&to=2027-01-13&doctor=" + doctors.get(0).id).expect(200);
  }
}
