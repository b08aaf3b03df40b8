package dev.frontdesk.trials.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.trials.trial.BulkRecords;
import dev.frontdesk.trials.trial.HttpAnswer;
import dev.frontdesk.trials.trial.LoopbackConnection;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Everyone wants one doctor's one day. A new day opens each second, so that there are winners all
 * along. Each start must have one winner, and every loser must be offered other times.
 */
final class RushLoad {
  private final TrialClinics trialClinics;
  private final TrialClinic clinic;
  private final String conversation;
  private final Map<Integer, String> winners = new ConcurrentHashMap<>();
  private int firstDay;

  RushLoad(TrialSystem trial, TrialClinics trialClinics) {
    this.trialClinics = trialClinics;
    this.clinic = trialClinics.open(1);
    this.conversation = trialClinics.path("start-booking");
    BulkRecords.addPatients(trial, clinic);
  }

  LoadFigures run(URI gateway, Duration length) {
    String token = trialClinics.signIn(clinic);
    long began = System.nanoTime();
    int from = firstDay;
    LoadFigures figures =
        Load.over(
                BenchPlan.RUSH_CONNECTIONS,
                gateway,
                connection ->
                    race(
                        connection,
                        token,
                        from + (int) Duration.ofNanos(System.nanoTime() - began).toSeconds()))
            .run(length);
    firstDay += (int) length.toSeconds() + 1;
    return figures;
  }

  private void race(LoopbackConnection connection, String token, int day) throws IOException {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    int cell = day * StartGrid.A_DAY + random.nextInt(StartGrid.A_DAY);
    HttpAnswer answer =
        connection.post(
            conversation,
            token,
            clinic.answers(
                clinic.doctors().get(0),
                random.nextInt(TrialClinic.PATIENTS_A_DOCTOR),
                trialClinics.grid().start(cell)));
    JsonNode json = answer.json();
    // The winner's patient may ask again, which is a repeat and gets 200.
    boolean right =
        answer.status() / 100 == 2
            ? winners
                .computeIfAbsent(cell, free -> json.path("id").asText())
                .equals(json.path("id").asText())
            : json.path("code").asText().equals("slot-taken")
                && json.path("_templates").has("required-fields");
    if (!right) {
      throw answer.wrong("the one booking of this start, or slot-taken with the form again");
    }
  }
}
