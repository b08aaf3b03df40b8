package dev.frontdesk.acceptance.crawler;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.acceptance.identity.OAuthClient;
import dev.frontdesk.acceptance.identity.ScriptedProvider;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;

/** A clinic with something in each of its lists, and a caller for each role. */
final class World {
  static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private final TestClinic clinic = TestClinic.withFrontDoor(Map.of("allowSqueezeIn", true));
  private final TestAccount person = TestAccount.register();
  private final Map<Role, FrontdeskClient> callers = new EnumMap<>(Role.class);

  World() {
    Resource needsApproval = clinic.addVisitType(Map.of("needsApproval", true));
    Resource gym = clinic.addRoom("Gym", "gym");
    clinic.addRoom("Small gym", "gym");
    LocalDate repair = clinic.day().plusDays(2);
    gym.submit("add-time-off", Map.of("start", repair, "end", repair, "note", "Repair"));
    // It needs approval, so that its series has every form.
    Resource therapy =
        clinic.addVisitType(Map.of("needs", "gym", "allowSeries", "anyone", "needsApproval", true));
    Resource lesson = clinic.addVisitType(Map.of("capacity", 5));
    Resource doctor = clinic.doctor("09:00", "17:00");
    doctor
        .follow("schedule")
        .submit(
            "add-time-off",
            Map.of(
                "start",
                clinic.day().plusDays(1),
                "end",
                clinic.day().plusDays(1),
                "note",
                "Course"));
    clinic.ask(
        doctor,
        Map.of("key", "smoker", "prompt", "Do you smoke?", "kind", "yes-no", "expected", true));
    clinic.setLogo();
    book(doctor, "09:00", Map.of("question.smoker", "no"));
    book(doctor, "10:00", Map.of("hold", "true"));
    book(doctor, "11:00", Map.of("visitType", needsApproval.id()));
    book(doctor, "12:00", Map.of()).submit("cancel");
    book(doctor, "13:00", Map.of("visitType", therapy.id(), "repeat", "2"));
    book(doctor, "16:00", Map.of("visitType", lesson.id()));
    Resource patient = clinic.patient();
    Map<String, String> urgent = clinic.answers(patient, doctor, clinic.at("09:00"));
    urgent.put("squeezeIn", "true");
    clinic.staff().home().follow("start-booking").submit(Question.FORM, urgent);
    clinic.book(patient, doctor, clinic.at("14:00")).submit("check-in");
    clinic.book(patient, doctor, clinic.at("15:00"));
    // For days without work, so that no offer changes the entry while it is being watched.
    person
        .client()
        .home()
        .follow("waitlist")
        .submit(
            "create",
            Map.of(
                "clinic",
                clinic.id(),
                "doctor",
                doctor.id(),
                "visitType",
                clinic.visitType().id(),
                "from",
                clinic.day().plusDays(1),
                "to",
                clinic.day().plusDays(1)));
    person
        .client()
        .home()
        .follow("my-account")
        .follow("access-keys")
        .submit("create", Map.of("clinic", clinic.id()));
    client("read");
    OAuthClient.of(clinic, Map.of()).onBehalfOf(person);
    clinic
        .admin()
        .home()
        .follow("accounts")
        .submit(
            "invite",
            Map.of("name", "Ines Invited", "email", Frontdesk.unique("invited") + "@example.org"));
    try (ScriptedProvider script = new ScriptedProvider()) {
      script.link(script.addTo(clinic, Map.of()), clinic.account("staff"), "subject");
    }
  }

  FrontdeskClient as(Role role) {
    return callers.computeIfAbsent(role, this::signIn);
  }

  /**
   * A new password or role ends a token, as time does. False if the account has shut itself out.
   */
  boolean signInAgain(Role role) {
    TestAccount account =
        switch (role) {
          case PATIENT -> person;
          case STAFF -> clinic.account("staff");
          case ADMIN -> clinic.account("admin");
          default -> throw new AssertionError(role + " got a 401");
        };
    if (!Boolean.parseBoolean(
        Frontdesk.operator().get(as(role).home().follow("my-account").url()).text("active"))) {
      return false;
    }
    callers.put(role, Frontdesk.anonymous().signIn(account.username(), account.password()));
    return true;
  }

  String password() {
    return person.password();
  }

  /**
   * Whether every id in the text was made since this world began. The system is shared, and other
   * tests' records must not be changed. Ids are UUIDv7, so they sort by time.
   */
  boolean owns(String text) {
    return ID.matcher(text).results().allMatch(id -> id.group().compareTo(clinic.id()) >= 0);
  }

  /** Values that make sense for fields of these names. */
  Map<String, String> knownValues() {
    return Map.of("clinic", clinic.id(), "timeZone", "Europe/London");
  }

  private FrontdeskClient signIn(Role role) {
    return switch (role) {
      case STRANGER -> Frontdesk.anonymous();
      case PATIENT -> person.client();
      case STAFF -> clinic.staff();
      case ADMIN -> clinic.admin();
      case OTHER_CLINICS_ADMIN -> TestClinic.open().admin();
      case CLIENT -> client("full");
      case READ_ONLY_CLIENT -> client("read");
      case OPERATOR -> Frontdesk.operator();
    };
  }

  private FrontdeskClient client(String scope) {
    Resource made =
        Frontdesk.operator()
            .home()
            .follow("clients")
            .submit("create", Map.of("clinic", clinic.id(), "name", "Crawler", "scope", scope));
    return Frontdesk.anonymous().signInAsClient(made.text("clientId"), made.text("clientSecret"));
  }

  private Resource book(Resource doctor, String time, Map<String, String> more) {
    Map<String, String> answers = clinic.answers(doctor, clinic.at(time));
    answers.putAll(more);
    return person.client().get(doctor.url()).follow("start-booking").submit(Question.FORM, answers);
  }
}
