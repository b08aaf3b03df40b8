package dev.frontdesk.booking.notifications.texts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.notifications.mail.Mailroom;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clinic is in Berlin. It may send five texts a day, and three to one number. */
@QuarkusTest
class TextWorkerTest {
  private static final AtomicInteger NUMBERS = new AtomicInteger(1000);

  @Inject World world;
  @Inject Mailroom mailroom;
  @Inject TextWorker worker;

  TwilioStandIn twilio;
  GreenMail smtp;
  TestClinic clinic;
  TestDoctor doctor;
  Reply patient;

  @BeforeEach
  void open() {
    clinic =
        world
            .clinic()
            .change(
                published ->
                    published
                        .put("name", "Praxis Mitte")
                        .put("country", "DE")
                        .put("phone", "030 1234"));
    doctor =
        clinic
            .doctor("09:00", "20:00")
            .works("09:00", "20:00", "2027-01-12T07:00", "2027-01-12T20:00");
    mailroom.clear();
    twilio.take();
    patient = patient("sms", newNumber());
  }

  @Test
  void aTextSaysWhenAndNothingPrivate() {
    doctor
        .book(clinic.staff, "16:00", Map.of("patient", patient.text("id"), "reason", "A rash"))
        .expect(201);

    List<ObjectNode> sent = send();

    assertThat(sent)
        .extracting(text -> text.path("To").asText(), text -> text.path("Body").asText())
        .containsExactly(
            tuple(
                "+49171392" + NUMBERS.get(),
                "Praxis Mitte: Visit booked, Mon 11 Jan 16:00\n030 1234"));
    assertThat(smtp.getReceivedMessages()).isEmpty();
  }

  @Test
  void onlyThoseWhoAskForTextsGetThem() {
    book(patient("email", newNumber()), "10:00");
    book(patient("none", newNumber()), "11:00");
    book(patient("both", newNumber()), "12:00");

    assertThat(texts()).singleElement().asString().contains("12:00");
    assertThat(smtp.getReceivedMessages()).hasSize(2);
  }

  @Test
  void itsLinkManagesTheVisitUntilTheNumberChanges() {
    clinic.change(published -> published.put("slug", "mitte").put("language", "de"));
    book(patient, "16:00");

    List<String> lines = texts().get(0).lines().toList();

    assertThat(lines.get(0)).startsWith("Praxis Mitte: Termin");
    clinic.staff.get(lines.get(1)).submit("confirm-attendance").expect(200);
    patient.again().submit("update", Map.of("phone", newNumber())).expect(200);
    clinic.staff.get(lines.get(1)).expect(410);
  }

  @Test
  void aReminderIsTextedToo() {
    clinic.set("reminderMinutes", 120);
    book(patient, "16:00");
    assertThat(texts()).hasSize(1);

    assertThat(textsAt("13:59")).isEmpty();
    assertThat(textsAt("14:00")).singleElement().asString().contains("Reminder");
  }

  @Test
  void atNightItWaitsUnlessTheVisitIsSoonerAndOnlyTheLatestNewsGoes() {
    clinic.now("20:00");
    book(patient, "2027-01-12T15:00").submit("cancel").expect(200);
    book(patient, "2027-01-12T08:30");

    assertThat(texts()).singleElement().asString().contains("08:30");
    assertThat(textsAt("2027-01-12T07:59")).isEmpty();
    assertThat(textsAt("2027-01-12T08:00"))
        .singleElement()
        .asString()
        .contains("cancelled", "15:00");
  }

  @Test
  void aFinalFailureShowsOnTheRecordUntilATextIsSent() {
    twilio.willRefuse(400, 21610);
    book(patient, "16:00");

    assertThat(texts()).hasSize(1);
    assertThat(textsAt("09:00")).isEmpty();
    assertThat(failure(patient)).isEqualTo("opted-out");
    book(patient, "17:00");
    assertThat(texts()).hasSize(1);
    assertThat(failure(patient)).isNull();
  }

