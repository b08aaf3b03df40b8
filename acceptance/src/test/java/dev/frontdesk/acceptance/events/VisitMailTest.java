package dev.frontdesk.acceptance.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What needs all services: identity's word on an address, and scheduling's link to a calendar. */
class VisitMailTest {
  private static final Pattern LINK = Pattern.compile("http://\\S+");

  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("09:00", "17:00");

  @Test
  void aVerifiedAccountIsToldOfItsDependantsVisit() {
    TestAccount parent = TestAccount.register();
    verify(parent.email());
    Resource child =
        parent
            .client()
            .home()
            .follow("patients")
            .submit("create", Map.of("clinic", clinic.id(), "name", "Tim Doe"));

    Resource booking =
        parent
            .client()
            .home()
            .follow("start-booking")
            .submit(Question.FORM, clinic.answers(child, doctor, clinic.at("10:00")));

    assertThat(MailFolder.first(parent.email(), "Visit booked"))
        .contains("Tim Doe", booking.url().toString(), "text/html", "text/calendar");
  }

  @Test
  void mailThatWaitedForANewAddressLeavesWhenThatIsVerified() {
    TestAccount person = TestAccount.register();
    Resource booking =
        person
            .client()
            .home()
            .follow("start-booking")
            .submit(Question.FORM, clinic.answers(doctor, clinic.at("10:00")));
    verify(person.email());
    awaitARow("account_mailbox where clinic_id = ?", clinic.id());
    String later = "later." + person.email();
    person
        .client()
        .home()
        .follow("my-account")
        .submit("update", Map.of("email", later, "currentPassword", person.password()));

    clinic.staff().get(booking.url()).submit("cancel");
    awaitARow(
        "queued_mail where booking_id = ? and due_at > now() + interval '5 minutes'", booking.id());
    verify(later);

    assertThat(MailFolder.first(later, "Visit cancelled")).contains(booking.url().toString());
  }

  @Test
  void staffSubscribeToADoctorsCalendarFromTheDoctor() {
    Resource booking = clinic.book(clinic.patient(), doctor, clinic.at("10:00"));

    Resource subscription =
        clinic.staff().get(doctor.url()).follow("calendar-subscriptions").submit("create");
    RawAnswer calendar =
        RawRequest.to(URI.create(subscription.link("calendar").href()))
            .accept("text/calendar")
            .send();

    assertThat(calendar.body()).contains("UID:" + booking.id());
    assertThat(Frontdesk.anonymous().get(doctor.url()).hasLink("calendar-subscriptions")).isFalse();
  }

  private static void verify(String address) {
    Matcher link = LINK.matcher(MailFolder.first(address, "Verify your address"));
    assertThat(link.find()).isTrue();
    Frontdesk.anonymous().get(URI.create(link.group())).submit("verify");
  }

  private static void awaitARow(String from, String id) {
    TestClinic.eventually(
        () ->
            assertThat(
                    Frontdesk.count(
                        Service.BOOKING, "select count(*) from " + from, UUID.fromString(id)))
                .isPositive());
  }
}
