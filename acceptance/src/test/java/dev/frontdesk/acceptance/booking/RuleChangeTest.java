package dev.frontdesk.acceptance.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Driver;
import dev.frontdesk.client.Move;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.time.OffsetDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The clinic changes its rules, and a client that follows the conversation needs no change. */
class RuleChangeTest {
  private final TestClinic clinic = TestClinic.open(Map.of(), Map.of("minutes", 15));
  private final Resource doctor = clinic.doctor("09:00", "12:00", Map.of("slotMinutes", 20));

  @Test
  void aGridOfTwentyFromNineBecomesAGridOfFifteenFromTen() {
    Resource before = bookFirstOfferAfterTen();
    assertThat(OffsetDateTime.parse(before.text("start"))).isEqualTo(clinic.at("10:20"));
    before.submit("cancel");

    doctor.reload().submit("update", Map.of("slotMinutes", 15));
    doctor.follow("schedule").embedded("shifts").get(0).submit("update", Map.of("start", "10:00"));
    TestClinic.eventually(
        () ->
            assertThat(clinic.freeTimes(doctor))
                .containsExactly(
                    "10:00", "10:15", "10:30", "10:45", "11:00", "11:15", "11:30", "11:45"));

    RefusedException refusal =
        Refusals.of(() -> clinic.book(clinic.patient(), doctor, clinic.at("10:20")));
    assertThat(refusal.status()).isEqualTo(422);
    assertThat(refusal.code()).isEqualTo("slot-not-bookable");
    assertThat(OffsetDateTime.parse(bookFirstOfferAfterTen().text("start")))
        .isEqualTo(clinic.at("10:15"));
  }

  /** The unchanged client: it knows what it wants, and nothing of grids or hours. */
  private Resource bookFirstOfferAfterTen() {
    Driver known = PresetDriver.of(Map.of("patient", clinic.patient().id(), "doctor", doctor.id()));
    Driver driver =
        question ->
            question
                .form()
                .property("slot")
                .map(RuleChangeTest.this::firstAfterTen)
                .orElseGet(() -> known.next(question));
    return clinic.staff().home().follow("start-booking").converse(driver);
  }

  private Move firstAfterTen(Property slot) {
    return slot.options().stream()
        .map(Option::value)
        .filter(start -> OffsetDateTime.parse(start).isAfter(clinic.at("10:00")))
        .findFirst()
        .<Move>map(start -> new Move.Answer(Map.of("slot", start)))
        .orElseGet(Move.Later::new);
  }
}
