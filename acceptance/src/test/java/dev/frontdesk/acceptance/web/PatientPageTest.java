package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.net.URI;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class PatientPageTest {
  @Test
  void staffSeeThatAnAccountIsBlockedAndCanUndoIt() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "10:00");
    URI patient =
        TestAccount.register()
            .client()
            .home()
            .follow("start-booking")
            .submit(Question.FORM, clinic.answers(doctor, clinic.at("09:00")))
            .follow("patient")
            .url();
    Tab tab = Tab.signedIn(clinic.account("staff"));
    RawAnswer before = tab.get(patient);

    RawAnswer blocked = tab.open(Tab.location(tab.submit(before, "block", Map.of())));
    RawAnswer after = tab.open(Tab.location(tab.submit(blocked, "unblock", Map.of())));

    assertThat(before.body())
        .contains("Yes, block it", "Yes, unlink it")
        .doesNotContain("Blocked from booking");
    assertThat(blocked.body()).contains("Blocked from booking");
    assertThat(after.body())
        .contains("The account can book again.")
        .doesNotContain("Blocked from booking");
  }

  @Test
  void theBrowserIsNotLeftToRespellOrRefuseAnAddress() {
    TestClinic clinic = TestClinic.open();
    Resource patient = clinic.patient().submit("update", Map.of("email", "ö@bücher.example"));

    RawAnswer page = Tab.signedIn(clinic.account("staff")).get(patient.url());

    assertThat(Jsoup.parse(page.body()).select("form[name=update] input[name=email]"))
        .extracting(input -> input.attr("type") + " " + input.val())
        .containsExactly("text ö@bücher.example");
  }
}
