package dev.frontdesk.booking.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailTest {
  @Inject World world;
  @Inject Mailroom mailroom;
  @Inject TestAddresses identity;

  GreenMail smtp;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;

  @BeforeEach
  void openAClinic() {
    clinic =
        world
            .clinic()
            .change(
                settings ->
                    settings.put("name", "Praxis Süd").put("address", "1 Main Street\nBerlin"));
    doctor = clinic.doctor("09:00", "13:00");
    mary = world.account("Mary Doe");
    identity.addresses.put(mary.caller().accountId(), mary.caller().profile().email());
    mailroom.clear();
  }

  @Test
  void aConfirmationHasTextHtmlALinkAndTheCalendarButNoReason() {
    Reply booking = doctor.book(mary, "09:00", Map.of("reason", "A rash")).expect(201);

    assertThat(mailroom.collect(smtp))
        .singleElement()
        .satisfies(
            mail -> {
              assertThat(mail.to()).isEqualTo(mary.caller().profile().email());
              assertThat(mail.subject())
                  .isEqualTo("Visit booked: Mon 11 Jan 2027, 09:00, Praxis Süd");
              assertThat(mail.text())
                  .contains(
                      "Mary Doe",
                      "Visit with Dana Doctor",
                      "09:00 (Europe/Berlin)",
                      "Praxis Süd, 1 Main Street, Berlin",
                      booking.url());
              assertThat(mail.html()).contains("href=\"" + booking.url() + "\"", "Praxis Süd");
              assertThat(mail.calendar().only("UID")).isEqualTo(booking.text("id"));
              assertThat(mail.parts().toString()).doesNotContain("rash");
            });
    assertThat(mailroom.collect(smtp)).isEmpty();
  }

  @Test
  void anOutageFailsNoBookingAndItsMailFollowsInOrder() {
    smtp.stop();
    try {
      Reply booking = doctor.book(mary, "09:00").expect(201);
      mailroom.send();
      booking
          .follow("reschedule")
          .submit("required-fields", Map.of("slot", clinic.at("10:00").toString()))
          .expect(200)
          .submit("cancel")
          .expect(200);
      mailroom.send();
    } finally {
      smtp.start();
    }
    assertThat(mailroom.collect(smtp)).isEmpty();
    clinic.now("08:01");

    List<ReadMail> mail = mailroom.collect(smtp);
    assertThat(mail)
        .extracting(ReadMail::headline)
        .containsExactly("Visit booked", "Visit moved", "Visit cancelled");
    assertThat(mail)
        .extracting(each -> each.calendar().only("SEQUENCE"))
        .containsExactly("0", "1", "2");
    assertThat(mail.get(1).text())
        .contains("When: Mon 11 Jan 2027, 10:00", "Moved from: Mon 11 Jan 2027, 09:00");
    assertThat(mail.get(2).calendar().only("STATUS")).isEqualTo("CANCELLED");
  }

  @Test
  void aRequestIsAcknowledgedAndSoIsTheDecision() {
    Map<String, String> surgery =
        Map.of(
            "visitType",
            clinic.addVisitType("Surgery", 30, type -> type.put("needsApproval", true)));
    doctor.book(mary, "09:00", surgery).as(clinic.staff).submit("approve").expect(200);
    doctor.book(mary, "10:00", surgery).as(clinic.staff).submit("decline").expect(200);

    assertThat(headlines())
        .containsExactly("Visit requested", "Visit approved", "Visit requested", "Visit declined");
  }

  @Test
  void aHoldIsNotMentionedUntilItIsConfirmed() {
    doctor.book(mary, "09:00", Map.of("hold", true)).submit("cancel").expect(200);
    Reply hold = doctor.book(mary, "10:00", Map.of("hold", true));
    assertThat(headlines()).isEmpty();

    hold.submit("confirm").expect(200);
    assertThat(headlines()).containsExactly("Visit booked");
  }

  @Test
  void anOfferSaysHowLongItIsKept() {
    Reply entry = offerTenOClock();

    assertThat(mailroom.collect(smtp))
        .singleElement()
        .satisfies(
            mail ->
                assertThat(mail.text())
                    .contains(
                        "Kept until: Mon 11 Jan 2027, 08:30", entry.again().follow("offer").url()));
  }

  @Test
  void anOfferThatHasLapsedIsNotSent() {
    offerTenOClock();
    clinic.now("08:30");

    assertThat(headlines()).isEmpty();
  }

  @Test
  void mailThatLeavesAfterAChangeOfZoneNamesTheClockTime() {
    doctor.book(mary, "11:00").expect(201).submit("cancel").expect(200);
    clinic.moveTo("Europe/London");
    doctor.book(mary, "12:00").expect(201);
    clinic.moveTo("Europe/Helsinki");

    assertThat(mailroom.collect(smtp))
        .extracting(mail -> mail.subject().replaceAll(":.*, (\\d\\d:\\d\\d),.*", " $1"))
        .containsExactlyInAnyOrder(
            "Visit booked 11:00",
            "Visit cancelled 11:00",
            "Visit booked 12:00",
            "Calendar update 12:00");
  }

  @Test
  void anUnverifiedAccountCausesNoMail() {
    User unverified = world.account("Una Unverified");
    doctor.book(unverified, "09:00").expect(201);
    doctor
        .book(
            unverified,
            "10:00",
            Map.of(
                "patient",
                dependant(unverified, Map.of("name", "Kid", "email", "someone@example.org"))))
        .expect(201);

    assertThat(headlines()).isEmpty();
    clinic.now("2027-01-14T08:00");
    assertThat(headlines()).isEmpty();
    assertThat(mailroom.queued()).isZero();
  }

  @Test
  void nothingWaitsForAnAccountThatHasNeverBeenVerified() {
    Reply record = clinic.patient(Map.of("name", "Una Unverified", "email", "una@example.org"));
    world.unverifiedAccount("Una").get(record.submit("invite").url()).submit("accept").expect(200);

    doctor.book(clinic.staff, "09:00", Map.of("patient", record.text("id"))).expect(201);

    assertThat(headlines()).isEmpty();
    assertThat(mailroom.queued()).isZero();
  }

  @Test
  void aDependantWithNoAddressIsWrittenToAtTheFamilys() {
    doctor
        .book(mary, "09:00", Map.of("patient", dependant(mary, Map.of("name", "Tim Doe"))))
        .expect(201);

    assertThat(mailroom.collect(smtp))
        .extracting(ReadMail::to)
        .containsExactly(mary.caller().profile().email());
  }

  @Test
  void theCalendarPartIsARequestOrACancellationFromTheClinicToThePatient() {
    clinic.change(settings -> settings.put("name", "Praxis \"Süd\"; Berlin"));
    doctor
        .book(mary, "09:00")
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", clinic.at("10:00").toString()))
        .submit("cancel")
        .expect(200);

    List<ReadMail> mail = mailroom.collect(smtp);
    assertThat(mail)
        .zipSatisfy(
            List.of("REQUEST", "REQUEST", "CANCEL"),
            (each, method) -> {
              assertThat(each.parts().get("text/calendar")).contains("METHOD:" + method + "\r\n");
              assertThat(each.source()).containsPattern("text/calendar;[^:]*method=" + method);
              assertThat(each.calendar().only("ORGANIZER")).isEqualTo("mailto:desk@example.org");
              assertThat(each.calendar().only("ATTENDEE"))
                  .isEqualTo("mailto:" + mary.caller().profile().email());
            });
  }

  @Test
  void aChangeOfZoneUpdatesTheCalendarAndSaysThatTheTimeStays() {
    doctor.book(mary, "12:00").expect(201);
    doctor.book(mary, "11:00", Map.of("hold", true)).expect(201);
    assertThat(headlines()).containsExactly("Visit booked");

    clinic.moveTo("Europe/Helsinki");

    assertThat(mailroom.collect(smtp))
        .singleElement()
        .satisfies(
            mail -> {
              assertThat(mail.subject()).startsWith("Calendar update: Mon 11 Jan 2027, 12:00");
              assertThat(mail.calendar().only("DTSTART")).isEqualTo("20270111T100000Z");
            });
  }

  @Test
  void usersTextAddsNoHeaderOrMarkup() {
    clinic.change(settings -> settings.put("name", "Clinic\r\nBcc: other@example.org"));
    String patient =
        clinic
            .patient(Map.of("name", "<img src=x> {link} & Co", "email", "pat@example.org"))
            .text("id");
    doctor.book(clinic.staff, "09:00", Map.of("patient", patient)).expect(201);

    assertThat(mailroom.collect(smtp))
        .singleElement()
        .satisfies(
            mail -> {
              assertThat(mail.headers()).doesNotContain("Bcc");
              assertThat(mail.html())
                  .contains("&lt;img src=x&gt; {link} &amp; Co")
                  .doesNotContain("<img");
              assertThat(mail.text()).contains("<img src=x> {link} & Co");
            });
  }

  @Test
  void anErasureDropsQueuedMail() {
    Reply booking = doctor.book(mary, "09:00");
    mailroom.publish();
    assertThat(mailroom.queued()).isOne();

    booking.follow("patient").as(clinic.admin).submit("erase").expect(200);

    assertThat(mailroom.queued()).isZero();
    assertThat(headlines()).isEmpty();
  }

  private Reply offerTenOClock() {
    doctor.works("10:00", "10:30");
    Reply taken = doctor.booked("10:00");
    Reply entry =
        mary.post(
                Paths.WAITLIST,
                Map.of("clinic", clinic.id, "doctor", doctor.id, "visitType", clinic.visitType))
            .expect(201);
    taken.submit("cancel").expect(200);
    return entry;
  }

  private String dependant(User account, Map<String, String> fields) {
    Map<String, Object> all = new HashMap<>(fields);
    all.put("clinic", clinic.id);
    return account.post(Paths.PATIENTS, all).expect(201).text("id");
  }

  private List<String> headlines() {
    return mailroom.collect(smtp).stream().map(ReadMail::headline).toList();
  }
}
