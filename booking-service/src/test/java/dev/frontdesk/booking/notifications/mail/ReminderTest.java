package dev.frontdesk.booking.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.diary.bookings.AgreedVisit;
import dev.frontdesk.booking.diary.bookings.AgreedVisitService;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The visit is at 16:00 and the clinic reminds two hours ahead, so the reminder is due at 14:00.
 */
@QuarkusTest
class ReminderTest {
  @Inject World world;
  @Inject Mailroom mailroom;
  @Inject ReminderRepository reminders;
  @Inject AgreedVisitService agreed;
  @Inject Session session;

  GreenMail smtp;
  TestClinic clinic;
  TestDoctor doctor;
  Reply booking;

  @BeforeEach
  void bookFourOClock() {
    clinic = world.clinic().set("reminderMinutes", 120);
    doctor = clinic.doctor("09:00", "20:00");
    mailroom.clear();
    booking = book("16:00");
    assertThat(mailroom.collect(smtp)).hasSize(1);
  }

  @Test
  void itIsSentOnceWhenItIsDue() {
    assertThat(remindersAt("13:59:59")).isEmpty();
    assertThat(remindersAt("14:00")).singleElement().asString().contains("16:00");
    assertThat(remindersAt("14:01")).isEmpty();
  }

  @Test
  void aCancelledVisitGetsNone() {
    clinic.now("13:00");
    booking.submit("cancel").expect(200);

    assertThat(remindersAt("14:00")).isEmpty();
  }

  @Test
  void aMovedVisitGetsOneForItsNewTimeOnly() {
    moveTo("18:00");

    assertThat(remindersAt("14:00")).isEmpty();
    assertThat(remindersAt("16:00")).singleElement().asString().contains("18:00");
  }

  @Test
  void oneThatIsAlreadyQueuedIsDroppedByAMove() {
    clinic.now("14:00");
    reminders.queueDue();
    assertThat(mailroom.queued()).isOne();
    moveTo("18:00");

    assertThat(remindersAt("14:01")).isEmpty();
  }

  @Test
  void oneThatIsLateIsNotSentOnceTheVisitHasStarted() {
    clinic.now("14:00");
    reminders.queueDue();

    assertThat(remindersAt("16:00")).isEmpty();
  }

  @Test
  void aVisitBookedAtShortNoticeGetsNone() {
    book("09:30");

    assertThat(remindersAt("08:01")).isEmpty();
  }

  @Test
  void aNewSettingAppliesToVisitsThatAreBooked() {
    clinic.set("reminderMinutes", 300);

    assertThat(remindersAt("11:00")).hasSize(1);
  }

  @Test
  void aSettingThatIsChangedAndChangedBackLosesNone() {
    clinic.set("reminderMinutes", 1440);
    assertThat(remindersAt("09:00")).isEmpty();
    clinic.set("reminderMinutes", 120);

    assertThat(remindersAt("14:00")).hasSize(1);
  }

  @Test
  void itIsHeldWhileTheVisitIsStranded() {
    doctor.away("15:00", "17:00");
    assertThat(remindersAt("14:00")).isEmpty();

    doctor.away();
    assertThat(remindersAt("14:30")).hasSize(1);
  }

  @Test
  void oneThatIsAlreadyQueuedIsHeldToo() {
    clinic.now("14:00");
    reminders.queueDue();
    doctor.away("15:00", "17:00");
    assertThat(remindersAt("14:01")).isEmpty();

    doctor.away();
    assertThat(remindersAt("14:30")).hasSize(1);
  }

  @Test
  void aZoneChangeThatMakesItOverdueLosesNone() {
    clinic.now("13:40");
    book("16:30");
    mailroom.publish();
    clinic.now("13:45");
    clinic.moveTo("Europe/Helsinki");

    assertThat(remindersAt("14:46")).hasSize(2).anyMatch(mail -> mail.contains("16:30"));
  }

  @Test
  void zeroTurnsThemOff() {
    clinic.set("reminderMinutes", 0);

    assertThat(remindersAt("14:00")).isEmpty();
    assertThat(remindersAt("16:00")).isEmpty();
  }

  @Test
  void anImportedVisitIsInTheFeedAndGetsAReminderButNoConfirmation() {
    UUID patient = UUID.fromString(booking.follow("patient").text("id"));
    Transactions.run(
        () -> {
          VisitType type = session.find(VisitType.class, UUID.fromString(clinic.visitType));
          Patient record = session.find(Patient.class, patient);
          agreed.bookAll(
              List.of(
                  new AgreedVisit(
                      BookingCommand.from(
                              new BookingSource.ImportedRow(
                                  new Actor("rita", "Rita Reception", true, true), null))
                          .knowing(
                              Participants.at(record.clinic())
                                  .withPatient(record)
                                  .withDoctor(
                                      session.find(Doctor.class, UUID.fromString(doctor.id)))
                                  .withVisitType(type))
                          .at(clinic.at("12:00")),
                      patient,
                      null,
                      null,
                      List.of())));
        });

    assertThat(clinic.staff.get(Paths.EVENTS).each("imported"))
        .containsExactly("false", "false", "true");
    assertThat(mailroom.collect(smtp)).isEmpty();
    assertThat(remindersAt("10:00")).singleElement().asString().contains("12:00");
  }

  private Reply book(String time) {
    return doctor
        .book(
            clinic.staff,
            time,
            Map.of(
                "patient",
                clinic
                    .patient(Map.of("name", "Pat Patient", "email", "pat@example.org"))
                    .text("id")))
        .expect(201);
  }

  private void moveTo(String time) {
    booking
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", clinic.at(time).toString()))
        .expect(200);
  }

  private List<String> remindersAt(String time) {
    clinic.now(time);
    return mailroom.collect(smtp).stream()
        .map(ReadMail::subject)
        .filter(subject -> subject.startsWith("Reminder"))
        .toList();
  }
}
