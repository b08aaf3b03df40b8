package dev.frontdesk.acceptance.operations;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.QuickStart;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.acceptance.harness.TestPostgres;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On an operator's server whose databases have the locale C, lower() knows only ASCII. */
@Tag(StandaloneSuite.TAG)
class DatabaseLocaleTest {
  @Test
  void letterCaseIsIgnoredInEveryAlphabet() throws IOException, SQLException {
    try (TestPostgres postgres = TestPostgres.start("locale-database")) {
      Path data = OwnerOnlyFiles.folder(Frontdesk.newFolder("locale"));
      StringBuilder secrets = new StringBuilder();
      try (Connection connection = postgres.server().admin().connect();
          Statement statement = connection.createStatement()) {
        for (Service service : Service.MOUNTED) {
          String name = "frontdesk_" + service.id();
          statement.execute("create role " + name + " login password '" + name + "'");
          statement.execute(
              "create database "
                  + name
                  + " owner "
                  + name
                  + " template template0 locale_provider libc locale 'C'");
          secrets.append(service.id() + ".database-password=" + name + "\n");
        }
      }
      OwnerOnlyFiles.write(data.resolve("secrets.properties"), secrets.toString());
      Settings settings =
          new Settings(Frontdesk.PROJECT, data)
              .port(0)
              .demo(false)
              .variable("FRONTDESK_IDENTITY_PASSWORD_GRANT", "true")
              .variable("FRONTDESK_IDENTITY_FIRST_OPERATOR_PASSWORD", Demo.PASSWORD)
              .databaseUrl(postgres.superuserUrl());
      QuickStart.VARIABLES.forEach(settings::variable);
      try (RunningSystem system = RunningSystem.start(settings)) {
        check(FrontdeskClient.at(system.url()).signIn(Demo.OPERATOR, Demo.PASSWORD), data);
      }
    }
  }

  private static void check(FrontdeskClient operator, Path folder) throws IOException {
    Resource home = operator.home();
    Resource clinic =
        home.follow("clinics")
            .submit("create", Map.of("name", "ÄRZTEHAUS", "timeZone", "Europe/Berlin"));
    Resource types = clinic.follow("visit-types");
    Resource doctors = clinic.follow("doctors");
    Resource patients = home.follow("patients");
    types.submit("create", Map.of("name", "ÜBUNG", "minutes", 30));
    Resource doctor = doctors.submit("create", Map.of("name", "ΟΔΥΣΣΕΑΣ", "reference", "ÖZ"));
    Resource patient =
        patients.submit(
            "create",
            Map.of(
                "clinic",
                clinic.id(),
                "name",
                "JÖRG",
                "reference",
                "MÜLLER",
                "birthDate",
                "1961-08-23"));
    Resource accounts = home.follow("accounts");
    accounts.submit(
        "create",
        Map.of(
            "clinic",
            clinic.id(),
            "username",
            "emile",
            "name",
            "ÉMILE",
            "email",
            "e@example.org",
            "password",
            Demo.PASSWORD));
    List<Resource> tasks = new ArrayList<>();
    for (String row : List.of("jörg,müller,1961-08-23", "jörg,,1961-08-23")) {
      Path file =
          Files.writeString(folder.resolve("patients.csv"), "name,reference,birthDate\n" + row);
      Resource task = patients.upload("import", Map.of("clinic", clinic.id()), file);
      eventually(() -> assertThat(task.reload().text("status")).isEqualTo("completed"));
      tasks.add(task.reload());
    }

    SoftAssertions.assertSoftly(
        softly -> {
          softly
              .assertThat(found(operator, home.follow("clinics"), "ärzte"))
              .containsExactly("ÄRZTEHAUS");
          softly
              .assertThat(found(operator, home.follow("doctors"), "οδυσ"))
              .containsExactly("ΟΔΥΣΣΕΑΣ");
          softly
              .assertThat(found(operator, home.follow("doctors"), "öz"))
              .containsExactly("ΟΔΥΣΣΕΑΣ");
          softly.assertThat(found(operator, accounts, "émile")).containsExactly("ÉMILE");
          softly
              .assertThat(tasks)
              .extracting(task -> task.text("unchanged"))
              .containsExactly("1", "1");
          softly
              .assertThatThrownBy(
                  () -> types.submit("create", Map.of("name", "übung", "minutes", 30)))
              .hasMessageContaining("already-exists");
          softly
              .assertThatThrownBy(
                  () -> doctors.submit("create", Map.of("name", "Other", "reference", "öz")))
              .hasMessageContaining("already-exists");
          softly
              .assertThatThrownBy(
                  () ->
                      patients.submit(
                          "create",
                          Map.of("clinic", clinic.id(), "name", "Other", "reference", "müller")))
              .hasMessageContaining("already-exists");
        });
    Resource booking =
        home.follow("start-booking")
            .submit(
                Question.FORM,
                Map.of(
                    "clinic",
                    clinic.id(),
                    "patient",
                    "müller",
                    "doctor",
                    "öz",
                    "slot",
                    "2099-01-05T10:00",
                    "override",
                    true));
    assertThat(List.of(booking.follow("patient").id(), booking.follow("doctor").id()))
        .containsExactly(patient.id(), doctor.id());
  }

  private static List<String> found(FrontdeskClient caller, Resource list, String text) {
    return caller
        .get(URI.create(list.url() + "?q=" + URLEncoder.encode(text, UTF_8)))
        .items()
        .map(item -> item.text("name"))
        .toList();
  }
}
