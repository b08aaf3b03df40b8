package dev.frontdesk.booking.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.records.patients.AccountMailboxRepository;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What patients are told when staff change a visit, or it waits to be moved. */
@QuarkusTest
class ChangedVisitMailTest {
  @Inject World world;
  @Inject Mailroom mailroom;
  @Inject TestAddresses identity;
  @Inject AccountMailboxRepository mailboxes;
  GreenMail smtp;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;
  Reply visit;

  @BeforeEach
  void bookTenOClock() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "13:00");
    mary = world.account("Mary Doe");
    identity.addresses.put(mary.caller().accountId(), mary.caller().profile().email());
    visit = doctor.book(mary, "10:00").as(clinic.staff);
    mailroom.clear();
  }

  @Test
  void aCancellationGivesItsReasonAsTextAndNoMailHasTheNote() {
    visit
        .submit("update", Map.of("note", "Owes money"))
        .submit("update", Map.of("minutes", 45))
        .submit("cancel", Map.of("cancelReason", "Flu <b>again</b>"))
        .expect(200);

    List<ReadMail> mail = mailroom.collect(smtp);

    assertThat(mail)
        .extracting(ReadMail::headline)
        .containsExactly("Visit changed", "Visit cancelled");
    assertThat(mail.get(0).text()).contains("Until: Mon 11 Jan 2027, 10:45").doesNotContain("Flu");
    assertThat(mail.get(1).text()).contains("Reason: Flu <b>again</b>");
    assertThat(mail.get(1).html()).contains("Flu &lt;b&gt;again");
    assertThat(mail.toString()).doesNotContain("Owes");
  }

  @Test
  void aMoveThatNeedsApprovalNeverSoundsLikeASecondVisitOrACancellation() {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));

    askFor("11:00").submit("decline").expect(200);
    askFor("12:00").submit("approve").expect(200);

    assertThat(headlines())
        .containsExactly("Move requested", "Move declined", "Move requested", "Visit moved");
  }

  @Test
  void anEarlierTimeIsOfferedBesideThePresentOne() {
    Reply other = doctor.booked("09:00");
    visit.submit("wait-for-earlier").expect(201);

    other.submit("cancel");

    assertThat(mailroom.collect(smtp))
        .singleElement()
        .satisfies(
            mail ->
                assertThat(mail.text())
                    .contains(
                        "When: Mon 11 Jan 2027, 09:00", "Present time: Mon 11 Jan 2027, 10:00"));
  }

  @Test
  void aRebookedPatientGetsOneMessage() {
    clinic.doctor("09:00", "13:00");
    doctor.away("09:00", "13:00");
    Reply plan = clinic.staff.get(Urls.fill(Paths.CLINIC_REBOOKING_PLAN, clinic.id));

    plan.submit("apply").expect(200);
    plan.submit("apply").expect(200);

    assertThat(headlines()).containsExactly("Visit moved");
  }

  @Test
  void theRecordOfAnUnverifiedAccountSaysThatNoMailIsSentUntilItIsVerified() {
    User sam = world.unverifiedAccount("Sam Doe");
    Reply record =
        sam.get(Paths.PATIENTS)
            .submit("create", Map.of("clinic", clinic.id, "name", "Kit Doe"))
            .expect(201)
            .as(clinic.staff);
    assertThat(record.text("accountUnverified")).isEqualTo("true");

    Transactions.run(
        () -> mailboxes.noteVerified(sam.caller().accountId(), sam.caller().profile().email()));

    assertThat(record.again().text("accountUnverified")).isEqualTo("false");
    assertThat(visit.follow("patient").text("accountUnverified")).isEqualTo("false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cancel", "no-show", "zone"})
  void aMoveThatTheClinicEndsIsToldWithTheTimeThatWasAskedFor(String cause) {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));
    Reply request = askFor("12:00");
    mailroom.clear();

    switch (cause) {
      case "cancel" -> request.submit("cancel").expect(200);
      case "zone" -> clinic.moveTo("Europe/London");
      default -> {
        clinic.now("10:05");
        visit.again().submit("mark-no-show").expect(200);
      }
    }

    assertThat(mailroom.collect(smtp))
        .extracting(ReadMail::subject)
        .anyMatch(subject -> subject.startsWith("Move declined: Mon 11 Jan 2027, 12:00"));
  }

  private Reply askFor(String time) {
    return visit
        .as(mary)
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", clinic.at(time).toString()))
        .expect(201)
        .as(clinic.staff);
  }

  private List<String> headlines() {
    return mailroom.collect(smtp).stream().map(ReadMail::headline).toList();
  }
}
