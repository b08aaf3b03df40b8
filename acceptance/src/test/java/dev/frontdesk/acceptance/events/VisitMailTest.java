package dev.frontdesk.acceptance.events;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What needs all services: identity's word on an address, and scheduling's link to a calendar. */
class VisitMailTest {
  private static final Pattern LINK = Pattern.compile("http://\\S+");

  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("09:00", "17:00");

  @Test
  void aVerifiedAccountIsToldOfItsDependantsVisit() {
    TestAccount parent = TestAccount.register();
    Matcher link = LINK.matcher(mailTo(parent, "Verify your address"));
    assertThat(link.find()).isTrue();
    Frontdesk.anonymous().get(URI.create(link.group())).submit("verify");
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

    assertThat(mailTo(parent, "Visit booked"))
        .contains("Tim Doe", booking.url().toString(), "text/html", "text/calendar");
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

  private static String mailTo(TestAccount account, String subject) {
    Path folder = Frontdesk.system().mailFolder().orElseThrow();
    Supplier<List<String>> found =
        () ->
            letters(folder).stream()
                .filter(
                    mail ->
                        mail.contains("To: " + account.email())
                            && mail.contains("Subject: " + subject))
                .toList();
    eventually(() -> assertThat(found.get()).isNotEmpty());
    return found.get().get(0);
  }

  private static List<String> letters(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      List<String> letters = new ArrayList<>();
      for (Path file : files.filter(each -> each.toString().endsWith(".eml")).toList()) {
        // Joins the lines that quoted-printable has broken.
        letters.add(Files.readString(file).replaceAll("=\r?\n", ""));
      }
      return letters;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
