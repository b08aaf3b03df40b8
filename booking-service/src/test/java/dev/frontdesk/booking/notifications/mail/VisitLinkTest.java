package dev.frontdesk.booking.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.questions.QuestionKind;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The visit is at 16:00. Its link is opened by a stranger, whose token must count for nothing. */
@QuarkusTest
class VisitLinkTest {
  private static final Pattern LINK = Pattern.compile("http\\S+/v/[\\w-]+");

  @Inject World world;
  @Inject Mailroom mailroom;
  @Inject TestAddresses identity;

  GreenMail smtp;
  TestClinic clinic;
  TestDoctor doctor;
  User stranger;
  Reply patient;
  Reply booking;
  ReadMail mail;
  String link;

  @BeforeEach
  void book() {
    clinic =
        world
            .clinic()
            .change(
                published ->
                    published
                        .put("slug", "mitte")
                        .put("name", "Praxis Müller, Kühn & Co. (Mitte)")
                        .put("email", "empfang@example.org")
                        .putArray("questions")
                        .add(
                            new ClinicQuestion(
                                    "allergies",
                                    "Allergies?",
                                    QuestionKind.TEXT,
                                    List.of(),
                                    false,
                                    List.of())
                                .toJson()));
    doctor = clinic.doctor("09:00", "20:00");
    stranger = world.account("Sam Stranger");
    mailroom.clear();
    patient = clinic.patient(Map.of("name", "Pat Patient", "email", "pat@example.org"));
    booking =
        doctor
            .book(
                clinic.staff,
                "16:00",
                Map.of(
                    "patient",
                    patient.text("id"),
                    "reason",
                    "Secret rash",
                    "question.allergies",
                    "Secret nuts"))
            .expect(201);
    link = nextLink();
  }

  @Test
  void itShowsTheVisitWithoutItsSecretsAndChangesNothing() {
    Reply visit = stranger.get(link).expect(200);

    assertThat(visit.text("patientName")).isEqualTo("Pat Patient");
    assertThat(visit.http().asString() + mail.source()).doesNotContain("Secret");
    assertThat(visit.http().header("Cache-Control")).isEqualTo("no-store");
    assertThat(visit.forms()).containsExactly("confirm-attendance", "cancel");
    assertThat(visit.follow("calendar").http().asString())
        .contains("DTSTART:20270111T150000Z")
        .doesNotContain("Secret");
    assertThat(booking.follow("history").each("eventType")).containsExactly("booking.booked");
  }

