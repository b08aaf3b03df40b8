package dev.frontdesk.trials.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Wait;
import dev.frontdesk.trials.trial.BulkRecords;
import dev.frontdesk.trials.trial.HttpAnswer;
import dev.frontdesk.trials.trial.LoopbackConnection;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The requests that are measured. Each goes to any doctor, patient and date, and checks its answer.
 */
final class MeasuredRequests {
  private static final int SLOTS_A_PAGE = 50;

  /** Pages begin early enough to be full, however many starts are taken. */
  private static final int SPARE_DAYS = 10;

  private final TrialSystem trial;
  private final BenchPlan plan;
  private final TrialClinics trialClinics;
  private final StartGrid grid;
  private final String conversation;
  private final String bookings;
  private final String patients;
  private final List<DoctorTimeTracker> diaries = new ArrayList<>();
  private final Map<String, String> tokens = new HashMap<>();

  MeasuredRequests(TrialSystem trial, TrialClinics trialClinics, BenchPlan plan) {
    this.trial = trial;
    this.plan = plan;
    this.trialClinics = trialClinics;
    this.grid = trialClinics.grid();
    this.conversation = trialClinics.path("start-booking");
    this.bookings = trialClinics.path("bookings");
    this.patients = trialClinics.path("patients");
  }

  /** Adds clinics with their data, and lets the database settle as it would overnight. */
  void grow(int clinics) {
    List<TrialClinic> added =
        Stream.generate(() -> trialClinics.open(plan.doctorsAClinic())).limit(clinics).toList();
    added.parallelStream()
        .forEach(
            clinic -> {
              BulkRecords.addPatients(trial, clinic);
              BulkRecords.addBookings(
                  trial, clinic, grid, plan.bookingsADoctor(), BenchPlan.STRIDE);
            });
    added.forEach(
        clinic ->
            clinic
                .doctors()
                .forEach(
                    doctor ->
                        diaries.add(
                            new DoctorTimeTracker(clinic, doctor, plan.bookingsADoctor()))));
    if (!Wait.until(
        Duration.ofMinutes(10),
        () -> trial.number("select count(*) from (select from new_event limit 1) waiting") == 0)) {
      throw new LaunchException("The feed has not caught up with the data that was loaded.");
    }
    trial.execute("vacuum analyze");
  }

  /** Gets every clinic a new token. Call it while no load runs. */
  void signIn() {
    diaries.stream()
        .map(DoctorTimeTracker::clinic)
        .distinct()
        .forEach(clinic -> tokens.put(clinic.id(), trialClinics.signIn(clinic)));
  }

  TrialClinic anyPractice() {
    return anyDiary().clinic();
  }

  void book(LoopbackConnection connection) throws IOException {
    book(connection, anyDiary());
  }

  void bookAtOneClinic(LoopbackConnection connection) throws IOException {
    book(connection, diaries.get(any(plan.doctorsAClinic())));
  }

  private void book(LoopbackConnection connection, DoctorTimeTracker diary) throws IOException {
    int cell = diary.nextFree();
    HttpAnswer answer =
        connection.post(
            conversation,
            token(diary),
            diary
                .clinic()
                .answers(diary.doctor(), any(TrialClinic.PATIENTS_A_DOCTOR), grid.start(cell)));
    JsonNode booking = answer.require(201);
    if (!booking.path("status").asText().equals("booked")
        || !booking.path("start").asText().equals(grid.start(cell))) {
      throw answer.wrong("a booking at " + grid.start(cell));
    }
    diary.acknowledge(cell);
  }

  /**
   * Reads a page of free slots. None may be one whose booking was acknowledged before the request.
   *
   * @param mount what to leave off the path, where the gateway is not in between
   */
  void readSlots(LoopbackConnection connection, String mount) throws IOException {
    DoctorTimeTracker diary = anyDiary();
    int day = any(StartGrid.DAYS - SPARE_DAYS);
    int known = diary.acknowledged();
    HttpAnswer answer =
        connection.get(
            diary.doctor().slotsPath().substring(mount.length())
                + "?limit="
                + SLOTS_A_PAGE
                + "&from="
                + grid.date(day),
            token(diary));
    JsonNode slots = answer.require(200).path("slots");
    int previous = day * StartGrid.A_DAY - 1;
    for (JsonNode slot : slots) {
      int cell = grid.cell(slot.path("start").asText());
      if (cell <= previous || diary.wasTaken(cell, known)) {
        throw answer.wrong("free starts in order, and not " + slot.path("start"));
      }
      previous = cell;
    }
    if (slots.size() != SLOTS_A_PAGE) {
      throw answer.wrong(SLOTS_A_PAGE + " slots");
    }
  }

  void readBookings(LoopbackConnection connection) throws IOException {
    DoctorTimeTracker diary = anyDiary();
    LocalDate from =
        grid.date(any(plan.bookingsADoctor() * BenchPlan.STRIDE / StartGrid.A_DAY - SPARE_DAYS));
    HttpAnswer answer =
        connection.get(bookings + "?doctor=" + diary.doctor().id() + "&from=" + from, token(diary));
    requireItems(
        answer,
        "bookings of that doctor",
        item -> item.at("/_links/doctor/href").asText().endsWith(diary.doctor().path()));
  }

  void searchPatients(LoopbackConnection connection) throws IOException {
    DoctorTimeTracker diary = anyDiary();
    int inUse =
        Math.min(BulkRecords.SURNAMES - 1, plan.doctorsAClinic() * TrialClinic.PATIENTS_A_DOCTOR);
    String surname = BulkRecords.surname(1 + any(inUse));
    HttpAnswer answer = connection.get(patients + "?q=" + surname, token(diary));
    requireItems(
        answer,
        "the clinic's patients named " + surname,
        item ->
            item.path("lastName").asText().equals(surname)
                && item.path("clinic").asText().equals(diary.clinic().id()));
  }

  private static void requireItems(HttpAnswer answer, String expected, Predicate<JsonNode> fits) {
    JsonNode items = answer.require(200).at("/_embedded/item");
    if (items.isEmpty() || !items.valueStream().allMatch(fits)) {
      throw answer.wrong(expected);
    }
  }

  private String token(DoctorTimeTracker diary) {
    return requireNonNull(tokens.get(diary.clinic().id()));
  }

  private DoctorTimeTracker anyDiary() {
    return diaries.get(any(diaries.size()));
  }

  private static int any(int below) {
    return ThreadLocalRandom.current().nextInt(below);
  }
}
