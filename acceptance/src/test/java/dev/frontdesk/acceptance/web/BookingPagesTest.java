package dev.frontdesk.acceptance.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.fields.Times;
import java.net.URI;
import java.net.URLEncoder;
import java.time.OffsetDateTime;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** What the pages of a booking say, and what they leave out. */
class BookingPagesTest {
  private final TestClinic clinic =
      TestClinic.open(Map.of("horizonDays", 400, "cancelCutoffMinutes", 525_600), Map.of());
  private final Resource doctor = clinic.doctor("09:00", "12:00");

  @Test
  void aVisitThatDoesNotFitItsCellIsToldSoBeforeTheConfirmation() {
    Resource longer = clinic.addVisitType(Map.of("minutes", 45));
    clinic.book(clinic.patient(), doctor, clinic.at("10:15"));
    Map<String, String> answers = clinic.answers(clinic.patient(), doctor, clinic.at("09:45"));
    answers.putAll(Map.of("visitType", longer.id(), "from", clinic.day().toString()));

    Element page =
        page(
            clinic.account("staff"),
            Frontdesk.url()
                .resolve(
                    answers.entrySet().stream()
                        .map(
                            answer ->
                                answer.getKey() + "=" + URLEncoder.encode(answer.getValue(), UTF_8))
                        .collect(joining("&", "/start-booking?", ""))));

    assertThat(page.select(".warning").text()).contains("does not fit at 09:45");
    assertThat(page.select("a.time"))
        .extracting(Element::ownText)
        .containsExactly("09:00", "09:15", "09:30", "10:45", "11:00", "11:15");
    assertThat(page.select("input[type=hidden][name=slot]")).isEmpty();
  }

  @Test
  void aDateBeyondTheHorizonSaysWhenBookingOpensAndNotToJoinTheWaitlist() {
    Resource slots = doctor.follow("slots", Map.of("from", clinic.day().plusDays(400)));

    assertThat(page(TestAccount.register(), slots.url()).text())
        .contains("Booking for that day opens on " + Times.prompt(clinic.day()))
        .doesNotContain("waitlist");
  }

  @Test
  void aPatientSeesOnlyWhatTheyWouldLookForAndThatTheyGetNoMail() {
    TestAccount person = TestAccount.register();
    Resource visit =
        person
            .client()
            .home()
            .follow("start-booking")
            .submit(Question.FORM, clinic.answers(doctor, clinic.at("09:00")));

    Element own = page(person, visit.url());
    Element atTheDesk = page(clinic.account("staff"), visit.url());
    clinic.staff().get(visit.url()).submit("cancel");

    assertThat(own.select("button[disabled]").eachText()).containsExactly("Cancel");
    assertThat(own.text()).contains("You get no confirmations");
    assertThat(atTheDesk.select("button[disabled]")).isEmpty();
    assertThat(atTheDesk.text()).contains("This patient gets no mail");
    assertThat(page(person, visit.url()).select("button[disabled], [rel=calendar]")).isEmpty();
  }

  @Test
  void theYearOfAVisitNextYearStandsWithItsDate() {
    Resource patient = clinic.patient();
    OffsetDateTime start =
        clinic.day().plusWeeks(53).atTime(10, 0).atZone(clinic.zone()).toOffsetDateTime();
    clinic.book(patient, doctor, start);

    assertThat(page(clinic.account("staff"), patient.url()).select(".visits .date").text())
        .endsWith(" " + start.getYear());
  }

  private static Element page(TestAccount account, URI url) {
    return Jsoup.parse(Tab.signedIn(account).open(url).body()).selectFirst("main");
  }
}
