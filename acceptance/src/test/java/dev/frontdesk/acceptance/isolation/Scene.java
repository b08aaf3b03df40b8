package dev.frontdesk.acceptance.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.acceptance.identity.OAuthClient;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import java.net.URI;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One clinic with one of everything, a second clinic, and everyone who might come asking. */
final class Scene {
  /** In every private text of the first clinic, and in nothing else. */
  static final String MARK = "Confidential";

  static final String NOBODY = "nobody";
  static final String READER = "reader";

  /** Those who have nothing to do with the owner's records at the first clinic. */
  static final List<String> OUTSIDERS =
      List.of(NOBODY, "other-patient", "staff-elsewhere", "admin-elsewhere", "app-elsewhere");

  private static final List<String> PRIVATE =
      List.of(
          "patient",
          "booking",
          "series",
          "series-visit",
          "group",
          "event",
          "waitlist-entry",
          "client",
          "colleague",
          "access-key",
          "webhook",
          "delivery",
          "subscription",
          "task",
          "task-error",
          "grant",
          "staff-invitation",
          "identity-provider",
          "outside-identity",
          "access-entry");

  private static Scene shared;

  final TestClinic clinic = TestClinic.withFrontDoor(Map.of());
  final TestClinic elsewhere = TestClinic.open();
  final SharedVisits visits = SharedVisits.at(clinic);
  final SharedVisits visitsElsewhere = SharedVisits.at(elsewhere);
  final Resource doctor = clinic.doctor("09:00", "17:00");
  final Resource doctorElsewhere = elsewhere.doctor("09:00", "17:00");

  /** In the order of the columns of rules.txt. Nobody has no client. */
  private final Map<String, FrontdeskClient> callers = new LinkedHashMap<>();

  private final Map<String, String> subjects =
      new HashMap<>(
          Map.of(
              "-",
              "",
              "made-up",
              "made-up",
              "resource-name",
              "booking",
              "problem-code",
              "not-found",
              "notice-name",
              "registered"));

  static synchronized Scene shared() {
    if (shared == null) {
      shared = new Scene();
    }
    return shared;
  }

  private Scene() {
    TestAccount owner = TestAccount.register();
    TestAccount other = TestAccount.register();
    OAuthClient client = OAuthClient.of(clinic, Map.of("name", MARK + " app"));
    callers.put(NOBODY, null);
    callers.put("owner", owner.client());
    callers.put("other-patient", other.client());
    callers.put("staff", clinic.staff());
    callers.put(READER, OAuthClient.of(clinic, Map.of("scope", "read")).itself());
    callers.put("client", client.itself());
    callers.put("admin", clinic.admin());
    callers.put("operator", Frontdesk.operator());
    callers.put("staff-elsewhere", elsewhere.staff());
    callers.put("admin-elsewhere", elsewhere.admin());
    // The other clinic's software, acting for the owner with the owner's consent.
    callers.put("app-elsewhere", OAuthClient.of(elsewhere, Map.of()).onBehalfOf(owner));

    subjects.put("client", client.id());
    addSchedule();
    addAccounts(owner);
    addRecords(owner.client());
    subjects.putAll(visits.add(doctor, owner.client()));
    addTask();
    subjects.putAll(SignInWays.add(clinic, client, owner));
    addAccessEntry(owner.client());
    subjects.putAll(Listeners.add(clinic, client.itself(), owner.client()));
    other
        .client()
        .home()
        .follow("start-booking")
        .submit(Question.FORM, clinic.answers(doctor, clinic.at("11:00")));
  }

  List<String> callerNames() {
    return List.copyOf(callers.keySet());
  }

  FrontdeskClient caller(String name) {
    return requireNonNull(callers.get(name), name);
  }

  RawRequest as(String name, RawRequest request) {
    return name.equals(NOBODY) ? request : request.as(caller(name));
  }

  String id(String subject) {
    return requireNonNull(subjects.get(subject), () -> "Scene has no " + subject);
  }

  Optional<String> find(String subject) {
    return Optional.ofNullable(subjects.get(subject));
  }

  /** The private texts and ids in an answer, but for those that the request itself held. */
  List<String> leaks(String asked, RawAnswer answer) {
    return Stream.concat(Stream.of(MARK), PRIVATE.stream().map(this::id))
        .filter(secret -> answer.body().contains(secret) && !asked.contains(secret))
        .toList();
  }

