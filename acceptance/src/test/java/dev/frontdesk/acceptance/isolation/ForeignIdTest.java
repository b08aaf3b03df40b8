package dev.frontdesk.acceptance.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A form that the caller may submit, with one value that belongs to another clinic or another
 * patient.
 */
class ForeignIdTest {
  private static final String ADMIN = "admin-elsewhere";
  private static final String STAFF = "staff-elsewhere";
  private static final String APP = "app-elsewhere";

  /** A form, with values that would be taken. */
  private record Filled(
      String title, String caller, Service service, Form form, Map<String, ?> values) {
    @Override
    public String toString() {
      return caller + ": " + title;
    }
  }

  static Stream<Arguments> cases() {
    Scene scene = Scene.shared();
    TestClinic there = scene.elsewhere;
    Resource home = there.admin().home();
    Resource patient = there.patient();
    Resource booking = there.book(patient, scene.doctorElsewhere, there.at("09:00"));
    Resource inSeries =
        scene.visitsElsewhere.bookSeries(
            there.staff(), there.answers(patient, scene.doctorElsewhere, there.at("15:00")));
    Resource schedule = scene.doctorElsewhere.follow("schedule");
    Form conversation = home.follow("start-booking").form(Question.FORM);
    Form waitlist = home.follow("waitlist").form("create");
    Form patients = home.follow("patients").form("create");
    Resource colleague = there.admin().get(there.staff().home().follow("my-account").url());
    Map<String, String> byStaff = there.answers(patient, scene.doctorElsewhere, there.at("12:00"));
    Map<String, String> byApp = there.answers(scene.doctorElsewhere, there.at("13:00"));
    Map<String, String> byPatient = scene.clinic.answers(scene.doctor, scene.clinic.at("14:00"));
    String username = Frontdesk.unique("intruder");
    Map<String, String> account =
        Map.of(
            "username",
            username,
            "name",
            "Sam Doe",
            "email",
            username + "@example.org",
            "password",
            "a long enough password");
    Map<String, String> named = Map.of("name", "Sam Doe");

    return Stream.of(
            naming(
                new Filled("book", STAFF, Service.BOOKING, conversation, byStaff),
                "patient",
                "doctor",
                "visitType"),
            naming(
                new Filled("book", APP, Service.BOOKING, conversation, byApp),
                "clinic",
                "patient",
                "doctor",
                "visitType"),
            naming(
                new Filled("book", "other-patient", Service.BOOKING, conversation, byPatient),
                "patient"),
            naming(
                new Filled("wait", STAFF, Service.BOOKING, waitlist, byStaff),
                "patient",
                "doctor",
                "visitType"),
            naming(
                new Filled("wait", APP, Service.BOOKING, waitlist, byApp),
                "clinic",
                "patient",
                "doctor",
                "visitType"),
            naming(
                new Filled("wait", "other-patient", Service.BOOKING, waitlist, byPatient),
                "patient"),
            naming(
                new Filled(
                    "move",
                    STAFF,
                    Service.BOOKING,
                    booking.follow("reschedule").form(Question.FORM),
                    Map.of("slot", byStaff.get("slot"))),
                "doctor"),
            naming(
                new Filled("edit", STAFF, Service.BOOKING, booking.form("update"), Map.of()),
                "visitType"),
            naming(
                new Filled(
                    "change a room",
                    STAFF,
                    Service.BOOKING,
                    inSeries.form("change-room"),
                    Map.of()),
                "room"),
            naming(
                new Filled(
                    "move a series",
                    STAFF,
                    Service.BOOKING,
                    inSeries.follow("series").form("move"),
                    Map.of("slot", byStaff.get("slot"))),
                "doctor",
                "from"),
            naming(
                new Filled(
                    "cancel a series",
                    STAFF,
                    Service.BOOKING,
                    inSeries.follow("series").form("cancel"),
                    Map.of()),
                "from"),
            naming(
                new Filled(
                    "add a shift",
                    STAFF,
                    Service.SCHEDULING,
                    schedule.form("add-shift"),
                    Map.of("days", "mon", "start", "18:00", "end", "19:00")),
                "visitTypes"),
            naming(
                new Filled(
                    "change a shift",
                    STAFF,
                    Service.SCHEDULING,
                    schedule.embedded("shifts").get(0).form("update"),
                    Map.of()),
                "visitTypes"),
            naming(
                new Filled("merge", STAFF, Service.BOOKING, patient.form("merge"), Map.of()),
                "duplicate"),
            naming(new Filled("add a patient", STAFF, Service.BOOKING, patients, named), "clinic"),
            naming(new Filled("add a dependant", APP, Service.BOOKING, patients, named), "clinic"),
            naming(
                new Filled(
                    "add a doctor",
                    ADMIN,
                    Service.SCHEDULING,
                    there.resource().follow("doctors").form("create"),
                    named),
                "visitTypes"),
            naming(
                new Filled(
                    "change a doctor",
                    ADMIN,
                    Service.SCHEDULING,
                    scene.doctorElsewhere.reload().form("update"),
                    named),
                "visitTypes",
                "account"),
            naming(
                new Filled(
                    "add an account",
                    ADMIN,
                    Service.IDENTITY,
                    home.follow("accounts").form("create"),
                    account),
                "clinic"),
            naming(
                new Filled(
                    "add a client",
                    ADMIN,
                    Service.IDENTITY,
                    home.follow("clients").form("create"),
                    named),
                "clinic"),
            naming(
                new Filled(
                    "grant",
                    ADMIN,
                    Service.IDENTITY,
                    colleague.form("grant-role"),
                    Map.of("role", "admin")),
                "clinic"),
            naming(
                new Filled(
                    "revoke", ADMIN, Service.IDENTITY, colleague.form("revoke-role"), Map.of()),
                "clinic"))
        .flatMap(Function.identity());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aForeignIdIsRefusedJustAsOneThatDoesNotExist(Filled filled, String field) {
    Scene scene = Scene.shared();
    String foreign =
        scene.id(
            switch (field) {
              case "duplicate" -> "patient";
              case "from" -> "series-visit";
              case "account" -> "colleague";
              case "visitType", "visitTypes" -> "visit-type";
              default -> field;
            });
    String madeUp = UUID.randomUUID().toString();

    RawAnswer unknown = submit(filled, field, madeUp).send();
    assertThat(unknown.status()).as(unknown.body()).isEqualTo(422);
    assertThat(unknown.problem().errors()).extracting(FieldError::field).containsExactly(field);
    assertThat(
            List.of(
                submit(filled, field, foreign),
                submit(filled, field, foreign)
                    .on(Frontdesk.system().replicas(filled.service()).get(0))))
        .allSatisfy(
            request ->
                assertThat(request.send().body().replace(foreign, madeUp))
                    .isEqualTo(unknown.body()));
  }

  @ParameterizedTest
  @CsvSource({
    "BOOKING,patient,patient",
    "BOOKING,booking,booking",
    "BOOKING,event,event",
    "BOOKING,waitlist-entry,waitlist-entry",
    "IDENTITY,account,colleague",
    "IDENTITY,client,client",
    "SCHEDULING,time-off,time-off"
  })
  void theBatchThatServesEmbedsShowsNoMoreThanAGet(Service service, String type, String subject) {
    Scene scene = Scene.shared();
    URI url =
        URI.create(
            Frontdesk.system().replicas(service).get(0).url()
                + "/_batch?type="
                + type
                + "&ids="
                + scene.id(subject));

    assertThat(scene.leaks(url.toString(), scene.as("admin", RawRequest.to(url)).send()))
        .isNotEmpty();
    assertThat(Scene.OUTSIDERS)
        .allSatisfy(
            caller ->
                assertThat(scene.leaks(url.toString(), scene.as(caller, RawRequest.to(url)).send()))
                    .isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"SCHEDULING,/changes", "SCHEDULING,/working-minutes", "BOOKING,/fullest-group"})
  void whatServicesAskOfEachOtherIsForNoPersonAndNoClient(Service service, String path) {
    Scene scene = Scene.shared();
    URI feed = URI.create(Frontdesk.system().replicas(service).get(0).url() + path);

    assertThat(scene.callerNames())
        .allSatisfy(
            caller ->
                assertThat(scene.as(caller, RawRequest.to(feed)).send().status()).isIn(401, 403));
  }

  private static Stream<Arguments> naming(Filled filled, String... fields) {
    return Stream.of(fields).map(field -> Arguments.of(filled, field));
  }

  private static RawRequest submit(Filled filled, String field, String id) {
    // The forms were fetched by the admin, so what is sealed or filled in for that caller is left
    // out.
    Map<String, Object> values = new HashMap<>(Map.of("conversation", "", "clinic", ""));
    values.putAll(filled.values());
    values.put(field, id);
    return Scene.shared().as(filled.caller(), RawRequest.submitting(filled.form(), values));
  }
}
