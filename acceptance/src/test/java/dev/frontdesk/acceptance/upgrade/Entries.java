package dev.frontdesk.acceptance.upgrade;

import static dev.frontdesk.acceptance.upgrade.FixtureMaker.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Enters one of everything through the forms, and notes what the system gives out. All of it is
 * made up, and the visits lie so far ahead that they read the same on any day.
 */
final class Entries {
  static final String CREATE = "create";
  static final String LENAS_ADDRESS = "lena@example.org";

  /** The secrets and URLs that must go on working. */
  final ObjectNode given = Json.object();

  private final FrontdeskClient anonymous;
  private final FrontdeskClient operator;
  private final MailFolder mail;
  private Resource clinic;
  private Resource type;
  private FrontdeskClient admin;

  Entries(RunningSystem system) {
    anonymous = FrontdeskClient.at(system.url());
    operator = anonymous.signIn(Demo.OPERATOR, PASSWORD);
    mail = new MailFolder(system.mailFolder().orElseThrow());
  }

  void enter(Receiver receiver) throws IOException {
    clinic();
    accounts();
    patients();
    given.put("cursor", admin.home().follow("events").link("from-now").href());
    visits();
    access();
    Resource webhook =
        admin
            .home()
            .follow("webhooks")
            .submit(
                CREATE, Map.of("url", receiver.url(), "eventTypes", List.of("booking.cancelled")));
    given.put("receiver", receiver.url());
    given
        .putArray("webhookSecrets")
        .add(webhook.text("secret"))
        .add(webhook.submit("rotate-secret").text("secret"));
  }

  FrontdeskClient operator() {
    return operator;
  }

  FrontdeskClient admin() {
    return admin;
  }

  /** All that books the patient with this reference at a time of one day in 2100. */
  Map<String, Object> answers(String patient, String time) {
    return new HashMap<>(
        Map.of(
            "patient",
            patient,
            "doctor",
            "zoe",
            "visitType",
            type.id(),
            "slot",
            "2100-01-05T" + time,
            "reason",
            "A cough\nand a cold",
            "override",
            true));
  }

  Resource book(Map<String, Object> answers) {
    return admin.home().follow("start-booking").submit(Question.FORM, answers);
  }

  Resource addPatient(Map<String, String> fields) {
    return admin.home().follow("patients").submit(CREATE, fields);
  }

  Resource importPatients(String csv) throws IOException {
    Path file = Files.writeString(Frontdesk.newFolder("upgrade.csv"), csv);
    return admin.home().follow("patients").upload("import", Map.of(), file);
  }

  private void clinic() {
    clinic =
        operator
            .home()
            .follow("clinics")
            .submit(
                CREATE,
                Map.of(
                    "name",
                    "Praxis Süd",
                    "timeZone",
                    "Europe/Berlin",
                    "address",
                    "1 Beispielweg\nBerlin",
                    "horizonDays",
                    7,
                    "cancelCutoffMinutes",
                    60,
                    "holdMinutes",
                    1440));
    type =
        clinic
            .follow("visit-types")
            .submit(CREATE, Map.of("name", "Check-up", "minutes", 30, "bufferAfterMinutes", 5));
    clinic
        .follow("visit-types")
        .submit(CREATE, Map.of("name", "Procedure", "minutes", 45, "needsApproval", true))
        .submit("deactivate");
    Resource doctor =
        clinic
            .follow("doctors")
            .submit(
                CREATE,
                Map.of("name", "Zoë O'Neill", "reference", "zoe", "specialty", "General practice"));
    doctor
        .follow("schedule")
        .submit(
            "add-shift", Map.of("days", List.of("mon", "thu"), "start", "22:00", "end", "06:00"));
    doctor
        .follow("schedule")
        .submit(
            "add-time-off", Map.of("start", "2100-08-01", "end", "2100-08-14", "note", "Leave"));
  }

