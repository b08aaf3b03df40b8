package dev.frontdesk.booking.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.rights.RightsHolderChanged;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which address a visit's mail goes to. */
@QuarkusTest
class RecipientTest {
  private static final Pattern LINK = Pattern.compile("http://\\S+");
  private static final String ADVERTISEMENT = "Cheap pills at pills.example";

  @Inject World world;
  @Inject Mailroom mailroom;
  @Inject Sql sql;
  @Inject TestAddresses identity;
  @Inject VerifiedAddressObserver verified;

  GreenMail smtp;
  TestClinic clinic;
  TestDoctor doctor;
  User mary;
  String family;
  String stranger;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "17:00");
    mary = world.account("Mary Doe");
    family = mary.caller().profile().email();
    stranger = UUID.randomUUID() + "@example.net";
    identity.addresses.put(mary.caller().accountId(), family);
    mailroom.clear();
  }

  @Test
  void anAddressThatAPatientTypedGetsOneRequestAndNothingElse() {
    Reply child = dependant(ADVERTISEMENT, stranger);
    book(child, "09:00")
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", clinic.at("10:00").toString()))
        .expect(200);
    book(dependant(ADVERTISEMENT, stranger), "11:00");

    List<ReadMail> mail = mailroom.collect(smtp);
    assertThat(mail)
        .extracting(ReadMail::to)
        .containsExactlyInAnyOrder(stranger, family, family, family);
    assertThat(mail)
        .filteredOn(each -> each.to().equals(stranger))
        .allSatisfy(request -> assertThat(request.source()).doesNotContain("pills", "Mary"));
    assertThat(child.again().text("emailStatus")).isEqualTo("unconfirmed");
  }

  @Test
  void typingItAgainAsksNoSecondTime() {
    Reply child = dependant("Tim Doe", stranger);
    assertThat(recipients()).containsExactly(stranger);

    child
        .submit("update", Map.of("email", ""))
        .submit("update", Map.of("email", stranger))
        .expect(200);

    assertThat(recipients()).isEmpty();
  }

  @Test
  void tagsDoNotMakeOneMailboxMany() {
    for (int tag = 0; tag < 6; tag++) {
      dependant("Tim Doe", stranger.replace("@", "+" + tag + "@"));
    }

    assertThat(recipients()).hasSize(3);
  }

  @Test
  void oneAccountAsksTenAddressesADay() {
    for (int number = 0; number < 12; number++) {
      dependant("Tim Doe", number + stranger);
    }

    assertThat(recipients()).hasSize(10);
  }

  @Test
  void onceConfirmedItGetsTheMailOfAllTheAccountsRecordsThatHaveIt() {
    Reply tim = dependant("Tim Doe", stranger);
    Reply ann = dependant("Ann Doe", stranger);
    Reply request = openRequest();
    assertThat(tim.again().text("emailStatus"))
        .as("after the link was only opened")
        .isEqualTo("unconfirmed");

    request.submit("confirm").expect(200);
    book(tim, "09:00");
    book(ann, "10:00");
    book(dependant("Bob Doe", stranger), "11:00");

    assertThat(recipients()).containsExactly(stranger, stranger, stranger);
    assertThat(tim.again().text("emailStatus")).isEqualTo("confirmed");
  }

  @Test
  void oneThatWasConfirmedAndClearedIsAskedOnceMoreWhenItComesBack() {
    Reply tim = dependant("Tim Doe", stranger);
    openRequest().submit("confirm").expect(200);

    for (int time = 0; time < 2; time++) {
      tim.again()
          .submit("update", Map.of("email", ""))
          .submit("update", Map.of("email", stranger))
          .expect(200);
    }

    assertThat(recipients()).containsExactly(stranger);
  }

  @Test
  void aRequestConfirmsNoOtherAddress() {
    Reply tim = dependant("Tim Doe", stranger);
    Reply request = openRequest();
    tim.submit("update", Map.of("email", "other" + stranger)).expect(200);

    request.submit("confirm").expectProblem(404, "not-found");
    assertThat(tim.again().text("emailStatus")).isEqualTo("unconfirmed");
  }

  @Test
  void anAddressThatStaffTypedNeedsNoConfirmation() {
    Reply tim =
        dependant("Tim Doe", "").as(clinic.staff).submit("update", Map.of("email", stranger));
    book(tim.as(mary).submit("update", Map.of("phone", "555")).expect(200), "09:00");

    assertThat(mailroom.collect(smtp))
        .extracting(each -> each.headline() + " " + each.to())
        .containsExactly("Visit booked " + stranger);
  }

  @Test
  void mailFollowsTheAccountToItsPresentAddress() {
    Reply own = doctor.book(mary, "09:00").follow("patient");
    Reply child = dependant("Tim Doe", family);
    own.submit("update", Map.of("phone", "555")).expect(200);
    assertThat(recipients()).containsExactly(family);

    identity.addresses.put(mary.caller().accountId(), stranger);
    doctor.book(mary, "10:00").expect(201);
    book(child, "11:00");

    assertThat(recipients()).containsExactly(stranger, stranger);
    assertThat(own.again().text("email")).isEqualTo(stranger);
  }

  @Test
  void soDoesThatOfARecordWhichTheFirstReleaseMadeForIt() {
    Reply own = doctor.book(mary, "09:00").follow("patient");
    mailroom.clear();
    sql.change(
        "update patient set email_source = null where id = ?", UUID.fromString(own.text("id")));

    identity.addresses.put(mary.caller().accountId(), stranger);
    doctor.book(mary, "10:00").expect(201);

    assertThat(recipients()).containsExactly(stranger);
  }

  @Test
  void anAccountThatWasUnlinkedHearsNoMore() {
    Reply own = doctor.book(mary, "09:00").follow("patient").as(clinic.staff);
    assertThat(recipients()).containsExactly(family);

    own.again().submit("unlink").expect(200);
    doctor.book(clinic.staff, "10:00", Map.of("patient", own.text("id"))).expect(201);

    assertThat(recipients()).isEmpty();
  }

  @Test
  void norIsItAskedToConfirmWhenAnotherAccountHasTheRecord() {
    Reply own = doctor.book(mary, "09:00").follow("patient").as(clinic.staff);
    mailroom.clear();
    User owner = world.account("Mary Doe");
    identity.addresses.put(owner.caller().accountId(), stranger);
    String invitation = own.submit("unlink").submit("invite").url();
    owner.get(invitation).submit("accept").expect(200);

    doctor.book(owner, "10:00").expect(201);

    assertThat(recipients()).containsExactly(stranger);
  }

  @Test
  void anotherSpellingOfADomainDoesNotConfirmIt() {
    Reply tim = dependant("Tim Doe", "o@bücher.example").as(clinic.staff);

    assertThat(tim.submit("update", Map.of("email", "O@xn--bcher-kva.example")).text("emailStatus"))
        .isEqualTo("unconfirmed");
  }

  @Test
  void mailWaitsWhileANewAddressIsBeingVerified() {
    Reply visit = doctor.book(mary, "09:00").as(clinic.staff);
    assertThat(recipients()).containsExactly(family);
    identity.addresses.remove(mary.caller().accountId());

    visit.submit("cancel").expect(200);
    assertThat(recipients()).isEmpty();
    verify(stranger);

    assertThat(mailroom.collect(smtp))
        .extracting(each -> each.headline() + " " + each.to())
        .containsExactly("Visit cancelled " + stranger);
  }

  @Test
  void aBlockHoldsForTheMailboxThatAnAccountBookedWithAndForItsNewOne() {
    Reply own = doctor.book(mary, "09:00").follow("patient").as(clinic.staff);
    verify(stranger);

    own.submit("block").expect(200);

    for (String address : List.of(family, stranger)) {
      doctor
          .book(world.accountAt(address.replace("@", "+2@")), "10:00")
          .expectProblem(403, "blocked");
    }
  }

  private void verify(String address) {
    identity.addresses.put(mary.caller().accountId(), address);
    verified.takeUp(new RightsHolderChanged(mary.caller().accountId()));
  }

  private Reply openRequest() {
    Matcher link = LINK.matcher(mailroom.collect(smtp).get(0).text());
    assertThat(link.find()).isTrue();
    return world.account("Whoever Reads It").get(link.group()).expect(200);
  }

  private Reply dependant(String name, String email) {
    return mary.post(Paths.PATIENTS, Map.of("clinic", clinic.id, "name", name, "email", email))
        .expect(201);
  }

  private Reply book(Reply patient, String time) {
    return doctor.book(mary, time, Map.of("patient", patient.text("id"))).expect(201);
  }

  private List<String> recipients() {
    return mailroom.collect(smtp).stream().map(ReadMail::to).toList();
  }
}
