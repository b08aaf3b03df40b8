package dev.frontdesk.acceptance.harness;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;

/**
 * A clinic of one test's own, made by forms alone. It starts with one visit type, of 30 minutes.
 */
public final class TestClinic {
  public static final List<String> EVERY_DAY =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  private static final int DAYS_AHEAD = 7;

  private final Resource clinic;
  private final Resource visitType;
  private final Map<String, TestAccount> accounts = new ConcurrentHashMap<>();
  private final LocalDate day;

  private TestClinic(Map<String, ?> clinicFields, Map<String, ?> visitTypeFields) {
    clinic =
        Frontdesk.operator()
            .home()
            .follow("clinics")
            .submit(
                "create",
                over(
                    Map.of("name", Frontdesk.unique("Clinic"), "timeZone", "Europe/London"),
                    clinicFields));
    visitType = addVisitType(visitTypeFields);
    // Clocks change at weekends, so every hour of a Wednesday is there, and only once.
    LocalDate ahead = LocalDate.now(zone()).plusDays(DAYS_AHEAD);
    day = ahead.with(TemporalAdjusters.nextOrSame(DayOfWeek.WEDNESDAY));
  }

  public static TestClinic open() {
    return open(Map.of(), Map.of());
  }

  /** With a slug of its own, and these fields. Its first visit type is called Routine. */
  public static TestClinic withFrontDoor(Map<String, ?> clinicFields) {
    return open(
        over(Map.of("slug", Frontdesk.unique("door")), clinicFields), Map.of("name", "Routine"));
  }

  /** With these fields over the defaults of the clinic, and of its first visit type. */
  public static TestClinic open(Map<String, ?> clinicFields, Map<String, ?> visitTypeFields) {
    return new TestClinic(clinicFields, visitTypeFields);
  }

  /**
   * The clinic as the operator saw it when it was made. So are all documents that come from here.
   */
  public Resource resource() {
    return clinic;
  }

  public String id() {
    return clinic.id();
  }

  public Resource visitType() {
    return visitType;
  }

  public ZoneId zone() {
    return ZoneId.of(clinic.text("timeZone"));
  }

  /** A Wednesday that is one to two weeks away. */
  public LocalDate day() {
    return day;
  }

  /** A time of day, such as 10:15, on {@link #day()}. */
  public OffsetDateTime at(String time) {
    return day.atTime(LocalTime.parse(time)).atZone(zone()).toOffsetDateTime();
  }

  public FrontdeskClient staff() {
    return account("staff").client();
  }

  public FrontdeskClient admin() {
    return account("admin").client();
  }

  /** This clinic's one account with the role, made when it is first asked for. */
  public TestAccount account(String role) {
    return accounts.computeIfAbsent(role, name -> TestAccount.withRole(clinic, name));
  }

  public Resource addVisitType(Map<String, ?> fields) {
    return clinic
        .follow("visit-types")
        .submit("create", over(Map.of("name", Frontdesk.unique("Visit"), "minutes", 30), fields));
  }

  public Resource addRoom(String name, String kind) {
    return clinic.follow("rooms").submit("create", Map.of("name", name, "kind", kind));
  }

  /** Adds a question, and waits until the conversation with this doctor asks it. */
  public Resource ask(Resource doctor, Map<String, ?> fields) {
    Resource question = clinic.follow("questions").submit("create", fields);
    eventually(
        () ->
            assertThat(
                    doctor
                        .follow("slots", Map.of("visitType", visitType.id()))
                        .follow("start-booking")
                        .form(Question.FORM)
                        .property("question." + question.text("key")))
                .isPresent());
    return question;
  }

  /** Uploads a plain PNG, and gives its bytes. */
  public byte[] setLogo() {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    try {
      ImageIO.write(new BufferedImage(60, 20, BufferedImage.TYPE_INT_RGB), "png", image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    RawAnswer answer =
        RawRequest.to(URI.create(clinic.form("set-logo").target()))
            .as(Frontdesk.operator())
            .body("POST", "image/png", image.toByteArray())
            .send();
    assertThat(answer.status()).as("%s", answer).isEqualTo(200);
    return image.toByteArray();
  }

  /** Its own page, if it has a slug. */
  public URI page() {
    return URI.create(clinic.link("booking-page").href());
  }

  public Resource doctor(String start, String end) {
    return doctor(start, end, Map.of());
  }

  /** A doctor who works these hours every day, once booking has heard so. */
  public Resource doctor(String start, String end, Map<String, ?> fields) {
    Resource doctor =
        clinic
            .follow("doctors")
            .submit("create", over(Map.of("name", "Dana " + Frontdesk.unique("Doctor")), fields));
    doctor
        .follow("schedule")
        .submit("add-shift", Map.of("days", EVERY_DAY, "start", start, "end", end));
    // Until booking has heard of the doctor, it refuses the request.
    await()
        .atMost(Frontdesk.PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInSameThread()
        .ignoreException(RefusedException.class)
        .until(() -> !freeTimes(doctor).isEmpty());
    return doctor;
  }

  /** A new patient record, as staff see it. */
  public Resource patient() {
    return patient(Map.of());
  }

  public Resource patient(Map<String, ?> fields) {
    String reference = Frontdesk.unique("patient");
    return staff()
        .home()
        .follow("patients")
        .submit("create", over(Map.of("name", "Pat " + reference, "reference", reference), fields));
  }

  /** The doctor's free starts on {@link #day()} for the first visit type, such as 10:15. */
  public List<String> freeTimes(Resource doctor) {
    return freeTimes(doctor, visitType);
  }

  public List<String> freeTimes(Resource doctor, Resource type) {
    return doctor
        .follow("slots", Map.of("visitType", type.id(), "from", day, "to", day, "limit", 200))
        .json()
        .path("slots")
        .valueStream()
        .map(slot -> OffsetDateTime.parse(slot.path("start").asText()).toLocalTime().toString())
        .toList();
  }

  /** Every answer that staff need to book the first visit type in one request. */
  public Map<String, String> answers(Resource patient, Resource doctor, OffsetDateTime start) {
    Map<String, String> answers = answers(doctor, start);
    answers.put("patient", patient.id());
    return answers;
  }

  /** The same for another visit type. */
  public Map<String, String> answers(
      Resource patient, Resource doctor, Resource type, OffsetDateTime start) {
    Map<String, String> answers = answers(patient, doctor, start);
    answers.put("visitType", type.id());
    return answers;
  }

  /** The same for an account that books for itself. */
  public Map<String, String> answers(Resource doctor, OffsetDateTime start) {
    return new HashMap<>(
        Map.of(
            "clinic",
            id(),
            "patient",
            "me",
            "doctor",
            doctor.id(),
            "visitType",
            visitType.id(),
            "slot",
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(start)));
  }

  /** Books as staff. */
  public Resource book(Resource patient, Resource doctor, OffsetDateTime start) {
    return staff()
        .home()
        .follow("start-booking")
        .submit(Question.FORM, answers(patient, doctor, start));
  }

  /** Waits for something that reaches another service or process a moment later. */
  public static void eventually(Runnable assertion) {
    await()
        .atMost(Frontdesk.PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInSameThread()
        .untilAsserted(assertion::run);
  }

  private static Map<String, Object> over(Map<String, ?> defaults, Map<String, ?> fields) {
    Map<String, Object> all = new HashMap<>(defaults);
    all.putAll(fields);
    return all;
  }
}
