package dev.frontdesk.booking.notifications.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FeedApiTest {
  @Inject World world;
  @Inject EventPublishingTimer pulse;
  @Inject LongPolls waiters;
  @Inject FeedRetention retention;
  @Inject EventLog log;
  @Inject Session session;

  TestClinic clinic;
  TestDoctor doctor;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "13:00");
    pulse.beat();
  }

  @Test
  void everyKindOfChangeIsToldOnceAndInOrder() {
    Reply booking = doctor.booked("09:00");
    booking.submit("cancel");
    booking.submit("cancel");
    world
        .account("Wendy Waiting")
        .post(
            Paths.WAITLIST,
            Map.of("clinic", clinic.id, "doctor", doctor.id, "visitType", clinic.visitType))
        .expect(201)
        .submit("leave");

    List<String> told = new ArrayList<>();
    for (Reply page = feed("?limit=2"); !page.each("id").isEmpty(); page = page.follow("next")) {
      told.addAll(page.each("eventType"));
    }

    assertThat(told)
        .containsExactly(
            "patient.created",
            "booking.booked",
            "booking.cancelled",
            "patient.created",
            "waitlist.joined",
            "waitlist.left");
  }

  @Test
  void anEventThatCommitsLateIsNotSkipped() throws Exception {
    UUID patient = UUID.fromString(clinic.patient());
    Reply start = feed("");
    Semaphore written = new Semaphore(0);
    Semaphore mayCommit = new Semaphore(0);
    Thread slow =
        new Thread(
            () ->
                Transactions.run(
                    () -> {
                      log.record(
                          EventType.PATIENT_UPDATED,
                          session.find(Clinic.class, clinic.id),
                          patient,
                          Actor.SYSTEM);
                      session.flush();
                      written.release();
                      mayCommit.acquireUninterruptibly();
                    }));
    slow.start();
    assertThat(written.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
    clinic.patient();

    Reply early = start.follow("next");
    mayCommit.release();
    slow.join();
    Reply late = early.follow("next");

    assertThat(early.each("eventType")).containsExactly("patient.created");
    assertThat(late.each("eventType")).containsExactly("patient.updated");
    assertThat(late.each("id").get(0)).isLessThan(early.each("id").get(0));
    assertThat(late.follow("next").each("id")).isEmpty();
  }

  @Test
  void itPagesLikeAnyCollectionAndAReaderCanStartFromNow() {
    List<String> patients = Stream.generate(clinic::patient).limit(5).toList();
    Reply first = feed("?limit=2");
    Reply last = first.follow("last");

    assertThat(first.document().link("prev")).isEmpty();
    assertThat(last.each("patientId")).isEqualTo(patients.subList(3, 5));
    assertThat(last.follow("prev").each("patientId")).isEqualTo(patients.subList(1, 3));
    assertThat(feed("?limit=2&page=2").each("patientId")).isEqualTo(patients.subList(2, 4));
    assertThat(feed("?limit=2&page=2").text("totalPages")).isEqualTo("3");
    String newest = clinic.patient();
    assertThat(first.follow("from-now").each("patientId")).containsExactly(newest);
  }

  @Test
  void onlyAClinicsOwnPeopleReadIt() {
    doctor.booked("09:00");
    User stranger = world.clinic().staff;

    assertThat(stranger.get(Paths.EVENTS).each("id")).isEmpty();
    assertThat(stranger.get(Paths.EVENTS + "?clinic=" + clinic.id).expect(200).each("id"))
        .isEmpty();
    world.account("Mary Doe").get(Paths.EVENTS).expectProblem(403, "forbidden");
  }

  @Test
  void aCursorThatWasNotGivenOutIsRefused() {
    clinic.staff.get(Paths.EVENTS + "?cursor=abc").expectProblem(400, "invalid-query");
    clinic.staff.get(Paths.EVENTS + "?cursor=999999999999").expectProblem(410, "cursor-expired");
  }

  @Test
  void aReaderWhoMissedTheRetentionIsToldAndTheHistoryStays() {
    Reply before = feed("");
    Reply booking = doctor.booked("09:00");
    Reply upToDate = feed("");
    String behind = before.document().link("next").orElseThrow().href();

    clinic.now("2027-04-11T08:59");
    retention.dropOldEntries();
    assertThat(clinic.staff.get(behind).each("id")).hasSize(2);
    clinic.now("2027-04-11T09:01");
    retention.dropOldEntries();

    assertThat(
            clinic
                .staff
                .get(behind)
                .expectProblem(410, "cursor-expired")
                .follow("from-now")
                .each("id"))
        .isEmpty();
    assertThat(upToDate.follow("next").each("id")).isEmpty();
    assertThat(booking.follow("history").each("eventType")).containsExactly("booking.booked");
  }

  @Test
  void aLongPollEndsEmptyWhenItsTimeIsUp() {
    Reply page =
        clinic.staff.send("GET", Paths.EVENTS, null, Map.of("Prefer", "wait=1")).expect(200);

    assertThat(page.each("id")).isEmpty();
    assertThat(page.http().header("Preference-Applied")).isEqualTo("wait=1");
  }

  @Test
  void moreLongPollsThanThreadsAndConnectionsWaitForTheirOwnClinicsNews() {
    int polls = 250;
    HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    HttpRequest poll =
        HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + Paths.EVENTS))
            .header("Authorization", "Bearer " + clinic.staff.token())
            .header("Prefer", "wait=60")
            .build();
    pulse.beat();
    List<CompletableFuture<HttpResponse<String>>> answers =
        Stream.generate(() -> http.sendAsync(poll, HttpResponse.BodyHandlers.ofString()))
            .limit(polls)
            .toList();
    await().atMost(Duration.ofMinutes(1)).until(() -> waiters.count() == polls);

    world.clinic().patient();
    pulse.beat();
    waiters.wake();
    assertThat(waiters.count()).isEqualTo(polls);
    String patient = clinic.patient();
    pulse.beat();

    assertThat(answers).allSatisfy(answer -> assertThat(answer.join().body()).contains(patient));
  }

  private Reply feed(String query) {
    return clinic.staff.get(Paths.EVENTS + query).expect(200);
  }
}
