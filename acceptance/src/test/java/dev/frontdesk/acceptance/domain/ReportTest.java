package dev.frontdesk.acceptance.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.net.URI;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The report joins booking's counts with scheduling's hours. */
class ReportTest {
  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("09:00", "12:00", Map.of("name", "=Dana Reyes"));
  private final LocalDate wednesday = clinic.day().minusWeeks(8);

  @Test
  void itCountsWhatHappenedInEachWeekOfThePast() {
    book(wednesday, "09:00", Map.of()).submit("check-in").submit("complete");
    book(wednesday, "09:30", Map.of()).submit("mark-no-show");
    book(wednesday, "10:00", Map.of()).submit("cancel");
    book(wednesday, "10:30", Map.of("hold", "true")).submit("cancel");
    book(wednesday.plusDays(4), "23:45", Map.of());
    book(wednesday.plusDays(5), "00:15", Map.of()).submit("update", Map.of("minutes", 45));
    book(wednesday.plusDays(7), "09:00", Map.of());
    doctor
        .follow("schedule")
        .submit(
            "add-time-off",
            Map.of(
                "start",
                wednesday.plusDays(1) + "T11:00",
                "end",
                wednesday.plusDays(2) + "T10:00"));

    Resource report = report(wednesday, wednesday.plusDays(6));
    RawAnswer file =
        RawRequest.to(URI.create(report.link("export").href())).as(clinic.admin()).send();

    assertThat(figures(report.json()))
        .isEqualTo(figures(report.json().at("/doctors/0")))
        .containsExactly(4, 1, 1, 1, 135, 7 * 180 - 120);
    assertThat(report.json().path("weeks").valueStream().map(ReportTest::figures))
        .containsExactly(List.of(3, 1, 1, 1, 90, 5 * 180 - 120), List.of(1, 0, 0, 0, 45, 2 * 180));
    assertThat(file.body().lines())
        .hasSize(3)
        .contains(wednesday.plusDays(5) + ",'=Dana Reyes," + doctor.id() + ",1,0,0,0,45,360,0");
  }

  @Test
  void aRangeThatRunsBackwardsOrIsTooLongIsRefused() {
    assertThatThrownBy(() -> report(wednesday, wednesday.minusDays(1)))
        .hasMessageContaining("at most 366 days");
    assertThatThrownBy(() -> report(wednesday, wednesday.plusDays(366)))
        .hasMessageContaining("at most 366 days");
  }

  @Test
  void anEndThatIsLeftOutStaysWithinTheDatesThatCanBeGiven() {
    assertThat(report(LocalDate.of(2200, 12, 1), null).text("to")).isEqualTo("2200-12-31");
  }

  private Resource book(LocalDate date, String time, Map<String, String> more) {
    Map<String, String> answers =
        clinic.answers(
            clinic.patient(),
            doctor,
            date.atTime(LocalTime.parse(time)).atZone(clinic.zone()).toOffsetDateTime());
    answers.put("override", "true");
    answers.putAll(more);
    return clinic.staff().home().follow("start-booking").submit(Question.FORM, answers);
  }

  private Resource report(LocalDate from, LocalDate to) {
    return clinic
        .admin()
        .get(clinic.resource().url())
        .follow("report", Map.of("from", from, "to", Objects.toString(to, "")));
  }

  private static List<Integer> figures(JsonNode row) {
    return Stream.of(
            "visits", "completed", "noShows", "cancelled", "bookedMinutes", "workingMinutes")
        .map(name -> row.path(name).asInt())
        .toList();
  }
}
