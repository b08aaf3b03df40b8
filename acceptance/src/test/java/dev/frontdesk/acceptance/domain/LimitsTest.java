package dev.frontdesk.acceptance.domain;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Limits on shifts, series and groups, which both scheduling and booking have a part in. */
class LimitsTest {
  private static final Map<String, Integer> HOURLY = Map.of("slotMinutes", 60);

  private final TestClinic clinic = TestClinic.open(Map.of("horizonDays", 30), Map.of());

  @Test
  void aShiftTakesOnlyItsVisitTypes() {
    Resource surgery = clinic.addVisitType(Map.of());
    Resource doctor = clinic.doctor("09:00", "10:00", HOURLY);

    addAfternoon(doctor, "visitTypes", List.of(surgery.id()));

    eventually(
        () -> assertThat(clinic.freeTimes(doctor, surgery)).containsExactly("09:00", "14:00"));
    assertThat(clinic.freeTimes(doctor)).containsExactly("09:00");
    assertThat(Refusals.of(() -> clinic.book(clinic.patient(), doctor, clinic.at("14:00"))).code())
        .isEqualTo("slot-not-bookable");
  }

  @Test
  void untilItsReleaseAShiftIsForStaffAlone() {
    Resource doctor = clinic.doctor("09:00", "10:00", HOURLY);
    FrontdeskClient person = TestAccount.register().client();
    Resource asPatient = person.get(doctor.url());

    addAfternoon(doctor, "releaseHours", 48);

    eventually(() -> assertThat(clinic.freeTimes(doctor)).containsExactly("09:00", "14:00"));
    assertThat(clinic.freeTimes(asPatient)).containsExactly("09:00");
    assertThat(Refusals.of(() -> book(person, clinic.answers(doctor, clinic.at("14:00")))).code())
        .isEqualTo("slot-not-bookable");
    assertThat(clinic.book(clinic.patient(), doctor, clinic.at("14:00")).status()).isEqualTo(201);
    // Whatever the time is now, tomorrow afternoon is less than 48 hours away.
    OffsetDateTime near =
        LocalDate.now(clinic.zone())
            .plusDays(1)
            .atTime(14, 0)
            .atZone(clinic.zone())
            .toOffsetDateTime();
    assertThat(book(person, clinic.answers(doctor, near)).status()).isEqualTo(201);
  }

  @Test
  void onlyStaffBookASeriesPastTheHorizonAndTimeOffCountsThere() {
    Resource therapy = clinic.addVisitType(Map.of("allowSeries", "anyone"));
    Resource doctor = clinic.doctor("09:00", "12:00", HOURLY);
    LocalDate away = clinic.day().plusWeeks(40);
    Resource schedule = doctor.follow("schedule");
    schedule.submit("add-time-off", Map.of("start", away, "end", away));
    // Changes arrive in order, so one that can be seen shows that the time off has arrived.
    addAfternoon(doctor, "visitTypes", List.of());
    eventually(() -> assertThat(clinic.freeTimes(doctor)).contains("14:00"));
    Map<String, String> wish =
        clinic.answers(clinic.patient(), doctor, therapy, clinic.at("10:00"));
    wish.putAll(Map.of("repeat", "12", "everyWeeks", "4", "onClash", "skip"));

    Resource series = book(clinic.staff(), wish).follow("series");

    assertThat(series.items())
        .map(visit -> OffsetDateTime.parse(visit.text("start")).toLocalDateTime())
        .containsExactlyElementsOf(
            Stream.iterate(clinic.day(), day -> day.plusWeeks(4))
                .limit(12)
                .filter(day -> !day.equals(away))
                .map(day -> day.atTime(10, 0))
                .toList());

    FrontdeskClient person = TestAccount.register().client();
    Map<String, String> own = clinic.answers(doctor, clinic.at("11:00"));
    own.putAll(Map.of("visitType", therapy.id(), "repeat", "6"));
    assertThat(Refusals.of(() -> book(person, own)).status()).isIn(409, 422);
    assertThat(person.home().follow("bookings").items()).isEmpty();
  }

  @Test
  void capacityCannotBeLoweredUnderTheSeatsThatAreBooked() {
    Resource lesson = clinic.addVisitType(Map.of("capacity", 5));
    Resource doctor = clinic.doctor("09:00", "12:00");
    List<Resource> seats =
        Stream.generate(() -> clinic.answers(clinic.patient(), doctor, lesson, clinic.at("10:00")))
            .limit(3)
            .map(wish -> book(clinic.staff(), wish))
            .toList();

    RefusedException refusal = Refusals.of(() -> lesson.submit("update", Map.of("capacity", 2)));

    assertThat(refusal.status()).isEqualTo(422);
    assertThat(refusal.blamedFields()).containsExactly("capacity");
    assertThat(lesson.reload().text("capacity")).isEqualTo("5");

    seats.get(2).submit("cancel");
    lesson.submit("update", Map.of("capacity", 2));

    eventually(() -> assertThat(seats.get(0).follow("group").text("seatsLeft")).isEqualTo("0"));
  }

  private static void addAfternoon(Resource doctor, String field, Object value) {
    doctor
        .follow("schedule")
        .submit(
            "add-shift",
            Map.of("days", TestClinic.EVERY_DAY, "start", "14:00", "end", "15:00", field, value));
  }

  private static Resource book(FrontdeskClient caller, Map<String, String> answers) {
    return caller.home().follow("start-booking").submit(Question.FORM, answers);
  }
}