  private void accounts() {
    operator
        .home()
        .follow("accounts")
        .submit(
            CREATE,
            Map.of(
                "username",
                "admin",
                "name",
                "Ada Admin",
                "email",
                "admin@example.org",
                "password",
                PASSWORD,
                "clinic",
                clinic.id(),
                "role",
                "admin"));
    anonymous
        .home()
        .follow("register")
        .submit(
            "register",
            Map.of(
                "username",
                "lena",
                "name",
                "Lena Müller",
                "email",
                LENAS_ADDRESS,
                "password",
                PASSWORD));

    anonymous.get(mailedLink(LENAS_ADDRESS)).submit("verify");
    given.put("verification", mailedLink("admin@example.org").toString());
    admin = anonymous.signIn("admin", PASSWORD);
  }

  private URI mailedLink(String address) {
    TestClinic.eventually(() -> assertThat(mail.to(address)).isNotEmpty());
    return Pattern.compile("http://\\S+")
        .matcher(mail.to(address).get(0))
        .results()
        .map(link -> URI.create(link.group()))
        .findFirst()
        .orElseThrow();
  }

  private void patients() throws IOException {
    Resource lena =
        addPatient(
            Map.of(
                "name",
                "Lena Müller",
                "reference",
                "P1",
                "phone",
                "+49 30 000000",
                "birthDate",
                "1990-02-28"));
    anonymous.signIn("lena", PASSWORD).get(lena.submit("invite").url()).submit("accept");
    addPatient(Map.of("name", "To Be Erased")).submit("erase");
    Resource twin = addPatient(Map.of("name", "Lena Mueller"));
    given.put("merged", twin.url().toString());
    lena.reload().submit("merge", Map.of("duplicate", twin.id()));
    given.put(
        "invitation", addPatient(Map.of("name", "Max Müller")).submit("invite").url().toString());
    Resource task = importPatients("name,reference\nImported Person,P2\n,P3\n");
    TestClinic.eventually(() -> assertThat(task.reload().text("status")).isEqualTo("completed"));
    given.put("finishedTask", task.url().toString());
    given.put("idempotent", addOnce(admin).path("id").asText());
  }

  /** Sends the same request, with the same key, each time. */
  static JsonNode addOnce(FrontdeskClient admin) {
    return RawRequest.submitting(
            admin.home().follow("patients").form(CREATE), "{\"name\": \"Only Once\"}")
        .as(admin)
        .header("Idempotency-Key", "only-once")
        .send()
        .json();
  }

  private void visits() {
    given.put("booked", book(answers("P1", "09:00")).url().toString());
    book(answers("P1", "10:00")).submit("cancel");
    book(answers("P1", "11:00")).submit("check-in").submit("complete");
    book(answers("P1", "12:00"))
        .follow("reschedule")
        .submit(Question.FORM, Map.of("slot", "2100-01-06T12:00", "override", true));
    Map<String, Object> hold = answers("P2", "14:00");
    hold.put("hold", true);
    given.put("held", book(hold).url().toString());
    admin
        .home()
        .follow("waitlist")
        .submit(
            CREATE,
            Map.of(
                "patient",
                "P1",
                "doctor",
                "zoe",
                "visitType",
                type.id(),
                "earliestTime",
                "13:00",
                "latestTime",
                "14:00"));
  }

  private void access() {
    Resource desk = admin.home();
    Resource client =
        desk.follow("clients")
            .submit(
                CREATE,
                Map.of("name", "Records system", "redirectUris", "http://127.0.0.1/callback"));
    Resource key =
        desk.follow("my-account")
            .follow("access-keys")
            .submit(CREATE, Map.of("clinic", clinic.id(), "name", "Script"));
    given
        .put("clientId", client.text("clientId"))
        .put("clientSecret", client.text("clientSecret"))
        .put("accessKey", key.text("accessKey"))
        .put("refreshToken", anonymous.tokenEndpoint().password("admin", PASSWORD).refreshToken());
    for (Resource holder : List.of(desk, anonymous.signIn("lena", PASSWORD).home())) {
      Resource subject =
          holder
              .follow(holder.hasLink("webhooks") ? "doctors" : "patients")
              .items()
              .findFirst()
              .orElseThrow();
      given
          .withArrayProperty("calendars")
          .add(subject.follow("calendar-subscriptions").submit(CREATE).link("calendar").href());
    }
  }
}
