package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Booking and changing a series, without script. */
class SeriesPagesTest {
  private final TestClinic clinic =
      TestClinic.open(Map.of("timeZone", "UTC"), Map.of("allowSeries", "staff"));
  private final Resource doctor = clinic.doctor("09:00", "12:00");
  private final Resource patient = clinic.patient();
  private final Tab tab = Tab.signedIn(clinic.account("staff"));

  @Test
  void theDatesComeFirstAndOneThatIsTakenMeanwhileIsNotSkippedUnseen() {
    RawAnswer dates = tab.submit(step(), Question.FORM, Map.of("repeat", "3", "reason", "A knee"));
    assertThat(main(dates).select(".dates .status").eachText())
        .containsExactly("Free", "Free", "Free");
    assertThat(patient.follow("bookings").items()).isEmpty();

    clinic.book(clinic.patient(), doctor, clinic.at("10:00").plusWeeks(1));
    RawAnswer again = tab.submit(dates, Question.FORM, Map.of());
    assertThat(again.status()).isEqualTo(409);
    assertThat(main(again).select(".dates .status").eachText())
        .containsExactly("Free", "Not free", "Free");
    assertThat(patient.follow("bookings").items()).isEmpty();

    tab.submit(again, Question.FORM, Map.of());
    Element series = main(tab.get(Tab.location(tab.submit(again, Question.FORM, Map.of()))));
    assertThat(series.select(".visits li")).as("also after a double click").hasSize(2);
    assertThat(series.select(".skipped li")).hasSize(1);
    assertThat(patient.follow("bookings").items().map(visit -> visit.text("reason")))
        .containsExactly("A knee", "A knee");
  }

  @Test
  void goingBackKeepsWhatWasEnteredAndNoRepeatBooksOneVisit() {
    Map<String, String> answers = clinic.answers(patient, doctor, clinic.at("10:00"));
    String slot = answers.remove("slot");
    answers.put("from", clinic.day().toString());
    RawAnswer dates =
        tab.submit(
            tab.get(StepAddress.of(answers)),
            Question.FORM,
            Map.of("slot", slot, "repeat", "4", "reason", "A knee"));

    RawAnswer back = tab.submit(dates, "go-back", Map.of());
    assertThat(main(back).select("[name=slot][checked]").val()).isEqualTo(slot);
    assertThat(main(back).select("[open] [name=repeat]").val()).isEqualTo("4");
    assertThat(main(back).select("[name=reason]").val()).isEqualTo("A knee");

    assertThat(
            main(tab.get(Tab.location(tab.submit(back, Question.FORM, Map.of("slot", slot)))))
                .text())
        .contains("The visit is booked");
    assertThat(patient.follow("bookings").items()).hasSize(1);
  }

  @Test
  void aVisitLeadsToFormsThatMoveAndCancelItAndTheLaterOnes() {
    Map<String, String> answers = clinic.answers(patient, doctor, clinic.at("10:00"));
    answers.put("repeat", "3");
    Resource second =
        clinic
            .staff()
            .home()
            .follow("start-booking")
            .submit(Question.FORM, answers)
            .follow("series")
            .embedded("item")
            .get(1);
    clinic.book(clinic.patient(), doctor, clinic.at("11:00").plusWeeks(2));
    RawAnswer series =
        tab.get(
            Frontdesk.url()
                .resolve(main(tab.get(second.url())).select("a[rel=series]").attr("href")));
    String from = main(series).select("[name=move] [name=from] [selected]").val();

    Element refused =
        main(
            tab.submit(
                series,
                "move",
                Map.of("from", from, "slot", clinic.day().plusWeeks(1) + "T11:00")));
    assertThat(refused.select(".dates .status").eachText()).containsExactly("Free", "Not free");

    RawAnswer moved =
        tab.get(
            Tab.location(
                tab.submit(
                    series,
                    "move",
                    Map.of("from", from, "slot", clinic.day().plusWeeks(1) + "T09:00"))));
    assertThat(main(moved).select(".visits a").eachText())
        .map(text -> text.substring(0, 5))
        .containsExactly("10:00", "09:00", "09:00");

    String last = main(moved).select("[name=cancel] [name=from] option:last-child").val();
    assertThat(
            main(tab.get(Tab.location(tab.submit(moved, "cancel", Map.of("from", last))))).text())
        .contains("The visits are cancelled");
    RawAnswer twice = tab.get(Tab.location(tab.submit(moved, "cancel", Map.of("from", last))));
    assertThat(main(twice).text()).as("after a double click").contains("The visits are cancelled");
    assertThat(main(twice).select("[name=cancel] [name=from] [selected]")).isEmpty();
    assertThat(main(twice).expectFirst("[name=cancel] [name=from] option").val()).isEmpty();
    assertThat(main(twice).select("a[rel=slots]")).hasSize(1);
    assertThat(patient.follow("bookings").items().map(visit -> visit.text("status")))
        .containsExactly("booked", "booked", "cancelled");
  }

  @Test
  void aDateThatIsLostWhileOthersAreSkippedIsPointedOut() {
    clinic.book(clinic.patient(), doctor, clinic.at("10:00").plusWeeks(1));
    RawAnswer dates = tab.submit(step(), Question.FORM, Map.of("repeat", "3", "override", "true"));
    clinic.book(clinic.patient(), doctor, clinic.at("10:00").plusWeeks(2));

    Element series = main(tab.get(Tab.location(tab.submit(dates, Question.FORM, Map.of()))));

    assertThat(main(dates).select(".warning").text()).contains("The rules are lifted");
    assertThat(series.select(".notice").text()).contains("The free dates changed");
    assertThat(series.select(".skipped li")).hasSize(2);
  }

  private RawAnswer step() {
    return tab.get(StepAddress.of(clinic.answers(patient, doctor, clinic.at("10:00"))));
  }

  private static Element main(RawAnswer page) {
    return Jsoup.parse(page.body()).expectFirst("main");
  }
}
