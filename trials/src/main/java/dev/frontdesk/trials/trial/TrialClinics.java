package dev.frontdesk.trials.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Opens made-up clinics through the public forms, and knows where the root's links lead. */
public final class TrialClinics {
  private static final String CREATE = "create";
  private static final Duration FEED_LIMIT = Duration.ofMinutes(2);
  public static final List<String> EVERY_DAY =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  private final TrialSystem trial;
  private final Resource home;
  private final String tokenPath;
  private final StartGrid grid;

  public TrialClinics(TrialSystem trial) {
    this.trial = trial;
    this.home = trial.operator().home();
    this.tokenPath = LoopbackConnection.path(home.follow("oauth-metadata").text("token_endpoint"));
    this.grid =
        new StartGrid(
            LocalDate.parse(
                trial
                    .column("select cast(now() at time zone '" + StartGrid.ZONE + "' as date)")
                    .get(0)));
  }

  public StartGrid grid() {
    return grid;
  }

  public String path(String relation) {
    return LoopbackConnection.path(home.link(relation).href());
  }

  /** As the operator sees it. */
  public Resource document(TrialClinic.Doctor doctor) {
    return trial.operator().get(trial.system().url().resolve(doctor.path()));
  }

  /** As the operator sees it. */
  public Resource document(TrialClinic clinic) {
    return document(clinic.doctors().get(0)).follow("clinic");
  }

  /** Returns once its doctors can be booked. */
  public TrialClinic open(int doctors) {
    Resource clinic =
        home.follow("clinics")
            .submit(CREATE, Map.of("name", "Trial Surgery", "timeZone", StartGrid.ZONE));
    Resource visitType =
        clinic
            .follow("visit-types")
            .submit(CREATE, Map.of("name", "Vaccination", "minutes", StartGrid.MINUTES));
    Resource client =
        home.follow("clients").submit(CREATE, Map.of("clinic", clinic.id(), "name", "Trial"));
    Resource roster = clinic.follow("doctors");
    List<Resource> hired =
        IntStream.range(0, doctors).mapToObj(number -> hire(roster, number)).toList();
    // The feed is applied in order, so the last doctor speaks for all.
    if (!Wait.until(FEED_LIMIT, () -> Demo.hasFreeSlots(hired.get(doctors - 1)))) {
      throw new LaunchException(
          "A new doctor has no free slots: booking does not follow scheduling.");
    }
    String secret = client.text("clientId") + ":" + client.text("clientSecret");
    return new TrialClinic(
        clinic.id(),
        visitType.id(),
        "Basic " + Base64.getEncoder().encodeToString(secret.getBytes(UTF_8)),
        hired.stream()
            .map(
                doctor ->
                    new TrialClinic.Doctor(
                        doctor.id(),
                        LoopbackConnection.path(doctor.url().toString()),
                        LoopbackConnection.path(doctor.link("slots").href())))
            .toList());
  }

  private static Resource hire(Resource roster, int number) {
    Resource doctor = roster.submit(CREATE, Map.of("name", "Doctor " + (number + 1)));
    doctor
        .follow("schedule")
        .submit(
            "add-shift",
            Map.of("days", EVERY_DAY, "start", StartGrid.OPENS, "end", StartGrid.CLOSES));
    return doctor;
  }

  public HttpAnswer grant(LoopbackConnection connection, TrialClinic trialClinic)
      throws IOException {
    return connection.post(
        tokenPath,
        trialClinic.credentials(),
        Json.object().put("grant_type", "client_credentials"));
  }

  public static String bearer(HttpAnswer granted) {
    return "Bearer " + granted.require(200).path("access_token").asText();
  }

  /** A new Authorization header for the clinic's client. */
  public String signIn(TrialClinic trialClinic) {
    try (LoopbackConnection connection = new LoopbackConnection(trial.system().url())) {
      return bearer(grant(connection, trialClinic));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
