package dev.frontdesk.booking.notifications.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestClock;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.notifications.feed.EventPublisher;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WebhookTest {
  @Inject World world;
  @Inject TestClock clock;
  @Inject EventPublisher publisher;
  @Inject WebhookDispatcher dispatcher;
  @Inject DeliveryBatches batches;
  @Inject DeliveryAttempts attempts;
  @Inject Session session;

  TestClinic clinic;
  TestDoctor doctor;
  Receiver receiver;
  Reply webhook;

  @BeforeEach
  void listenForBookings() throws IOException {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "13:00");
    receiver = new Receiver();
    webhook = add(clinic.admin, receiver);
  }

  @AfterEach
  void stopListening() {
    Transactions.run(() -> session.createMutationQuery("delete from Webhook").executeUpdate());
    receiver.close();
  }

  @Test
  void aFailedDeliveryIsRepeatedWithTheSameId() {
    receiver.answer(500);
    Reply booking = doctor.booked("09:00");
    deliver();
    receiver.answer(200);
    deliverAfter(Duration.ofSeconds(3));
    assertThat(receiver.received).hasSize(1);
    deliverAfter(Duration.ofSeconds(3));
    deliverAfter(Duration.ofHours(1));

    String event = booking.follow("history").each("id").get(0);
    assertThat(receiver.received)
        .extracting(each -> each.header("webhook-id"))
        .containsExactly(event, event);
    assertThat(webhook.follow("deliveries").each("status")).containsExactly("failed", "succeeded");
    assertThat(webhook.follow("deliveries").each("responseStatus")).containsExactly("500", "200");
  }

  @Test
  void aPayloadHasIdsTimesAndLinksButNoNameOrReason() throws Exception {
    Reply booking =
        doctor.book(world.account("Mary Doe"), "09:00", Map.of("reason", "A rash")).expect(201);
    deliver();

    JsonNode payload = receiver.received.get(0).json();
    assertThat(payload.path("type").asText()).isEqualTo("booking.booked");
    assertThat(payload.at("/data/bookingId").asText()).isEqualTo(booking.text("id"));
    assertThat(payload.at("/data/start").asText()).isEqualTo("2027-01-11T09:00:00+01:00");
    assertThat(payload.at("/data/_links/booking/href").asText()).isEqualTo(booking.url());
    assertThat(payload.toString()).doesNotContain("Mary", "Dana", "rash");
  }

  @Test
  void onePatientsEventsArriveInOrder() {
    Reply booking = doctor.booked("09:00");
    booking.submit("cancel");
    deliver();

    assertThat(receiver.received)
        .extracting(each -> each.json().path("type").asText())
        .containsExactly("booking.booked", "booking.cancelled");
  }

  @Test
  void afterThreeDaysOnlyARetrySendsItAgain() {
    receiver.answer(503);
    doctor.booked("09:00");
    deliver();
    deliverAfter(Duration.ofDays(3).minusSeconds(1));
    deliverAfter(Duration.ofSeconds(1));
    deliverAfter(Duration.ofDays(1));
    assertThat(webhook.follow("deliveries").each("status"))
        .containsExactly("failed", "failed", "failed");

    receiver.answer(204);
    Reply first = webhook.follow("deliveries").follow("item");
    assertThat(first.submit("retry").expect(201).url()).isEqualTo(first.submit("retry").url());
    deliver();
    assertThat(webhook.follow("deliveries").each("status"))
        .containsExactly("failed", "failed", "failed", "succeeded");

    clock.set(clock.instant().plus(Duration.ofDays(29)).plusSeconds(1));
    attempts.dropOld();
    assertThat(webhook.follow("deliveries").each("attempt")).containsExactly("4");
  }

  @Test
  void aRoundWhoseReplicaDiedIsTakenOverWhenItsLeaseEnds() {
    doctor.booked("09:00");
    publisher.publish();
    assertThat(Transactions.call(() -> batches.begin(UUID.fromString(webhook.text("id")))))
        .isPresent();

    deliverAfter(Duration.ofSeconds(14));
    assertThat(receiver.received).isEmpty();
    deliverAfter(Duration.ofSeconds(1));
    assertThat(receiver.received).hasSize(1);
  }

  @Test
  void slowReceiversDelayNoOther() throws IOException {
    CompletableFuture<?> underWay;
    try (Receiver slow = new Receiver()) {
      slow.neverAnswer();
      List<Reply> stuck = Stream.generate(() -> add(clinic.admin, slow)).limit(8).toList();
      doctor.booked("09:00");
      publisher.publish();
      underWay = dispatcher.sendDue();
      await()
          .atMost(Duration.ofMinutes(1))
          .until(
              () ->
                  slow.received.size() == 8
                      && webhook.follow("deliveries").each("status").equals(List.of("succeeded")));

      doctor.booked("10:00");
      deliver();

      assertThat(receiver.received).hasSize(2);
      assertThat(slow.received).hasSize(8);
      stuck.forEach(each -> each.submit("remove").expect(200));
    }
    underWay.join();
  }

  @Test
  void anAnswerOf410TurnsItOffUntilItIsTurnedOn() {
    receiver.answer(410);
    doctor.booked("09:00");
    deliver();
    receiver.answer(200);
    deliverAfter(Duration.ofMinutes(10));
    assertThat(webhook.again().text("active")).isEqualTo("false");
    assertThat(receiver.received).hasSize(1);

    clinic.admin.send("PUT", webhook.url(), Map.of("active", true), Map.of()).expect(200);
    deliver();
    assertThat(receiver.received).hasSize(2);
  }

  @Test
  void theSecretIsShownOnceAndRestsEncrypted() {
    String stored =
        Transactions.call(
            () ->
                session
                    .createNativeQuery("select cast(w as text) from webhook w", String.class)
                    .getSingleResult());

    assertThat(webhook.text("secret")).startsWith("whsec_");
    assertThat(webhook.again().text("secret")).isNull();
    assertThat(stored).doesNotContain(webhook.text("secret").substring("whsec_".length()));
  }

  @Test
  void anOldSecretSignsTooForADay() {
    assertThat(webhook.submit("rotate-secret").expect(200).text("secret"))
        .startsWith("whsec_")
        .isNotEqualTo(webhook.text("secret"));
    receiver.answer(500);
    doctor.booked("09:00");
    deliver();
    deliverAfter(Duration.ofDays(1));

    assertThat(receiver.received)
        .extracting(each -> each.header("webhook-signature").split(" ", -1).length)
        .containsExactly(2, 1);
  }

  @Test
  void aClientSeesItsOwnAndAnAdminAllOfTheClinics() {
    User client =
        world.user(
            new Caller(
                Caller.Kind.CLIENT,
                UUID.randomUUID().toString(),
                Scope.FULL,
                false,
                Map.of(clinic.id, Role.STAFF),
                null,
                new Caller.Profile("Billing", "", false)));
    Reply own = add(client, receiver);

    assertThat(client.get(Paths.WEBHOOKS).each("id")).containsExactly(own.text("id"));
    assertThat(clinic.admin.get(Paths.WEBHOOKS).each("id"))
        .containsExactly(webhook.text("id"), own.text("id"));
    client.get(webhook.url()).expect(404);
    clinic.staff.get(Paths.WEBHOOKS).expect(403);
    world.clinic().admin.get(webhook.url()).expect(404);
  }

  @Test
  void anotherClinicsEventsAreNotSent() {
    world.clinic().doctor("09:00", "10:00").booked("09:00");
    deliver();

    assertThat(receiver.received).isEmpty();
  }

  @Test
  void aBadUrlOrEventTypeIsNamed() {
    assertThat(
            clinic
                .admin
                .post(Paths.WEBHOOKS, Map.of("url", "not a url"))
                .expect(422)
                .text("detail"))
        .startsWith("url:");
    assertThat(
            webhook
                .submit("update", Map.of("eventTypes", "booking.made"))
                .expect(422)
                .text("detail"))
        .contains("booking.booked");
  }

  private static Reply add(User owner, Receiver target) {
    return owner
        .get(Paths.WEBHOOKS)
        .submit(
            "create",
            Map.of(
                "url", target.url(), "eventTypes", List.of("booking.booked", "booking.cancelled")))
        .expect(201);
  }

  private void deliverAfter(Duration pause) {
    clock.set(clock.instant().plus(pause));
    deliver();
  }

  private void deliver() {
    publisher.publish();
    dispatcher.sendDue().join();
  }
}
