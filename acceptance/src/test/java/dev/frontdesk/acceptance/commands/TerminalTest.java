package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.acceptance.identity.Page;
import dev.frontdesk.client.Resource;
import dev.frontdesk.client.SignInException;
import dev.frontdesk.hypermedia.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands as a person uses them, on a real pseudo-terminal. */
class TerminalTest {
  private static final String MENU = "q quit: ";

  @TempDir Path config;

  private final TestAccount person = TestAccount.register();

  @Test
  void aPersonSignsInBooksALaterTimeCancelsItAndSignsOut() throws IOException {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "17:00");

    try (Command login =
        Command.onTerminal(environment(), "login", "--username", person.username())) {
      assertThat(login.answer("Password: ", person.password()).exitCode()).as("%s", login).isZero();
      assertThat(login.out()).contains("Signed in as").doesNotContain(person.password());
    }
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(tokenFile())))
        .isEqualTo("rw-------");

    try (Command book =
        Command.onTerminal(
            environment(),
            "book",
            "--set",
            "clinic=" + clinic.id(),
            "--set",
            "doctor=" + doctor.id(),
            "--set",
            "patient=me")) {
      book.answer("Choose: ", "l").answer("Choose: ", "2").answer("(optional): ", "A cough");
      assertThat(book.exitCode()).as("%s", book).isZero();
    }
    Resource booking = person.client().home().follow("bookings").items().findFirst().orElseThrow();
    assertThat(booking.text("reason")).isEqualTo("A cough");

    try (Command browse = Command.onTerminal(environment(), "browse", "bookings")) {
      browse
          .answer(MENU, "item")
          .answer(MENU, "cancel")
          .answer("Cancel? (y/N): ", "")
          .answer(MENU, "cancel")
          .answer("Cancel? (y/N): ", "y Feeling better")
          .answer(MENU, "q");
      assertThat(browse.exitCode()).as("%s", browse).isZero();
      assertThat(browse.out())
          .containsOnlyOnce("status: cancelled")
          .contains("cancelReason: Feeling better")
          .contains("Cancel: The visit is cancelled.");
    }
    assertThat(booking.reload().text("status")).isEqualTo("cancelled");

    String refreshToken = Json.parse(Files.readString(tokenFile())).path("refreshToken").asText();
    assertThat(Command.run(environment(), "logout").exitCode()).isZero();
    assertThat(Command.run(environment(), "book", "--first").exitCode()).isEqualTo(3);
    assertThatThrownBy(() -> Frontdesk.anonymous().tokenEndpoint().refresh(refreshToken))
        .isInstanceOf(SignInException.class);
  }

  @Test
  void aSignInByBrowserOutlivesItsAccessToken() throws IOException {
    try (Command login = Command.start(environment(), "login")) {
      TestClinic.eventually(() -> assertThat(login.err()).containsPattern("code_challenge=\\S+\n"));
      URI callback =
          Page.open(
                  URI.create(
                      login
                          .err()
                          .lines()
                          .filter(line -> line.startsWith("http"))
                          .findFirst()
                          .orElseThrow()))
              .signIn(person)
              .location();

      assertThat(RawRequest.to(callback.resolve("callback?code=stray&state=other")).send().status())
          .isEqualTo(400);
      assertThat(RawRequest.to(callback).send().status()).isEqualTo(200);
      assertThat(login.exitCode()).as("%s", login).isZero();
    }
    Files.writeString(
        tokenFile(),
        Files.readString(tokenFile())
            .replaceFirst("\"accessToken\":\"[^\"]*", "\"accessToken\":\"expired"));

    Command browse = Command.run(environment(), "browse", "my-account", "--json");

    assertThat(Json.parse(browse.out()).path("username").asText())
        .as("%s", browse)
        .isEqualTo(person.username());
    assertThat(Files.readString(tokenFile())).doesNotContain("\"expired\"");
  }

  @Test
  void browseFillsAnyFormAndAsksAgainForWhatWasRefused() {
    TestClinic clinic = TestClinic.open();
    Resource schedule = clinic.doctor("09:00", "10:00").follow("schedule");

    Command browse =
        Command.start(
                environment(),
                "browse",
                schedule.url().toString(),
                "--token",
                clinic.staff().accessToken().orElseThrow())
            .type(
                """
                add-shift
                6, 7
                25:00
                16:00





                y
                14:00
                y
                q
                """);

    assertThat(browse.err()).contains("Give a time from 00:00 to 24:00");
    assertThat(browse.out()).contains("Sat, Sun from 14:00 until 16:00");
    assertThat(schedule.reload().embedded("shifts")).hasSize(2);
  }

  @Test
  void aScriptThatOnlyConfirmsStillCancels() {
    TestClinic clinic = TestClinic.open();
    Resource booking =
        clinic.book(clinic.patient(), clinic.doctor("09:00", "10:00"), clinic.at("09:00"));

    Command browse =
        Command.start(
                environment(),
                "browse",
                booking.url().toString(),
                "--token",
                clinic.staff().accessToken().orElseThrow())
            .type("cancel\ny\nq\n");

    assertThat(browse.out()).contains("status: cancelled");
  }

  @Test
  void aPersonMustAnswerAnExpectedQuestionAndMaySkipAnother() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "17:00");
    clinic.ask(doctor, Map.of("key", "allergies", "prompt", "Allergies", "expected", true));
    clinic.ask(doctor, Map.of("key", "since", "prompt", "Since when", "kind", "date"));

    try (Command book =
        Command.onTerminal(
            environment(),
            "book",
            "--token",
            person.client().accessToken().orElseThrow(),
            "--set",
            "doctor=" + doctor.id(),
            "--set",
            "clinic=" + clinic.id(),
            "--set",
            "patient=me")) {
      book.answer("Choose: ", "9")
          .answer("(optional): ", "")
          .answer("Allergies: ", "")
          .answer("Allergies: ", "Latex")
          .answer("Since when: ", "");
      assertThat(book.exitCode()).as("%s", book).isZero();
    }

    assertThat(
            person
                .client()
                .home()
                .follow("bookings")
                .items()
                .findFirst()
                .orElseThrow()
                .json()
                .path("answers"))
        .hasToString("{\"allergies\":\"Latex\"}");
  }

  private Map<String, String> environment() {
    return Map.of(
        "FRONTDESK_URL", Frontdesk.url().toString(), "XDG_CONFIG_HOME", config.toString());
  }

  private Path tokenFile() {
    return config.resolve("frontdesk/http_localhost_" + Frontdesk.url().getPort() + ".json");
  }
}
