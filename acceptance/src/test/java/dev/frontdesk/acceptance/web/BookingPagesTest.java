package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.fields.Times;
import java.net.URI;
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

    Element page = page(clinic.account("staff"), StepAddress.of(answers));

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

  @Test
  void anEditThatIsTriedAgainKeepsWhatAColleagueSavedMeanwhile() {
    Resource visit = clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    Tab tab = Tab.signedIn(clinic.account("staff"));
    RawAnswer opened = tab.get(visit.url());
    visit.submit("update", Map.of("note", "Needs an interpreter"));

    RawAnswer refused = tab.submit(opened, "update", Map.of("reason", "A cough", "note", ""));

    assertThat(refused.status()).isEqualTo(412);
    assertThat(Jsoup.parse(refused.body()).select("[name=update] textarea").eachText())
        .containsExactly("A cough", "Needs an interpreter");
  }

  @Test
  void aPlanThatIsSentTwiceStillSaysWhereEachVisitIsAndLeavesWhatWasLeft() {
    clinic.doctor("09:00", "12:00", Map.of("name", "Colin Colleague"));
    clinic.book(clinic.patient(Map.of("name", "Mo Moved")), doctor, clinic.at("09:00"));
    clinic.book(clinic.patient(Map.of("name", "Lee Left")), doctor, clinic.at("10:00"));
    Tab tab = Tab.signedIn(clinic.account("staff"));
    RawAnswer plan =
        tab.get(
            doctor
                .follow("schedule")
                .submit("add-time-off", Map.of("start", clinic.day(), "end", clinic.day()))
                .follow("rebooking-plan")
                .url());
    Map<String, String> first =
        Map.of("moves", Jsoup.parse(plan.body()).select("select option").attr("value"));

    tab.submit(plan, "apply", first);
    Element result = Jsoup.parse(tab.get(Tab.location(tab.submit(plan, "apply", first))).body());

    assertThat(result.text())
        .containsSubsequence(
            "Visits moved: 1", "Lee Left", "Mo Moved", "09:00, with Colin Colleague");
    assertThat(result.select("option[selected]").eachText()).containsExactly("Leave it for now");
  }

  private static Element page(TestAccount account, URI url) {
    return Jsoup.parse(Tab.signedIn(account).open(url).body()).selectFirst("main");
  }
}
