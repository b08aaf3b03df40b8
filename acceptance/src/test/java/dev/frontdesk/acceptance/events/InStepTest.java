package dev.frontdesk.acceptance.events;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

/** Two other systems follow one clinic, by feed and by webhook, while a booking process dies. */
class InStepTest {
  private static final int WRITERS = 8;
  private static final int VISITS_EACH = 8;

  private final TestClinic clinic = TestClinic.open();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<String> delivered = ConcurrentHashMap.newKeySet();
  private final List<String> read = new CopyOnWriteArrayList<>();
  private final CountDownLatch halfway = new CountDownLatch(WRITERS * VISITS_EACH / 2);
  private volatile boolean over;

  @Test
  void feedAndWebhookTellOfEveryEventThoughAReplicaIsKilled() throws Exception {
    Replica victim = Frontdesk.system().replicas(Service.BOOKING).get(0);
    List<Resource> doctors =
        Stream.generate(() -> clinic.doctor("08:00", "18:00")).limit(WRITERS).toList();
    HttpServer receiver = receiver();
    Resource webhook =
        clinic
            .admin()
            .home()
            .follow("webhooks")
            .submit(
                "create",
                Map.of("url", "http://127.0.0.1:" + receiver.getAddress().getPort() + "/"));
    try {
      URI feed = clinic.staff().home().follow("events").url();
      Future<?> reader = threads.submit(() -> follow(feed));
      Form booking = clinic.staff().home().follow("start-booking").form(Question.FORM);
      List<Future<?>> writers = new ArrayList<>();
      for (Resource doctor : doctors) {
        Resource patient = clinic.patient();
        writers.add(threads.submit(() -> bookAndCancel(booking, patient, doctor)));
      }
      assertThat(halfway.await(Frontdesk.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
      victim.process().kill();
      for (Future<?> writer : writers) {
        writer.get();
      }
      victim.process().spawn();

      Set<String> stored = storedEvents();
      assertThat(stored).hasSize(WRITERS * (1 + 2 * VISITS_EACH));
      eventually(() -> assertThat(read).containsAll(stored));
      eventually(() -> assertThat(delivered).isEqualTo(stored));
      over = true;
      reader.get();
      assertThat(read).containsExactlyInAnyOrderElementsOf(stored);
    } finally {
      over = true;
      Frontdesk.reviveBooking();
      webhook.submit("remove");
      receiver.stop(0);
      threads.shutdownNow();
    }
  }

  private void bookAndCancel(Form booking, Resource patient, Resource doctor) {
    for (int visit = 0; visit < VISITS_EACH; visit++) {
      Map<String, String> answers =
          clinic.answers(patient, doctor, clinic.at("08:00").plusHours(visit));
      Form cancel =
          untilAnswered(() -> RawRequest.submitting(booking, answers)).form("cancel").orElseThrow();
      untilAnswered(() -> RawRequest.submitting(cancel, Map.of()));
      halfway.countDown();
    }
  }

  private void follow(URI first) {
    AtomicReference<URI> next = new AtomicReference<>(first);
    while (!over) {
      Document page = untilAnswered(() -> RawRequest.to(next.get()).header("Prefer", "wait=1"));
      page.embedded(Document.ITEM).forEach(event -> read.add(event.text("id").orElseThrow()));
      next.set(URI.create(page.link("next").orElseThrow().href()));
    }
  }

  /** Repeats a request that the kill has cut off, as any client would. */
  private Document untilAnswered(Supplier<RawRequest> request) {
    RawAnswer answer =
        Awaitility.await()
            .atMost(Frontdesk.PATIENCE)
            .pollDelay(Duration.ZERO)
            .pollInSameThread()
            .ignoreException(CompletionException.class)
            .until(() -> request.get().as(clinic.staff()).send(), each -> each.status() != 503);
    assertThat(answer.status()).as(answer.body()).isIn(200, 201);
    return answer.document();
  }

  private HttpServer receiver() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          delivered.add(exchange.getRequestHeaders().getFirst("webhook-id"));
          exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    server.start();
    return server;
  }

  private Set<String> storedEvents() throws SQLException {
    try (Connection connection = Frontdesk.system().database(Service.BOOKING).connect();
        PreparedStatement query =
            connection.prepareStatement("select id from event where clinic_id = ?")) {
      query.setObject(1, UUID.fromString(clinic.id()));
      Set<String> ids = new HashSet<>();
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          ids.add(rows.getString(1));
        }
      }
      return ids;
    }
  }
}
