package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The reception's day, and the hours that it is drawn from. */
class DayTest {
  @RegisterExtension final RouteChanges routes = new RouteChanges();
  private final TestClinic clinic = TestClinic.open();

  @Test
  void aDatesHoursIncludeTheNightBeforeAndHideNotesFromThePublic() {
    Resource doctor = clinic.doctor("22:00", "06:00");
    doctor
        .follow("schedule")
        .submit(
            "add-time-off",
            Map.of(
                "start",
                clinic.at("01:00").toString(),
                "end",
                clinic.at("02:00").toString(),
                "note",
                "Dentist"));

    Resource hours = doctor.follow("hours", Map.of("date", clinic.day()));

    assertThat(hours.json().path("periods").findValuesAsText("start"))
        .map(OffsetDateTime::parse)
        .containsExactly(clinic.at("22:00").minusDays(1), clinic.at("22:00"));
    assertThat(hours.json().path("timeOff").findValuesAsText("note")).containsExactly("Dentist");
    assertThat(Frontdesk.anonymous().get(hours.url()).json().toString())
        .contains("T01:00")
        .doesNotContain("Dentist");
  }

  @Test
  void aVisitThatTimeOffStrandsIsInSightOnEveryDay() {
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource booking =
        clinic.book(clinic.patient(Map.of("name", "Stella Stranded")), doctor, clinic.at("10:00"));
    doctor
        .follow("schedule")
        .submit("add-time-off", Map.of("start", clinic.day(), "end", clinic.day()));
    TestClinic.eventually(
        () -> assertThat(booking.reload().text("needsAttention")).isEqualTo("true"));

    RawAnswer today = Tab.signedIn(clinic.account("staff")).open(Frontdesk.url().resolve("/"));

    assertThat(today.body())
        .containsSubsequence("<h1>Today, ", "Stranded visits", "10:00 Stella Stranded");
  }

  @Test
  void theDayTakesTheSameCallsHoweverManyDoctorsWork() {
    Tab tab = Tab.signedIn(clinic.account("staff"));
    clinic.book(clinic.patient(), clinic.doctor("09:00", "12:00"), clinic.at("09:00"));
    URI day = clinic.resource().follow("diary", Map.of("from", clinic.day())).url();
    double withOne = callsFor(tab, day, 1);

    for (int added = 0; added < 4; added++) {
      clinic.book(clinic.patient(), clinic.doctor("09:00", "12:00"), clinic.at("09:00"));
    }

    assertThat(callsFor(tab, day, 5)).isPositive().isEqualTo(withOne);
  }

  @Test
  void withoutScriptACheckInReturnsToItsVisitAndNamesThePatient() {
    Map<String, String> answers =
        clinic.answers(
            clinic.patient(Map.of("name", "Ira <Early>")),
            clinic.doctor("09:00", "12:00"),
            clinic.at("09:00").minusWeeks(4));
    answers.put("override", "true");
    Resource visit = clinic.staff().home().follow("start-booking").submit(Question.FORM, answers);
    Tab tab = Tab.signedIn(clinic.account("staff"));

    URI back =
        Tab.location(
            tab.submit(
                tab.open(
                    clinic
                        .resource()
                        .follow("diary", Map.of("from", clinic.day().minusWeeks(4)))
                        .url()),
                "check-in",
                Map.of()));

    assertThat(back.getFragment()).isEqualTo("visit-" + visit.id());
    assertThat(Jsoup.parse(tab.get(back).body()).select(".notice").text())
        .isEqualTo("Checked in: Ira <Early>.");
  }

  @Test
  void anOpenDayDoesNotUseUpItsOwnersRateLimit() {
    clinic.doctor("09:00", "12:00");
    URI day = clinic.resource().follow("diary").url();
    Tab tab = Tab.signedIn(clinic.account("staff"));
    Tab patient = Tab.signedIn(TestAccount.register());
    URI poll =
        Frontdesk.url().resolve(Jsoup.parse(tab.get(day).body()).select("#live").attr("data-poll"));
    routes.apply(table -> table.put("rateLimit", 5));

    assertThat(
            Stream.generate(() -> tab.request(poll).header("Frontdesk-Live", "1").send().status())
                .limit(30))
        .containsOnly(200);
    assertThat(tab.get(day).status()).isEqualTo(200);
    assertThat(RawRequest.to(day).as(clinic.staff()).send().status()).isEqualTo(200);
    assertThat(
            Stream.generate(
                    () ->
                        patient
                            .request(Frontdesk.url().resolve("/?_view=json"))
                            .header("Frontdesk-Live", "1")
                            .send()
                            .status())
                .limit(12))
        .contains(429);
  }

  @Test
  void aDoctorsAccountStartsAtTheirOwnDayAndOnlyStaffSeeWhoseItIs() {
    String account = clinic.staff().home().follow("my-account").id();
    Resource doctor = clinic.doctor("09:00", "12:00", Map.of("account", account));

    assertThat(
            Tab.location(Tab.signedIn(clinic.account("staff")).get(Frontdesk.url().resolve("/")))
                .getQuery())
        .isEqualTo("doctor=" + doctor.id());
    assertThat(Frontdesk.anonymous().get(doctor.url()).json().toString()).doesNotContain(account);
    assertThatThrownBy(() -> clinic.doctor("09:00", "12:00", Map.of("account", account)))
        .hasMessageContaining("Another doctor of this clinic has this account");
  }

  /** The calls that are not the services' own, which go on in the background. */
  private static double callsFor(Tab tab, URI day, int columns) {
    double before = calls();
    assertThat(Jsoup.parse(tab.get(day).body()).select(".day section:has(.visit)"))
        .hasSize(columns);
    return calls() - before;
  }

  private static double calls() {
    return Stream.of(Service.BOOKING, Service.SCHEDULING)
        .mapToDouble(
            service ->
                RouteChanges.metric(service, "frontdesk_requests_seconds_count", "operation=\"get"))
        .sum();
  }

  @Test
  void aDayThatIsStillOpenAfterSigningOutBeginsNoSignIn() {
    clinic.doctor("09:00", "12:00");

    RawAnswer poll =
        new Tab()
            .request(clinic.resource().follow("diary").url())
            .header("Frontdesk-Live", "1")
            .send();

    assertThat(poll.status()).isEqualTo(403);
    assertThat(poll.headers().allValues("Set-Cookie")).isEmpty();
  }
}
