package dev.frontdesk.launcher.demo;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Adds a clinic of twelve doctors to the demo, through the public API. An interrupted start
 * continues where it stopped.
 */
public final class BusyDemo {
  public static final String PATIENT = "harbour.patient";
  public static final String RECEPTION = "harbour.desk";
  public static final String DOCTOR = "harbour.okoro";
  public static final String ADMIN = "harbour.admin";

  private static final Duration IMPORT_LIMIT = Duration.ofMinutes(10);
  private static final int REQUESTS_AT_ONCE = 4;

  private final Resource clinic;
  private final Resource home;
  private final LocalDate today;

  private BusyDemo(Resource clinic, FrontdeskClient reception, LocalDate today) {
    this.clinic = reception.get(clinic.url());
    this.home = reception.home();
    this.today = today;
  }

  public static void enter(FrontdeskClient anonymous) {

    Resource home = anonymous.signIn(Demo.OPERATOR, Demo.PASSWORD).home();
    Resource clinic = Demo.findOrCreate(home.follow("clinics"), "name", BusyClinic.CLINIC);
    BusyClinic.VISIT_TYPES.forEach(
        type -> Demo.findOrCreate(clinic.follow("visit-types"), "name", type));
    // The server's clock decides what is past.
    LocalDate today = LocalDate.parse(clinic.follow("hours").text("from"));
    List<Resource> doctors =
        BusyClinic.doctors(today).stream().map(doctor -> Demo.enterDoctor(clinic, doctor)).toList();
    Resource accounts = home.follow("accounts");
    Demo.enterAccount(
        accounts, "create", ADMIN, "Hana Whitlock", Map.of("clinic", clinic.id(), "role", "admin"));
    Demo.enterAccount(
        accounts,
        "create",
        RECEPTION,
        "Jo Pemberton",
        Map.of("clinic", clinic.id(), "role", "staff"));
    Demo.enterAccount(
        accounts,
        "create",
        DOCTOR,
        doctors.get(0).text("name"),
        Map.of("clinic", clinic.id(), "role", "staff"));
    Demo.enterAccount(
        anonymous.home().follow("register"), "register", PATIENT, "Nadia Ferreira", Map.of());
    doctors
        .get(0)
        .reload()
        .submit(
            "update",
            Map.of(
                "account",
                anonymous.signIn(DOCTOR, Demo.PASSWORD).home().follow("my-account").id()));
    if (!Wait.until(Demo.FEED_LIMIT, () -> doctors.stream().allMatch(Demo::hasFreeSlots))) {
      throw new LaunchException(
          "The busy clinic's doctors have no free slots: booking does not follow scheduling.");
    }
    BusyDemo demo = new BusyDemo(clinic, anonymous.signIn(RECEPTION, Demo.PASSWORD), today);
    demo.importFile("patients", BusyClinic.patients());
    demo.catchUp(demo.importFile("bookings", BusyClinic.visits(today)));
    demo.request(anonymous.signIn(PATIENT, Demo.PASSWORD), doctors.get(1));
  }

  /** Gives the task once it has ended. */
  private Resource importFile(String collection, String text) {
    try {
      Path file = Files.createTempFile("frontdesk-demo", ".csv");
      try {
        Resource task =
            home.follow(collection).upload("import", Map.of(), Files.writeString(file, text));
        if (!Wait.until(
                IMPORT_LIMIT,
                () -> Set.of("completed", "failed").contains(task.reload().text("status")))
            || task.reload().text("status").equals("failed")) {
          throw new LaunchException(
              "The busy clinic's " + collection + " were not imported. See " + task.url());
        }
        return task.reload();
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new LaunchException("Cannot write a temporary file: " + LaunchException.reason(e), e);
    }
  }

  /** Brings each visit to where it would be by now. */
  private void catchUp(Resource imported) {
    // The import has just ended, so its time is as good as now.
    OffsetDateTime now = OffsetDateTime.parse(imported.text("finishedAt"));
    List<Runnable> steps =
        today
            .minusDays(BusyClinic.DAYS_BACK)
            .datesUntil(today.plusDays(1))
            .flatMap(
                date -> clinic.follow("diary", Map.of("from", date)).embedded("visits").stream())
            .filter(visit -> visit.hasForm("check-in") && visit.text("status").equals("booked"))
            .<Runnable>map(visit -> () -> catchUp(visit, now))
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(REQUESTS_AT_ONCE);
    try {
      CompletableFuture.allOf(
              steps.stream()
                  .map(step -> CompletableFuture.runAsync(step, threads))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof ClientException failure ? failure : e;
    } finally {
      threads.shutdownNow();
    }
  }

  private static void catchUp(Resource visit, OffsetDateTime now) {
    int luck = Math.floorMod((visit.text("patientName") + visit.text("start")).hashCode(), 100);
    if (OffsetDateTime.parse(visit.text("end")).isAfter(now)) {
      if (luck > 25 && OffsetDateTime.parse(visit.text("start")).minusMinutes(20).isBefore(now)) {
        visit.submit("check-in");
      }
    } else if (luck < 6 && visit.hasForm("mark-no-show")) {
      visit.submit("mark-no-show");
    } else if (luck < 14) {
      visit.reload().submit("cancel", Map.of("cancelReason", "Called off by the patient"));
    } else {
      visit.submit("check-in").submit("complete");
    }
  }

  /** A patient asks for a visit that needs approval. */
  private void request(FrontdeskClient patient, Resource doctor) {
    if (patient.home().follow("bookings").items().findAny().isEmpty()) {
      Resource slots =
          patient
              .get(doctor.url())
              .follow(
                  "slots", Map.of("visitType", BusyClinic.PROCEDURE, "from", today.plusDays(1)));
      slots
          .follow("start-booking")
          .submit(
              "required-fields",
              Map.of(
                  "slot",
                  slots.json().at("/slots/0/start").asText(),
                  "reason",
                  "A cyst on the neck"));
    }
  }
}