  private void addSchedule() {
    Resource schedule = doctor.follow("schedule");
    LocalDate away = clinic.day().plusDays(1);
    subjects.put("clinic", clinic.id());
    subjects.put("doctor", doctor.id());
    subjects.put("visit-type", clinic.visitType().id());
    subjects.put("doctor-and-type", doctor.id() + " " + clinic.visitType().id());
    subjects.put("clinic-and-type", clinic.id() + " " + clinic.visitType().id());
    subjects.put(
        "question", clinic.ask(doctor, Map.of("key", "allergies", "prompt", "Allergies?")).id());
    clinic.setLogo();
    subjects.put("shift", schedule.embedded("shifts").get(0).id());
    subjects.put(
        "time-off",
        schedule
            .submit("add-time-off", Map.of("start", away, "end", away, "note", MARK + " note"))
            .id());
    clinic
        .resource()
        .submit("add-time-off", Map.of("start", away, "end", away, "note", MARK + " closure"));
  }

  private void addAccounts(TestAccount owner) {
    Resource account = owner.client().home().follow("my-account");
    String username = Frontdesk.unique("colleague");
    subjects.put("owners-account", account.id());
    subjects.put(
        "access-key",
        account
            .follow("access-keys")
            .submit("create", Map.of("clinic", clinic.id(), "name", MARK + " key"))
            .id());
    subjects.put(
        "colleague",
        clinic
            .admin()
            .home()
            .follow("accounts")
            .submit(
                "create",
                Map.of(
                    "username",
                    username,
                    "name",
                    MARK + " Colleague",
                    "email",
                    username + "@example.org",
                    "password",
                    owner.password()))
            .id());
  }

  private void addAccessEntry(FrontdeskClient owner) {
    Resource record = owner.home().follow("patients").items().findFirst().orElseThrow();
    clinic.staff().get(record.url());
    TestClinic.eventually(() -> assertThat(record.follow("access-log").items()).isNotEmpty());
    subjects.put(
        "access-entry", record.follow("access-log").items().findFirst().orElseThrow().id());
  }

  private void addTask() {
    Form upload = clinic.staff().home().follow("patients").form("import");
    RawAnswer accepted =
        RawRequest.to(URI.create(upload.target() + "?preview=true"))
            .as(clinic.staff())
            .body(
                "POST",
                upload.contentType(),
                ("name,email\n" + MARK + ",not an address\n").getBytes(UTF_8))
            .send();
    Resource task = clinic.staff().get(URI.create(accepted.header("Location")));
    TestClinic.eventually(() -> assertThat(task.reload().text("status")).isEqualTo("completed"));
    subjects.put("task", task.id());
    subjects.put(
        "task-error", task.reload().follow("all-errors").items().findFirst().orElseThrow().id());
  }

  private void addRecords(FrontdeskClient owner) {
    Map<String, String> answers = clinic.answers(doctor, clinic.at("10:00"));
    answers.put("reason", MARK + " reason");
    answers.put("question.allergies", MARK + " answer");
    Resource booking = owner.home().follow("start-booking").submit(Question.FORM, answers);
    String invitation = clinic.patient().submit("invite").url().getPath();
    subjects.put("booking", booking.id());
    RawAnswer repeat =
        RawRequest.submitting(owner.home().follow("start-booking").form(Question.FORM), answers)
            .as(owner)
            .header("Prefer", "respond-async")
            .send();
    owner.get(URI.create(repeat.header("Location"))).converse(PresetDriver.of(Map.of()));
    subjects.put("booking-request", repeat.json().path("id").asText());
    subjects.put(
        "patient",
        booking.follow("patient").submit("update", Map.of("name", MARK + " Patient")).id());
    subjects.put("event", booking.follow("history").items().findFirst().orElseThrow().id());
    subjects.put(
        "waitlist-entry",
        owner
            .home()
            .follow("waitlist")
            .submit("create", Map.of("doctor", doctor.id(), "visitType", clinic.visitType().id()))
            .id());
    subjects.put("invitation", invitation.substring(invitation.lastIndexOf('/') + 1));
  }
}
