package dev.frontdesk.acceptance.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Takes every operation, has someone new use it, and fails if a patient was shown or changed
 * without an entry.
 */
class AccessLogCoverageTest {
  /**
   * The writes of the booking service that neither change nor show a patient's data, or that only
   * the patient can make.
   */
  private static final Pattern OTHER_WRITES =
      Pattern.compile(
          ".*(Webhooks?|Delivery|VisitLink.*|AddressConfirmation|DoctorCalendars)|acceptInvitation|discardFileTask");

  private static final String ENTRIES =
      "select count(*) from access_entry where actor_id = ? and (patient_id is null or patient_id ="
          + " cast(? as uuid))";

  private final Map<String, Endpoint> endpoints = Endpoint.served();

  /** For each operation that has shown or changed a patient: who used it, and that patient. */
  private final Map<String, List<String>> expected = new TreeMap<>();

  @Test
  void everyReadThatShowsAPatientLeavesAnEntry() {
    Scene scene = Scene.shared();
    Map<String, String> urls = new TreeMap<>();
    IsolationTest.rows()
        .filter(row -> endpoints.get(row.operation()).reads() && isBookings(row.operation()))
        .forEach(
            row ->
                urls.put(
                    row.operation(), endpoints.get(row.operation()).url(scene.id(row.subject()))));
    urls.computeIfPresent("getDiary", (name, url) -> url + "?from=" + scene.clinic.day());
    urls.computeIfPresent(
        "getConversation", (name, url) -> url + "?patient=" + scene.id("patient"));
    urls.computeIfPresent(
        "getSimilarPatients", (name, url) -> url + "?name=" + Scene.MARK + "+Patient");
    urls.computeIfPresent(
        "getAccessLog",
        (name, url) -> url + "?actor=" + scene.clinic.account("staff").username() + "&limit=200");
    Stream.of("getRebookingPlan", "getClinicRebookingPlan")
        .forEach(
            plan ->
                urls.computeIfPresent(
                    plan, (name, url) -> url + "?handled=" + scene.id("booking")));
    FhirIsolationTest fhir = new FhirIsolationTest();
    FhirIsolationTest.rows()
        .filter(row -> !row.method().startsWith("P"))
        .forEach(
            row ->
                urls.put(
                    "FHIR " + row.path(),
                    Frontdesk.url()
                        + "/fhir/"
                        + FhirIsolationTest.SUBJECT
                            .matcher(row.path())
                            .replaceAll(name -> fhir.subject(name.group(1)))));
    List<String> signs =
        Stream.concat(
                Stream.of(Scene.MARK + " Patient"),
                Stream.of("patient", "booking", "series-visit", "waitlist-entry", "subscription")
                    .map(scene::id))
            .toList();

    urls.forEach(
        (operation, url) -> {
          FrontdeskClient reader = TestAccount.withRole(scene.clinic.resource(), "admin").client();
          RawAnswer answer = RawRequest.to(URI.create(url)).as(reader).send();
          if (answer.status() == 200 && signs.stream().anyMatch(answer.body()::contains)) {
            expect(operation, reader, scene.id("patient"));
          }
        });

    assertThat(expected)
        .containsKeys(
            "getPatient",
            "getPatients",
            "getDiary",
            "exportBookings",
            "getEvents",
            "getBookingCalendar",
            "getConversation",
            "getRebookingPlan",
            "getSimilarPatients",
            "exportPatientData",
            "FHIR Patient/{patient}",
            "FHIR Appointment?practitioner={doctor}");
    assertEntries();
  }

  @Test
  void aSubscribedCalendarAndAnInvitationLeaveOneToo() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource patient = clinic.patient();
    clinic.book(patient, doctor, clinic.at("09:00"));
    FrontdeskClient maker = TestAccount.withRole(clinic.resource(), "staff").client();

    RawRequest.to(
            URI.create(
                maker
                    .get(doctor.url())
                    .follow("calendar-subscriptions")
                    .submit("create")
                    .text("url")))
        .send();
    clinic.admin().get(patient.submit("invite").url());

    expect("getSubscribedCalendar", maker, patient.id());
    expect("getInvitation", clinic.admin(), patient.id());
    assertEntries();
  }

  @Test
  void aPreviewThatMatchesAPatientLeavesOneForItsSenderAndItsReader() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource patient = clinic.patient();
    FrontdeskClient sender = TestAccount.withRole(clinic.resource(), "staff").client();
    String file =
        "patient,doctor,start\n"
            + patient.text("reference")
            + ","
            + doctor.id()
            + ","
            + clinic.at("09:00")
            + "\n";

    URI task =
        URI.create(
            RawRequest.to(
                    URI.create(
                        sender.home().followWithoutItems("bookings").form("import").target()
                            + "?preview=true"))
                .as(sender)
                .body("POST", "text/csv", file.getBytes(UTF_8))
                .send()
                .header("Location"));
    TestClinic.eventually(
        () ->
            assertThat(clinic.admin().get(task).json().toString()).contains(patient.text("name")));

    expect("importBookings", sender, patient.id());
    expect("getTask", clinic.admin(), patient.id());
    assertEntries();
  }

  @Test
  void aPageLogsNobodyWhomItDoesNotShow() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource bystander = clinic.patient(Map.of("name", "Bruno Bystander"));
    clinic.book(bystander, doctor, clinic.at("09:00"));
    Resource patient = clinic.patient(Map.of("name", "Wanda Wanted"));
    Resource visit = clinic.book(patient, doctor, clinic.at("10:00"));
    Tab tab = Tab.signedIn(clinic.account("admin"));

    for (URI page :
        List.of(
            visit.url(),
            patient.url(),
            URI.create(visit.link("reschedule").href()),
            URI.create(doctor.link("start-booking").href()))) {
      assertThat(tab.open(page).body()).contains("<main").doesNotContain("Bystander");
    }

    expect("pages", clinic.admin(), patient.id());
    String admin = expected.get("pages").get(0);
    assertEntries();
    assertThat(Frontdesk.count(Service.BOOKING, ENTRIES, admin, bystander.id())).isZero();
  }

  @Test
  void everyWriteLeavesAnEntry() {
    new PatientWrites(this::expect).makeAll();

    assertThat(expected.keySet())
        .as("the writes that PatientWrites makes")
        .containsExactlyInAnyOrderElementsOf(
            endpoints.keySet().stream()
                .filter(
                    name ->
                        isBookings(name)
                            && !endpoints.get(name).reads()
                            && !OTHER_WRITES.matcher(name).matches())
                .toList());
    assertEntries();
  }

  private void expect(String operation, FrontdeskClient actor, String patient) {
    expected.put(operation, List.of(actor.home().follow("my-account").id(), patient));
  }

  private void assertEntries() {
    TestClinic.eventually(
        () -> {
          expected
              .values()
              .removeIf(who -> Frontdesk.count(Service.BOOKING, ENTRIES, who.toArray()) > 0);
          assertThat(expected.keySet()).as("operations that left no entry").isEmpty();
        });
  }

  private boolean isBookings(String operation) {
    return endpoints.get(operation).operation().at("/tags/0").asText().equals("booking");
  }
}
