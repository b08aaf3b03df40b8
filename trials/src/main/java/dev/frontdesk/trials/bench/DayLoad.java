package dev.frontdesk.trials.bench;

import dev.frontdesk.trials.trial.BulkRecords;
import dev.frontdesk.trials.trial.HttpAnswer;
import dev.frontdesk.trials.trial.LoopbackConnection;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/**
 * A receptionist who opens a day of 20 doctors and 400 visits, and a program that reads 200 of them
 * as JSON. Neither answer is parsed, so that both times are the server's.
 */
final class DayLoad {

  private static final int DOCTORS = 20;
  private static final int VISITS_A_DOCTOR = 20;
  private static final int JSON_PAGE = 200;
  private static final String USERNAME = "receptionist";

  private final URI gateway;
  private final TrialClinics trialClinics;
  private final TrialClinic clinic;
  private final String password = UUID.randomUUID().toString();
  private final String day;
  private final String list;

  DayLoad(TrialSystem trial, TrialClinics trialClinics) {
    this.gateway = trial.system().url();
    this.trialClinics = trialClinics;
    this.clinic = trialClinics.open(DOCTORS);
    BulkRecords.addPatients(trial, clinic);
    BulkRecords.addBookings(
        trial, clinic, trialClinics.grid(), VISITS_A_DOCTOR, StartGrid.A_DAY / VISITS_A_DOCTOR);
    trial
        .operator()
        .home()
        .follow("accounts")
        .submit(
            "create",
            Map.of(
                "username",
                USERNAME,
                "name",
                "Robin Clarke",
                "email",
                USERNAME + "@example.org",
                "password",
                password,
                "clinic",
                clinic.id(),
                "role",
                "staff"));
    String from = "?from=" + trialClinics.grid().date(0);
    this.day = LoopbackConnection.path(trialClinics.document(clinic).link("diary").href()) + from;
    this.list = trialClinics.path("bookings") + from + "&limit=" + JSON_PAGE;
  }

  LoadFigures pages(Duration length) {
    String cookies =
        BrowserSignIn.cookies(
            gateway.resolve(day), "username=" + USERNAME + "&password=" + password);
    return Load.over(
            1,
            gateway,
            connection ->
                require(
                    connection.open(day, cookies),
                    "<article class=\"visit ",
                    DOCTORS * VISITS_A_DOCTOR))
        .run(length);
  }

  LoadFigures json(Duration length) {
    String token = trialClinics.signIn(clinic);
    return Load.over(
            1,
            gateway,
            connection -> require(connection.get(list, token), "\"patientName\":", JSON_PAGE))
        .run(length);
  }

  private static void require(HttpAnswer answer, String mark, int visits) {
    int found = 0;
    for (int at = answer.body().indexOf(mark); at >= 0; at = answer.body().indexOf(mark, at + 1)) {
      found++;
    }
    if (answer.status() != 200 || found != visits) {
      throw answer.wrong(visits + " visits, and not " + found);
    }
  }
}
