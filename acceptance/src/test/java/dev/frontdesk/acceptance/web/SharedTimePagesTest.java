package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Groups and squeeze-ins without script, and a clinic that uses neither. */
class SharedTimePagesTest {
  @Test
  void aCheckInReturnsToTheGroupsListWhichNoPatientSees() {
    TestClinic clinic = TestClinic.open(Map.of(), Map.of("capacity", 3));
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource seat =
        clinic.book(clinic.patient(Map.of("name", "Ada First")), doctor, clinic.at("09:00"));
    TestAccount person = TestAccount.register();
    person
        .client()
        .home()
        .follow("start-booking")
        .submit(Question.FORM, clinic.answers(doctor, clinic.at("09:00")));
    URI group = seat.follow("group").url();
    Tab tab = Tab.signedIn(clinic.account("staff"));

    Element list = main(tab.get(Tab.location(tab.submit(tab.get(group), "check-in", Map.of()))));
    assertThat(list.select(".notice").text()).isEqualTo("Checked in: Ada First.");
    assertThat(list.select(".seats .status").eachText()).containsExactly("Arrived", "Booked");

    Element own = main(Tab.signedIn(person).get(group));
    assertThat(own.text()).contains("2 of 3").doesNotContain("Ada", "Cancel", "Nobody");

    Map<String, String> answers = clinic.answers(clinic.patient(), doctor, clinic.at("09:00"));
    answers.remove("slot");
    answers.put("from", clinic.day().toString());
    assertThat(main(tab.get(StepAddress.of(answers))).expectFirst("label.time small").text())
        .contains("1");
  }

  @Test
  void aTakenTimeIsSqueezedInOnlyOnceThatIsConfirmed() {
    TestClinic clinic = TestClinic.open(Map.of("allowSqueezeIn", true), Map.of());
    Resource doctor = clinic.doctor("09:00", "12:00");
    clinic.book(clinic.patient(Map.of("name", "Una Under")), doctor, clinic.at("09:00"));
    clinic.book(clinic.patient(Map.of("name", "Len Later")), doctor, clinic.at("09:30"));
    Tab tab = Tab.signedIn(clinic.account("staff"));
    Element misfit =
        main(tab.get(StepAddress.of(clinic.answers(clinic.patient(), doctor, clinic.at("09:00")))));
    assertThat(misfit.select("[name=squeezeIn]")).isEmpty();

    RawAnswer warning =
        tab.get(
            Frontdesk.url()
                .resolve(misfit.select("a:contains(Squeeze it in at 09:00)").attr("href")));
    assertThat(main(warning).text())
        .contains("books the doctor twice", "Una Under")
        .doesNotContain("Len Later");
    assertThat(tab.submit(warning, Question.FORM, Map.of()).status()).isEqualTo(409);

    URI booked = Tab.location(tab.submit(warning, Question.FORM, Map.of("squeezeIn", "true")));
    assertThat(main(tab.get(booked)).select(".heading .status").eachText())
        .containsExactly("Booked", "Squeezed in");
  }

  @Test
  void aClinicThatUsesNoneOfThisIsShownNoneOfIt() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource visit = clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    Tab tab = Tab.signedIn(clinic.account("staff"));

    assertThat(
            List.of(
                visit.url(),
                clinic.resource().url(),
                clinic.visitType().url(),
                clinic.resource().follow("diary", Map.of("from", clinic.day())).url(),
                StepAddress.of(clinic.answers(clinic.patient(), doctor, clinic.at("10:00")))))
        .allSatisfy(
            url ->
                assertThat(main(tab.get(url)).text())
                    .doesNotContainPattern("(?i)room|series|repeat|group|seat|squeeze"));
  }

  @Test
  void aCancelledGroupShowsStaffWhomToCall() {
    TestClinic clinic = TestClinic.open(Map.of(), Map.of("capacity", 3));
    Resource doctor = clinic.doctor("09:00", "12:00");
    clinic.book(clinic.patient(Map.of("name", "Ada First")), doctor, clinic.at("09:00"));
    TestAccount person = TestAccount.register();
    URI group =
        person
            .client()
            .home()
            .follow("start-booking")
            .submit(Question.FORM, clinic.answers(doctor, clinic.at("09:00")))
            .follow("group")
            .url();
    Tab tab = Tab.signedIn(clinic.account("staff"));

    Element list = main(tab.get(Tab.location(tab.submit(tab.get(group), "cancel", Map.of()))));

    assertThat(list.select(".cancelled-seats a").eachText()).hasSize(2).contains("Ada First");
    assertThat(main(Tab.signedIn(person).get(group)).text())
        .contains("does not take place")
        .doesNotContain("Ada");
  }

  @Test
  void aFullDayIsNamedOnTheDayAndBeforeItsLimitIsPassed() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00", Map.of("maxPerDay", 1));
    clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    Tab tab = Tab.signedIn(clinic.account("staff"));

    Element misfit =
        main(tab.get(StepAddress.of(clinic.answers(clinic.patient(), doctor, clinic.at("10:00")))));
    Element lifted =
        main(
            tab.get(
                Frontdesk.url().resolve(misfit.select("a:contains(Lift the rules)").attr("href"))));

    assertThat(List.of(misfit, lifted))
        .allSatisfy(
            page -> assertThat(page.select(".warning").text()).contains("no more such visits"));
    assertThat(
            main(tab.get(clinic.resource().follow("diary", Map.of("from", clinic.day())).url()))
                .select("header .full")
                .text())
        .isEqualTo("Full");
  }

  @Test
  void aKindOfRoomThatTheClinicLacksIsNamed() {
    TestClinic clinic = TestClinic.open();
    Resource therapy = clinic.addVisitType(Map.of("needs", List.of("gym")));
    Map<String, String> answers =
        clinic.answers(
            clinic.patient(), clinic.doctor("09:00", "12:00"), therapy, clinic.at("09:00"));
    answers.remove("slot");

    assertThat(main(Tab.signedIn(clinic.account("staff")).get(StepAddress.of(answers))).text())
        .contains("no room in use");
  }

  private static Element main(RawAnswer page) {
    return Jsoup.parse(page.body()).expectFirst("main");
  }
}
