package dev.frontdesk.booking.channels.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueueTurnsTest {
  private static final int RUSH = 60;

  @Inject World world;
  @Inject Sql sql;
  @Inject PatientRepository patients;

  @Test
  void aRushAtOneClinicDoesNotComeBeforeAnotherClinicsRequest() {
    TestClinic busy = world.clinic();
    TestDoctor popular = busy.doctor("09:00", "23:45");
    TestDoctor second = busy.doctor("09:00", "23:45");
    TestDoctor third = busy.doctor("09:00", "23:45");
    TestDoctor elsewhere = world.clinic().doctor("09:00", "17:00");
    List<Reply> rush = new ArrayList<>();

    // The first request waits for its doctor, so that all the others are in the queue together.
    Reply other =
        Transactions.call(
            () -> {
              sql.list(
                  "select 1 from doctor where id = ? for no key update",
                  row -> true,
                  UUID.fromString(popular.id));
              for (int place = 0; place < RUSH; place++) {
                rush.add(
                    ask(
                        List.of(popular, second, third).get(place % 3),
                        LocalTime.of(9, 0).plusMinutes(30L * (place / 3)).toString()));
              }
              return ask(elsewhere, "09:00");
            });

    assertThat(bookingId(other)).isLessThan(bookingId(rush.get(RUSH - 1)));
  }

  @Test
  void aClinicThatKeepsALockHoldsUpNoOther() {
    TestDoctor locked = world.clinic().doctor("09:00", "17:00");
    TestDoctor elsewhere = world.clinic().doctor("09:00", "17:00");

    Reply waiting =
        Transactions.call(
            () -> {
              sql.list(
                  "select 1 from doctor where id = ? for no key update",
                  row -> true,
                  UUID.fromString(locked.id));
              Reply first = ask(locked, "09:00");
              booking(ask(elsewhere, "09:00"));
              return first.again();
            });

    assertThat(waiting.text("status")).isEqualTo("queued");
    assertThat(booking(waiting).text("status")).isEqualTo("booked");
  }

  @Test
  void aWaitingRequestKeepsItsClockTimeWhenTheZoneChanges() {
    TestClinic clinic = world.clinic("Europe/London", "2027-01-11");
    TestDoctor doctor = clinic.doctor("10:00", "12:00");
    User mary = world.account("Mary Doe");

    Reply request =
        Transactions.call(
            () -> {
              patients.lockAccount(mary.caller().accountId());
              Reply queued =
                  mary.send(
                          "POST",
                          FixedPaths.START_BOOKING,
                          doctor.answers("10:00"),
                          Map.of("Prefer", "respond-async"))
                      .expect(202);
              CompletableFuture.runAsync(() -> clinic.moveTo("Europe/Berlin")).join();
              return queued;
            });

    assertThat(booking(request).text("start")).isEqualTo("2027-01-11T10:00:00+01:00");
  }

  private Reply ask(TestDoctor doctor, String time) {
    return world
        .account("Mary Doe")
        .send(
            "POST",
            FixedPaths.START_BOOKING,
            doctor.answers(time),
            Map.of("Prefer", "respond-async"))
        .expect(202);
  }

  /** Ids rise with time. */
  private static String bookingId(Reply request) {
    return booking(request).text("id");
  }

  private static Reply booking(Reply request) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> request.submit("required-fields"), reply -> reply.status() != 202)
        .expect(201);
  }
}