  @Test
  void receptionSeesWhoHasConfirmedUntilTheVisitMoves() {
    Reply visit = stranger.get(link);
    visit.submit("confirm-attendance").expect(200);
    visit.submit("confirm-attendance").expect(200);
    assertThat(booking.again().text("attendanceConfirmed")).isEqualTo("true");

    Reply moved = move(visit, "17:00");

    assertThat(moved.url()).isEqualTo(link);
    assertThat(clinic.timeOf(booking.again().text("start"))).isEqualTo("17:00");
    assertThat(booking.again().text("attendanceConfirmed")).isEqualTo("false");
    assertThat(booking.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.attendance-confirmed", "booking.rescheduled");
    assertThat(booking.follow("history").each("actor"))
        .containsExactly("Rita Reception", "Pat Patient", "Pat Patient");
  }

  @Test
  void itCancelsButTheCutOffHoldsEvenForStaffWhoOpenIt() {
    Reply visit = clinic.staff.get(link);
    clinic.set("cancelCutoffMinutes", 24 * 60);
    visit.submit("cancel").expectProblem(409, "not-available");

    clinic.set("cancelCutoffMinutes", 0);
    assertThat(visit.submit("cancel").expect(200).text("status")).isEqualTo("cancelled");
    assertThat(doctor.free()).contains("16:00");
  }

  @Test
  void aMoveThatNeedsApprovalWaitsForIt() {
    clinic.changeVisitType(type -> type.put("moveNeedsApproval", true));

    Reply asked = move(stranger.get(link), "17:00");
    assertThat(clinic.timeOf(asked.text("start"))).isEqualTo("16:00");
    assertThat(clinic.timeOf(asked.text("requestedStart"))).isEqualTo("17:00");
    String ofRequest = nextLink();
    booking.again().follow("replacement").submit("approve").expect(200);

    assertThat(stranger.get(ofRequest).expect(200).text("status")).isEqualTo("booked");
  }

  @Test
  void anOfferIsTakenByItsLink() {
    doctor.works("16:00", "16:30");
    Reply waiting = clinic.patient(Map.of("name", "Will Waiting", "email", "will@example.org"));
    clinic
        .staff
        .post(Paths.WAITLIST, Map.of("doctor", doctor.id, "patient", waiting.text("id")))
        .expect(201);
    booking.again().submit("cancel").expect(200);

    assertThat(stranger.get(nextLink()).submit("confirm").expect(200).text("status"))
        .isEqualTo("booked");
  }

  @Test
  void itGrantsNoOtherVisitOfThePatient() {
    doctor.book(clinic.staff, "18:00", Map.of("patient", patient.text("id"))).expect(201);
    String other = nextLink();

    ended(other.substring(0, other.length() - 22) + link.substring(link.length() - 22));
    ended(link.substring(0, link.length() - 1));
  }

  @Test
  void itEndsWithTheVisit() {
    clinic.now("16:29");
    stranger.get(link).expect(200);
    clinic.now("16:30");

    ended(link);
  }

  @Test
  void itEndsWithTheRecordsAddress() {
    Reply visit = stranger.get(link);
    patient.again().submit("update", Map.of("email", "new@example.org")).expect(200);

    ended(link);
    visit.submit("cancel").expect(410);
  }

  @Test
  void itEndsWithTheAccountsAddress() {
    User mary = world.accountAt("mary@example.org");
    identity.addresses.put(mary.caller().accountId(), "mary@example.org");
    doctor.book(mary, "12:00").expect(201);
    String hers = nextLink();
    stranger.get(hers).expect(200);

    identity.addresses.put(mary.caller().accountId(), "moved@example.org");

    ended(hers);
  }

  @Test
  void itEndsWithAnErasure() {
    patient.as(clinic.admin).submit("erase").expect(200);

    ended(link);
  }

  @Test
  void aClinicWithoutASlugSendsNoneAndHonoursNone() {
    clinic.change(published -> published.remove("slug"));
    booking.again().submit("cancel").expect(200);

    assertThat(mailroom.collect(smtp))
        .singleElement()
        .extracting(ReadMail::text)
        .asString()
        .doesNotContain("/v/");
    ended(link);
  }

  @Test
  void mailBearsTheClinicsNameAndRepliesGoToIt() throws MessagingException {
    MimeMessage message = GreenMailUtil.newMimeMessage(mail.source());

    assertThat(message.getFrom())
        .singleElement()
        .extracting(from -> ((InternetAddress) from).getPersonal())
        .isEqualTo("Praxis Müller, Kühn & Co. (Mitte)");
    assertThat(message.getHeader("Reply-To", ",")).isEqualTo("empfang@example.org");
  }

  @Test
  void mailIsInThePatientsLanguageOrElseTheClinicsAndFollowsContactBy() {
    clinic.change(published -> published.put("language", "de"));
    move(stranger.get(link), "17:00");
    assertThat(mailroom.collect(smtp).get(0).subject()).startsWith("Termin").contains("11. Jan");

    patient.again().submit("update", Map.of("language", "es-MX")).expect(200);
    move(stranger.get(link), "18:00");
    assertThat(mailroom.collect(smtp).get(0).html()).contains("lang=\"es\"", "11 ene");

    patient.again().submit("update", Map.of("contactBy", "none")).expect(200);
    move(stranger.get(link), "19:00");
    assertThat(mailroom.collect(smtp)).isEmpty();
  }

  private Reply move(Reply visit, String time) {
    return visit
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", clinic.at(time).toString()))
        .expect(200);
  }

  private void ended(String url) {
    Stream.of("", "/calendar", "/reschedule")
        .forEach(below -> stranger.get(url + below).expectProblem(410, "visit-link-ended"));
  }

  /** From the one mail that is due, or of two from the one that is not to Pat. */
  private String nextLink() {
    List<ReadMail> all = mailroom.collect(smtp);
    mail =
        all.stream()
            .filter(each -> all.size() == 1 || !each.to().equals("pat@example.org"))
            .findFirst()
            .orElseThrow();
    return LINK.matcher(mail.text()).results().findFirst().orElseThrow().group();
  }
}
