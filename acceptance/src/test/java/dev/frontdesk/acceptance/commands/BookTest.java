package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** {@code ./frontdesk book}, against the real system. */
class BookTest {
  private final Map<String, String> environment =
      Map.of("FRONTDESK_URL", Frontdesk.url().toString(), "FRONTDESK_PASSWORD", Demo.PASSWORD);

  @Test
  void theDemoPatientBooksWithTheDemoDoctor() throws IOException {
    Resource clinic =
        Frontdesk.demoAccount(Demo.PATIENT)
            .home()
            .follow("patients")
            .items()
            .findFirst()
            .orElseThrow();
    Command book =
        Command.run(
            environment,
            "book",
            "--username",
            Demo.PATIENT,
            "--set",
            "clinic=" + clinic.text("clinic"),
            "--set",
            "doctor=jane",
            "--first",
            "--json");

    assertThat(book.exitCode()).as("%s", book).isZero();
    Resource booking =
        Frontdesk.demoAccount(Demo.RECEPTION)
            .get(URI.create(Json.parse(book.out()).at("/_links/self/href").asText()));
    assertThat(booking.text("status")).isEqualTo("booked");
    assertThat(booking.follow("doctor").text("reference")).isEqualTo("jane");
    assertThat(booking.follow("patient").text("reference")).isEqualTo("mary.doe");
    booking.submit("cancel");
  }

  @Test
  void staffBookASetTimeWithATokenAndATakenOneIsRefused() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Supplier<Command> book =
        () ->
            Command.run(
                environment,
                "book",
                "--token",
                clinic.staff().accessToken().orElseThrow(),
                "--set",
                "patient=" + clinic.patient().text("reference"),
                "--set",
                "doctor=" + doctor.id(),
                "--set",
                "slot=" + clinic.day() + "T10:15:00");

    Command first = book.get();
    assertThat(first.exitCode()).as("%s", first).isZero();
    assertThat(first.out()).startsWith("booked: ").contains(doctor.text("name"), "10:15");

    Command second = book.get();
    assertThat(second.exitCode()).isEqualTo(1);
    assertThat(second.err()).hasLineCount(1).contains("slot-taken");
  }

  @Test
  void aPersonAnswersByTyping() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource patient = clinic.patient();

    Command book =
        Command.start(environment, "book", "--token", clinic.staff().accessToken().orElseThrow())
            .type(patient.text("reference") + "\n1\nl\n2\nA cough\n");

    assertThat(book.exitCode()).as("%s", book).isZero();
    assertThat(book.err()).contains(doctor.text("name"), "Later times");
    assertThat(patient.follow("bookings").items().map(booking -> booking.text("reason")))
        .containsExactly("A cough");
  }

  @Test
  void aWrongPasswordIsOneLine() {
    Command book =
        Command.run(
            environment, "book", "--username", TestAccount.register().username(), "--first");
    assertThat(book.exitCode()).isEqualTo(3);
    assertThat(book.err()).hasLineCount(1).startsWith("Cannot sign in");
  }
}