  @Test
  void anOutageIsOutlastedAndCountsOnceAgainstTheCaps() {
    book(patient, "16:00");
    for (String time : List.of("08:00", "08:10", "08:20", "08:30")) {
      twilio.willAnswer(503, "Down");
      assertThat(textsAt(time)).hasSize(1);
    }

    assertThat(textsAt("08:40")).hasSize(1);
    assertThat(textsAt("09:00")).isEmpty();
    assertThat(failure(patient)).isNull();
  }

  @Test
  void anOutageOfSixHoursEndsIt() {
    book(patient, "16:00");
    for (String time : List.of("08:00", "14:01")) {
      twilio.willRefuse(401, 20003);
      assertThat(textsAt(time)).hasSize(1);
    }

    assertThat(failure(patient)).isEqualTo("not-sent");
  }

  @Test
  void aTextThatMayHaveGoneIsSentOnlyOnceMore() {
    twilio.willAnswer(TwilioStandIn.HANG_UP, "");
    twilio.willAnswer(TwilioStandIn.HANG_UP, "");
    book(patient, "16:00");

    assertThat(Stream.of("08:00", "08:10", "08:20").map(time -> textsAt(time).size()))
        .containsExactly(1, 1, 0);
    assertThat(failure(patient)).isEqualTo("not-sent");
  }

  @Test
  void numbersAndClinicsAreCapped() {
    Reply second = patient("sms", newNumber());
    Stream.of("09:00", "10:00", "11:00", "12:00").forEach(time -> book(patient, time));
    assertThat(texts()).hasSize(3);
    Stream.of("13:00", "14:00", "15:00").forEach(time -> book(second, time));

    assertThat(texts()).hasSize(2);
    assertThat(List.of(failure(patient), failure(second))).containsOnly("over-cap");
  }

  @Test
  void aCountryThatIsNotListedGetsNoneEvenIfItSharesAListedOnesCode() {
    Reply inJersey = patient("sms", "+44 7797 712345");
    book(inJersey, "16:00");

    assertThat(texts()).isEmpty();
    assertThat(failure(inJersey)).isEqualTo("country-not-allowed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "12",
        "ask her son",
        "0171 3920001, 0171 3920002",
        "0900 1234567",
        "030 23125000"
      })
  void textsNeedOneWholeOrdinaryNumber(String phone) {
    Reply refusal = patient.submit("update", Map.of("phone", phone)).expect(422);

    assertThat(refusal.text("detail")).startsWith("phone: Text messages need");
  }

  @Test
  void aMergeKeepsTheChoiceAndAnErasureDropsWhatWaits() {
    Reply kept =
        clinic
            .patient(Map.of("name", "Pat Kept"))
            .submit("merge", Map.of("duplicate", patient.text("id")))
            .expect(200);
    assertThat(kept.text("contactBy")).isEqualTo("sms");
    clinic.now("22:00");
    book(kept, "2027-01-12T15:00");
    assertThat(texts()).isEmpty();

    assertThat(kept.as(clinic.admin).submit("erase").text("contactBy")).isEqualTo("email");

    assertThat(textsAt("2027-01-12T08:00")).isEmpty();
  }

  /** The cap on a number outlasts a test. */
  private static String newNumber() {
    return "0171 392" + NUMBERS.incrementAndGet();
  }

  private Reply patient(String contactBy, String phone) {
    return clinic.patient(
        Map.of(
            "name",
            "Pat Patient",
            "email",
            "pat@example.org",
            "phone",
            phone,
            "contactBy",
            contactBy));
  }

  private Reply book(Reply who, String time) {
    return doctor.book(clinic.staff, time, Map.of("patient", who.text("id"))).expect(201);
  }

  private static String failure(Reply who) {
    return who.again().text("textFailure");
  }

  private List<String> textsAt(String time) {
    clinic.now(time);
    return texts();
  }

  private List<String> texts() {
    return send().stream().map(text -> text.path("Body").asText()).toList();
  }

  private List<ObjectNode> send() {
    mailroom.send();
    worker.sendDue();
    return twilio.take();
  }
}
