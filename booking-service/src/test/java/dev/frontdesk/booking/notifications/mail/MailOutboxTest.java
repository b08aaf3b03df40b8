package dev.frontdesk.booking.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No address, account or clinic holds up the mail of another. */
@QuarkusTest
class MailOutboxTest {
  private static final String GOOD = "good@example.org";

  @Inject World world;
  @Inject Mailroom mailroom;
  @Inject TestAddresses identity;

  GreenMail smtp;
  TestClinic clinic;
  TestDoctor doctor;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
    mailroom.clear();
    PickyServer.TURNED_AWAY.clear();
    PickyServer.ASKED_FOR.clear();
  }

  @Test
  void aRefusedRecipientIsFinalAndShowsOnTheRecord() {
    Reply patient = book("code-550@example.org", "09:00").follow("patient");
    book(GOOD, "10:00");

    assertThat(recipients()).containsExactly(GOOD);
    assertThat(mailroom.queued()).isZero();
    assertThat(patient.again().text("emailStatus")).isEqualTo("refused");
    assertThat(patient.again().submit("update", Map.of("email", GOOD)).text("emailStatus"))
        .isEqualTo("confirmed");
  }

  @ParameterizedTest
  @ValueSource(ints = {450, 530})
  void aRefusalThatCanPassIsTriedAgain(int code) {
    Reply patient = book("code-" + code + "@example.org", "09:00").follow("patient");
    book(GOOD, "10:00");

    assertThat(recipients()).containsExactly(GOOD);
    clinic.now("08:01");
    mailroom.send();
    assertThat(PickyServer.TURNED_AWAY).hasSize(2);
    assertThat(patient.again().text("emailStatus")).isEqualTo("confirmed");
  }

  @Test
  void anAccountThatIdentityCannotAnswerForHoldsUpNoOtherPatient() {
    User mary = world.account("Mary Doe");
    identity.addresses.put(mary.caller().accountId(), TestAddresses.UNREACHABLE);
    doctor.book(mary, "09:00").expect(201);
    book(GOOD, "10:00");

    assertThat(recipients()).containsExactly(GOOD);
    assertThat(mailroom.queued()).isOne();
  }

  @Test
  void clinicsTakeTurns() {
    moveBackAndForth(book("busy@example.org", "09:00"), 24);
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
    book(GOOD, "09:00");

    assertThat(recipients()).hasSize(26);
    assertThat(PickyServer.ASKED_FOR).endsWith("busy@example.org").contains(GOOD);
  }

  @Test
  void aMailboxGetsSixtyAnHourFromAClinicAndTheRestLater() {
    moveBackAndForth(book("busy+1@example.org", "09:00"), 58);
    book("Busy+2@example.org", "11:00");
    assertThat(recipients()).hasSize(60);

    book("busy+3@example.org", "12:00");
    book(GOOD, "13:00");
    assertThat(recipients()).containsExactly(GOOD);

    clinic.now("09:01");
    assertThat(recipients()).containsExactly("busy+3@example.org");
  }

  @Test
  void aDomainOutsideAsciiIsSentAsPunycode() {
    book("o@bücher.example", "09:00");

    assertThat(recipients()).containsExactly("o@xn--bcher-kva.example");
  }

  private void moveBackAndForth(Reply booking, int times) {
    String target = booking.document().link("reschedule").orElseThrow().href();
    for (int move = 0; move < times; move++) {
      clinic
          .staff
          .post(target, Map.of("slot", clinic.at(move % 2 == 0 ? "10:00" : "09:00").toString()))
          .expect(200);
    }
  }

  private Reply book(String email, String time) {
    String patient = clinic.patient(Map.of("name", "Pat Patient", "email", email)).text("id");
    return doctor.book(clinic.staff, time, Map.of("patient", patient)).expect(201);
  }

  private List<String> recipients() {
    return mailroom.collect(smtp).stream().map(ReadMail::to).toList();
  }
}
