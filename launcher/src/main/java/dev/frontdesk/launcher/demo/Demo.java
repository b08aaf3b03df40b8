package dev.frontdesk.launcher.demo;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Wait;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/**
 * Creates the demo data through the public API. Each step checks what exists first, so an
 * interrupted start continues where it stopped.
 */
public final class Demo {
  public static final String PASSWORD = "frontdesk-demo";
  public static final String OPERATOR = "operator";
  public static final String ADMIN = "admin";
  public static final String RECEPTION = "reception";
  public static final String PATIENT = "mary.doe";
  public static final String DOCTOR = "jane";
  public static final String SLUG = "riverside";

  private static final String CREATE = "create";
  private static final String REFERENCE = "reference";
  static final Duration FEED_LIMIT = Duration.ofMinutes(1);

  private Demo() {}

  public static void enter(FrontdeskClient anonymous) {
    // Hashing their passwords takes about as long as entering the clinic.
    CompletableFuture<FrontdeskClient> mary =
        CompletableFuture.supplyAsync(() -> register(anonymous, PATIENT, "Mary Doe"));
    CompletableFuture<FrontdeskClient> sam =
        mary.thenApplyAsync(first -> register(anonymous, DemoDays.REQUESTER, "Sam Okafor"));
    FrontdeskClient operator = anonymous.signIn(OPERATOR, PASSWORD);
    Resource home = operator.home();
    Resource clinic = findOrCreate(home.follow("clinics"), "name", DemoClinic.CLINIC);
    Map<String, String> question = new HashMap<>(DemoClinic.QUESTION);
    for (Map<String, String> visitType : DemoClinic.VISIT_TYPES) {
      question.put(
          "visitTypes", findOrCreate(clinic.follow("visit-types"), "name", visitType).id());
    }
    findOrCreate(clinic.follow("questions"), "key", question);
    List<Resource> doctors =
        DemoClinic.DOCTORS.stream().map(doctor -> enterDoctor(clinic, doctor)).toList();
    List<Resource> therapists = DemoTreatments.enter(clinic);

    Resource accounts = home.follow("accounts");
    enterAccount(
        accounts, CREATE, ADMIN, "Alex Morgan", Map.of("clinic", clinic.id(), "role", "admin"));
    enterAccount(
        accounts,
        CREATE,
        RECEPTION,
        "Robin Clarke",
        Map.of("clinic", clinic.id(), "role", "staff"));

    if (!Wait.until(
        FEED_LIMIT,
        () -> Stream.concat(doctors.stream(), therapists.stream()).allMatch(Demo::hasFreeSlots))) {
      throw new LaunchException(
          "The demo's doctors have no free slots: booking does not follow scheduling.");
    }
    FrontdeskClient reception = anonymous.signIn(RECEPTION, PASSWORD);
    try {
      enterPatient(reception, mary.join());
      new DemoDays(reception, doctors).enter(sam.join());
    } catch (CompletionException e) {
      throw e.getCause() instanceof ClientException failure ? failure : e;
    }
  }

  private static FrontdeskClient register(FrontdeskClient anonymous, String username, String name) {
    enterAccount(anonymous.home().follow("register"), "register", username, name, Map.of());
    return anonymous.signIn(username, PASSWORD);
  }

  static Resource enterDoctor(Resource clinic, DemoClinic.Doctor doctor) {
    return enterDoctor(
        clinic, doctor.fields(), doctor.shifts().stream().map(DemoClinic.Shift::fields).toList());
  }

  static Resource enterDoctor(
      Resource clinic, Map<String, String> fields, List<Map<String, Object>> shifts) {
    Resource entered = findOrCreate(clinic.follow("doctors"), REFERENCE, fields);
    Resource schedule = entered.follow("schedule");
    // Shifts go in one by one and in order, so their number says how far an earlier start got.
    shifts.stream()
        .skip(schedule.embedded("shifts").size())
        .forEach(shift -> schedule.submit("add-shift", shift));
    return entered;
  }

  static void enterAccount(
      Resource at, String form, String username, String name, Map<String, String> more) {
    Map<String, String> values = new HashMap<>(more);
    values.putAll(
        Map.of(
            "username",
            username,
            "name",
            name,
            "email",
            username + "@example.org",
            "password",
            PASSWORD));
    try {
      at.submit(form, values);
    } catch (RefusedException refusal) {
      if (!refusal.is(Problems.ALREADY_EXISTS)) {
        throw refusal;
      }
    }
  }

  private static void enterPatient(FrontdeskClient reception, FrontdeskClient mary) {
    if (find(mary.home().follow("patients"), REFERENCE, PATIENT).isEmpty()) {
      Resource patient =
          findOrCreate(reception.home().follow("patients"), REFERENCE, DemoClinic.PATIENT);
      mary.get(patient.submit("invite").url()).submit("accept");
    }
  }

  /** False, too, while booking has not heard of the doctor, which a slow machine can delay. */
  public static boolean hasFreeSlots(Resource doctor) {
    try {
      return !doctor.follow("slots").json().path("slots").isEmpty();
    } catch (RefusedException refusal) {
      if (!refusal.is(Problems.NOT_FOUND)) {
        throw refusal;
      }
      return false;
    }
  }

  static Resource findOrCreate(Resource collection, String key, Map<String, String> fields) {
    return find(collection, key, requireNonNull(fields.get(key)))
        .orElseGet(() -> collection.submit(CREATE, fields));
  }

  private static Optional<Resource> find(Resource collection, String key, String value) {
    return collection
        .items()
        .filter(item -> item.document().text(key).equals(Optional.of(value)))
        .findFirst();
  }
}
