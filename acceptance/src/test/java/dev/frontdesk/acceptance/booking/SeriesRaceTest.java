package dev.frontdesk.acceptance.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Series that cross, raced on two booking processes. Each begins a week after the one before, so
 * they reach the dates that they share in different steps, and all want the fourth week.
 */
class SeriesRaceTest {
  private static final int RUNNERS = 4;
  private static final int VISITS = 4;
  private static final List<String> TIMES = List.of("09:00", "10:00", "11:00", "12:00");

  /** The one thing that the series have in common. */
  enum Shared {
    DOCTOR,
    ROOM,
    PATIENT
  }

  private final TestClinic clinic = TestClinic.open();
  private final List<Resource> patients = Stream.generate(clinic::patient).limit(RUNNERS).toList();

  @ParameterizedTest
  @EnumSource
  void oneIsBookedWholeAndTheOthersLeaveNothing(Shared shared) {
    clinic.addRoom("Gym", "gym");
    Resource type =
        clinic.addVisitType(
            Map.of(
                "allowSeries",
                "staff",
                "needs",
                shared == Shared.ROOM ? List.of("gym") : List.of()));
    List<Resource> doctors =
        Stream.generate(() -> clinic.doctor("09:00", "17:00"))
            .limit(shared == Shared.DOCTOR ? 1 : RUNNERS)
            .toList();
    long seriesBefore = seriesRows();

    for (String time : TIMES) {
      Race race =
          Race.of(
              clinic,
              RUNNERS,
              runner ->
                  wish(
                      patients.get(shared == Shared.PATIENT ? 0 : runner),
                      doctors.get(runner % doctors.size()),
                      type,
                      week(runner, time)));

      RawAnswer winner = race.winners(1, "series-clash").get(0);
      List<OffsetDateTime> won = starts(winner);
      assertThat(won).isEqualTo(weeks(race.answers().indexOf(winner), VISITS, time));
      for (int runner = 0; runner < RUNNERS; runner++) {
        RawAnswer answer = race.answers().get(runner);
        if (answer.status() != 201) {
          assertThat(answer.json().path("clashes").valueStream())
              .map(start -> OffsetDateTime.parse(start.asText()))
              .isEqualTo(weeks(runner, VISITS, time).stream().filter(won::contains).toList());
        }
      }
    }
    assertThat(bookingRows()).isEqualTo((long) VISITS * TIMES.size());
    assertThat(seriesRows() - seriesBefore).isEqualTo(TIMES.size());
  }

  @Test
  void twoThatSkipClashesTakeEachDateOnce() {
    Resource type = clinic.addVisitType(Map.of("allowSeries", "staff"));
    Resource doctor = clinic.doctor("09:00", "17:00");

    for (String time : TIMES) {
      Race race =
          Race.of(
              clinic,
              2,
              runner -> {
                Map<String, String> wish =
                    wish(patients.get(runner), doctor, type, week(2 * runner, time));
                wish.put("onClash", "skip");
                return wish;
              });

      assertThat(race.winners(2, "series-clash").stream().flatMap(first -> starts(first).stream()))
          .containsExactlyInAnyOrderElementsOf(weeks(0, VISITS + 2, time));
    }
    assertThat(bookingRows()).isEqualTo((VISITS + 2L) * TIMES.size());
  }

  private Map<String, String> wish(
      Resource patient, Resource doctor, Resource type, OffsetDateTime start) {
    Map<String, String> wish = clinic.answers(patient, doctor, type, start);
    wish.put("repeat", Integer.toString(VISITS));
    return wish;
  }

  private List<OffsetDateTime> starts(RawAnswer firstVisit) {
    return clinic
        .staff()
        .get(URI.create(firstVisit.document().link("series").orElseThrow().href()))
        .items()
        .map(visit -> OffsetDateTime.parse(visit.text("start")))
        .toList();
  }

  private List<OffsetDateTime> weeks(int first, int count, String time) {
    return IntStream.range(first, first + count).mapToObj(week -> week(week, time)).toList();
  }

  private OffsetDateTime week(int week, String time) {
    return clinic.at(time).atZoneSameInstant(clinic.zone()).plusWeeks(week).toOffsetDateTime();
  }

  private long bookingRows() {
    return Frontdesk.count(
        Service.BOOKING, "select count(*) from booking where clinic_id = ?::uuid", clinic.id());
  }

  private static long seriesRows() {
    return Frontdesk.count(Service.BOOKING, "select count(*) from series");
  }
}
