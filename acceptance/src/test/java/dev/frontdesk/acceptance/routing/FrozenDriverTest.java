package dev.frontdesk.acceptance.routing;

import static dev.frontdesk.acceptance.harness.RouteChanges.upstream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The third promise, with every kind of change at once. */
class FrozenDriverTest {
  private static final int BOOKINGS_AFTER_EACH_CHANGE = 3;

  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final TestClinic clinic = TestClinic.open(Map.of("horizonDays", 365), Map.of());
  private final Resource doctor = clinic.doctor("06:00", "22:00");
  private final URI first = Frontdesk.system().replicas(Service.BOOKING).get(0).url();
  private final URI second = Frontdesk.system().replicas(Service.BOOKING).get(1).url();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Loop> loops = new ArrayList<>();
  private volatile boolean stopping;

  private record Loop(List<String> toldOf, Future<?> running) {}

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  @Test
  void driversThatNobodyTouchesBookThroughEveryChange() throws Exception {
    try (NewerBuild newer = new NewerBuild()) {
      ObjectNode[] split = {upstream(second, "stable", 1), upstream(newer.url(), "canary", 1)};
      routes.upstreams(Service.BOOKING, split);
      newer.awaitHeard();
      List<String> tokens = List.of(tokenOn(true), tokenOn(false));
      routes.upstreams(Service.BOOKING, upstream(first, "first", 1));
      tokens.forEach(this::startDriver);
      awaitBookings();

      doctor.reload().submit("update", Map.of("slotMinutes", 20));
      TestClinic.eventually(() -> assertThat(clinic.freeTimes(doctor)).contains("21:20"));
      awaitBookings();

      routes.upstreams(Service.BOOKING, upstream(newer.url(), "newer", 1));
      awaitBookings();
      assertThat(newer.fieldsSentBack).hasPositiveValue();

      routes.moveAllBelow("/" + Frontdesk.unique("moved"));
      awaitBookings();

      routes.upstreams(Service.BOOKING, upstream(second, "second", 1));
      awaitBookingsOn("second");

      routes.upstreams(Service.BOOKING, split);
      awaitBookingsOn("stable", "canary");

      routes.apply(table -> table.put("respondAsync", true));
      awaitBookings();
      stopping = true;
      for (Loop loop : loops) {
        loop.running().get(Frontdesk.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      }
    }

    UUID clinicId = UUID.fromString(clinic.id());
    UUID[] told =
        loops.stream()
            .flatMap(loop -> loop.toldOf().stream())
            .map(UUID::fromString)
            .toArray(UUID[]::new);
    assertThat(count("booking where clinic_id = ?", clinicId)).isEqualTo(told.length);
    assertThat(count("booking where id = any(?)", told)).isEqualTo(told.length);
    assertThat(count("booking_request where status = 'BOOKED' and clinic_id = ?", clinicId))
        .isPositive();
  }

  /** The token of a new OAuth client that the split sends to the one variant or to the other. */
  private String tokenOn(boolean canary) {
    return Stream.generate(this::newClient)
        .limit(64)
        .filter(
            client ->
                canary
                    != RawRequest.to(URI.create(client.home().link("bookings").href()))
                        .as(client)
                        .send()
                        .header(NewerBuild.MARK)
                        .isEmpty())
        .findFirst()
        .flatMap(FrontdeskClient::accessToken)
        .orElseThrow();
  }

  private FrontdeskClient newClient() {
    Resource made =
        Frontdesk.operator()
            .home()
            .follow("clients")
            .submit("create", Map.of("clinic", clinic.id(), "name", Frontdesk.unique("Driver")));
    return Frontdesk.anonymous().signInAsClient(made.text("clientId"), made.text("clientSecret"));
  }

  private void startDriver(String token) {
    FrozenDriver driver =
        new FrozenDriver(
            Frontdesk.url().toString(), token, Map.of("patient", clinic.patient().id()));
    List<String> toldOf = new CopyOnWriteArrayList<>();
    loops.add(
        new Loop(
            toldOf,
            threads.submit(
                () -> {
                  while (!stopping) {
                    toldOf.add(driver.book());
                  }
                  return toldOf;
                })));
  }

  private void awaitBookings() throws Exception {
    for (Loop loop : loops) {
      int enough = loop.toldOf().size() + BOOKINGS_AFTER_EACH_CHANGE;
      await()
          .atMost(Frontdesk.PATIENCE)
          .until(() -> loop.toldOf().size() >= enough || loop.running().isDone());
      if (loop.running().isDone()) {
        loop.running().get();
      }
    }
  }

  private void awaitBookingsOn(String... variants) throws Exception {
    Map<String, Double> before =
        Stream.of(variants)
            .collect(Collectors.toMap(variant -> variant, FrozenDriverTest::answersOf));
    awaitBookings();
    // The gateway avoids a new upstream until it has polled it, which can take longer than the
    // bookings did.
    TestClinic.eventually(
        () ->
            before.forEach(
                (variant, answers) ->
                    assertThat(answersOf(variant)).as(variant).isGreaterThan(answers)));
  }

  private static double answersOf(String variant) {
    return RouteChanges.metric(
        Service.GATEWAY,
        "frontdesk_gateway_requests_seconds_count",
        "variant=\"" + variant + "\"",
        "outcome=\"2xx\"");
  }

  private static long count(String rows, Object parameter) {
    return Frontdesk.count(Service.BOOKING, "select count(*) from " + rows, parameter);
  }
}
