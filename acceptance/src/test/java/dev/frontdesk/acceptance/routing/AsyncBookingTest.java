package dev.frontdesk.acceptance.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AsyncBookingTest {
  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("09:00", "12:00");
  private final FrontdeskClient staff = clinic.staff();

  @Test
  void aCallerWhoPrefersItGets202AndThenTheBooking() {
    RawRequest request = asking(clinic.patient(), "09:00").header("Idempotency-Key", "once");
    RawAnswer accepted = request.send();

    assertThat(accepted.status()).isEqualTo(202);
    assertThat(accepted.header("Preference-Applied")).isEqualTo("respond-async");
    assertThat(accepted.header("Retry-After")).isEqualTo("1");
    assertThat(accepted.document().form(Question.FORM).orElseThrow().properties()).isEmpty();
    RawAnswer booked = outcome(accepted);
    assertThat(booked.status()).isEqualTo(201);
    assertThat(booked.json().path("reason").asText()).isEqualTo("A cough");
    URI location = URI.create(accepted.header("Location"));
    assertThat(staff.get(location).follow("booking").url()).hasToString(booked.header("Location"));
    assertThat(request.send().header("Location")).isEqualTo(location.toString());
    assertThat(RawRequest.to(location).as(clinic.admin()).method("POST").send().status())
        .isEqualTo(404);
  }

  @Test
  void inARushOneWinsAndTheOthersAreAskedForAnotherTime() {
    List<RawAnswer> accepted =
        RawRequest.atOnce(
            Stream.generate(() -> asking(clinic.patient(), "09:00")).limit(6).toList());

    List<RawAnswer> outcomes = accepted.stream().map(this::outcome).toList();

    assertThat(outcomes).filteredOn(answer -> answer.status() == 201).hasSize(1);
    List<RawAnswer> losers =
        outcomes.stream().filter(answer -> answer.code().equals("slot-taken")).toList();
    assertThat(losers).hasSize(5);
    RawAnswer again =
        RawRequest.submitting(
                losers.get(0).document().form(Question.FORM).orElseThrow(),
                Map.of("slot", clinic.at("10:00").toString()))
            .as(staff)
            .send();
    assertThat(again.status()).isEqualTo(201);
    assertThat(again.json().path("reason").asText()).isEqualTo("A cough");
  }

  @Test
  void theOperatorsSwitchQueuesEveryoneAndARepeatStillBooksOnce() {
    FrontdeskClient person = TestAccount.register().client();
    routes.apply(table -> table.put("respondAsync", true));
    Resource start = person.home().follow("start-booking");

    Resource accepted = start.submit(Question.FORM, clinic.answers(doctor, clinic.at("09:00")));
    Resource booking = accepted.converse(PresetDriver.of(Map.of()));
    Resource repeated =
        start
            .submit(Question.FORM, clinic.answers(doctor, clinic.at("09:00")))
            .converse(PresetDriver.of(Map.of()));

    assertThat(List.of(accepted.status(), booking.status(), repeated.status()))
        .containsExactly(202, 201, 200);
    assertThat(repeated.id()).isEqualTo(booking.id());
  }

  @Test
  void anAcceptedRequestOutlivesEveryBookingProcess() throws SQLException {
    RawRequest request = asking(clinic.patient(), "09:00");
    List<ChildProcess> processes =
        Frontdesk.system().replicas(Service.BOOKING).stream().map(Replica::process).toList();
    RawAnswer accepted;
    try (Connection database = Frontdesk.system().database(Service.BOOKING).connect();
        Statement statement = database.createStatement()) {
      database.setAutoCommit(false);
      statement.execute("lock table booking in exclusive mode");
      accepted = request.send();
      assertThat(collect(accepted).status()).isEqualTo(202);
      processes.forEach(ChildProcess::kill);
    } finally {
      Frontdesk.reviveBooking();
    }

    assertThat(outcome(accepted).status()).isEqualTo(201);
  }

  private RawRequest asking(Resource patient, String time) {
    Map<String, String> answers = clinic.answers(patient, doctor, clinic.at(time));
    answers.put("reason", "A cough");
    return RawRequest.submitting(staff.home().follow("start-booking").form(Question.FORM), answers)
        .as(staff)
        .header("Prefer", "wait=5, respond-async");
  }

  private RawAnswer collect(RawAnswer accepted) {
    assertThat(accepted.status()).isEqualTo(202);
    return RawRequest.submitting(accepted.document().form(Question.FORM).orElseThrow(), Map.of())
        .as(staff)
        .send();
  }

  private RawAnswer outcome(RawAnswer accepted) {
    return Stream.iterate(accepted, this::collect)
        .limit(20)
        .filter(answer -> answer.status() != 202)
        .findFirst()
        .orElseThrow();
  }
}
