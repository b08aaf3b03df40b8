package dev.frontdesk.acceptance.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.launcher.Service;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Bad input to each service gets a problem that names the field and the cause, and writes nothing.
 */
class BadInputTest {
  private static final String NUL = "a\0b";
  private static final String TOO_LONG = "x".repeat(100_000);
  private static final Map<String, Integer> WRONG_TYPE = Map.of("not", 1);

  private static final Map<String, Target> TARGETS = new HashMap<>();

  /** A form, values that it would take, and the table that it would then write to. */
  private record Target(
      FrontdeskClient caller, Form form, Map<String, ?> good, Service service, String table) {
    long rows() {
      return Frontdesk.count(service, "select count(*) from " + table);
    }
  }

  @BeforeAll
  static void findForms() {
    TestClinic clinic = TestClinic.open();
    FrontdeskClient operator = Frontdesk.operator();
    FrontdeskClient staff = clinic.staff();
    Resource doctor = clinic.doctor("09:00", "12:00");
    TARGETS.put(
        "clinic",
        new Target(
            operator,
            operator.home().follow("clinics").form("create"),
            Map.of("name", "Good", "timeZone", "Europe/Paris"),
            Service.SCHEDULING,
            "clinic"));
    TARGETS.put(
        "shift",
        new Target(
            operator,
            doctor.follow("schedule").form("add-shift"),
            Map.of("days", "mon", "start", "13:00", "end", "14:00"),
            Service.SCHEDULING,
            "shift"));
    TARGETS.put(
        "account",
        new Target(
            operator,
            operator.home().follow("accounts").form("create"),
            Map.of(
                "username",
                Frontdesk.unique("good"),
                "name",
                "Good Name",
                "email",
                "good@example.org",
                "password",
                "a long enough password",
                "clinic",
                clinic.id(),
                "role",
                "staff"),
            Service.IDENTITY,
            "account"));
    TARGETS.put(
        "patient",
        new Target(
            staff,
            staff.home().follow("patients").form("create"),
            Map.of("name", "Good Name"),
            Service.BOOKING,
            "patient"));
    TARGETS.put(
        "booking",
        new Target(
            staff,
            staff.home().follow("start-booking").form(Question.FORM),
            clinic.answers(clinic.patient(), doctor, clinic.at("10:00")),
            Service.BOOKING,
            "booking"));
  }

  static Stream<Arguments> badValues() {
    return Stream.of(
        Arguments.of("clinic", "timeZone", "zone", "Mars/Olympus"),
        Arguments.of("clinic", "horizonDays", "number", "soon"),
        Arguments.of("clinic", "name", "control", NUL),
        Arguments.of("clinic", "name", "at most", TOO_LONG),
        Arguments.of("clinic", "name", "not an object", WRONG_TYPE),
        Arguments.of("shift", "start", "time", "25:61"),
        Arguments.of("shift", "days", "mon", "someday"),
        Arguments.of("account", "name", "control", NUL),
        Arguments.of("account", "name", "at most", TOO_LONG),
        Arguments.of("account", "username", "not an object", WRONG_TYPE),
        Arguments.of("patient", "name", "control", NUL),
        Arguments.of("patient", "reference", "at most", TOO_LONG),
        Arguments.of("patient", "birthDate", "date", "1990-02-30"),
        Arguments.of("booking", "reason", "control", NUL),
        Arguments.of("booking", "reason", "at most", TOO_LONG),
        Arguments.of("booking", "doctor", "control", NUL),
        Arguments.of("booking", "doctor", "not an object", WRONG_TYPE),
        Arguments.of("booking", "slot", "time", "teatime"));
  }

  @ParameterizedTest(name = "{0}.{1}: {2}")
  @MethodSource("badValues")
  void aBadValueIsNamedWithItsCause(String form, String field, String cause, Object value) {
    Target target = TARGETS.get(form);
    Map<String, Object> values = new HashMap<>(target.good());
    values.put(field, value);

    Problem problem = refusal(target, RawRequest.submitting(target.form(), values), 422);

    assertThat(problem.errors()).extracting(FieldError::field).containsExactly(field);
    assertThat(problem.errors().get(0).detail()).containsIgnoringCase(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clinic", "shift", "account", "patient", "booking"})
  void malformedJsonIsPlaced(String form) {
    Target target = TARGETS.get(form);
    Problem problem =
        refusal(target, RawRequest.submitting(target.form(), "{\"name\":\n nope"), 400);
    assertThat(problem.detail()).contains("not valid JSON", "line 2");
  }

  private static Problem refusal(Target target, RawRequest request, int status) {
    long before = target.rows();
    RawAnswer answer = request.as(target.caller()).send();
    assertThat(answer.status()).as(answer.body()).isEqualTo(status);
    assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
    assertThat(answer.body()).doesNotContain("Exception", "dev.frontdesk");
    assertThat(target.rows()).isEqualTo(before);
    return answer.problem();
  }
}
