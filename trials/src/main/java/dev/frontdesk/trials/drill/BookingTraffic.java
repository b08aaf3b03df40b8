package dev.frontdesk.trials.drill;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.trials.trial.HttpAnswer;
import dev.frontdesk.trials.trial.LoopbackConnection;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Callers who book their {@link Wishes} without end, and one who gets tokens and reads a doctor.
 * Like a cluster's balancer, they use whichever gateways are ready. A booking that got no answer is
 * sent again.
 */
final class BookingTraffic implements AutoCloseable {
  private static final int BOOKERS = 4;

  /** Leaves the cores some time for the processes that are starting. */
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final TrialClinics trialClinics;
  private final TrialClinic clinic;
  private final Wishes wishes;
  private final String conversation;
  private final List<Replica> gateways;
  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(BOOKERS + 2);
  private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
  private final Map<Service, AtomicInteger> served = new EnumMap<>(Service.class);
  private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
  private volatile List<Replica> ready;
  private volatile String token;

  /**
   * A request that was not answered as it should be.
   *
   * @param passing whether it is what a client is told to expect of an outage: no answer, or 503
   */
  record Failure(Service service, boolean passing, String what) {}

  @FunctionalInterface
  private interface Request {
    /** Returns the answer if it is wrong, and nothing if it is right. */
    Optional<HttpAnswer> send(LoopbackConnection connection) throws IOException;
  }

  BookingTraffic(TrialSystem trial, TrialClinics trialClinics, TrialClinic clinic, Wishes wishes) {
    this.trialClinics = trialClinics;
    this.clinic = clinic;
    this.wishes = wishes;
    this.conversation = trialClinics.path("start-booking");
    this.gateways = trial.system().replicas(Service.GATEWAY);
    this.ready = gateways;
    this.token = trialClinics.signIn(clinic);
    Service.MOUNTED.forEach(service -> served.put(service, new AtomicInteger()));
  }

  void start() {
    repeat(() -> ready = gateways.stream().filter(gateway -> gateway.process().isReady()).toList());
    for (int number = 0; number < BOOKERS; number++) {
      Map<Replica, LoopbackConnection> wires = new HashMap<>();
      Deque<ObjectNode> unanswered = new ArrayDeque<>();
      repeat(() -> send(Service.BOOKING, wires, connection -> book(connection, unanswered)));
    }
    Map<Replica, LoopbackConnection> wires = new HashMap<>();
    repeat(
        () -> {
          send(Service.IDENTITY, wires, this::renewToken);
          send(
              Service.SCHEDULING,
              wires,
              connection ->
                  Optional.of(connection.get(clinic.doctors().get(0).path(), token))
                      .filter(answer -> answer.status() != 200));
        });
  }

  /**
   * Each booking that was answered with 2xx, as its id, its doctor and its start in epoch seconds.
   */
  Set<String> acknowledged() {
    return Set.copyOf(acknowledged);
  }

  /** How many requests the service has answered rightly. */
  int served(Service service) {
    return requireNonNull(served.get(service)).get();
  }

  /** Those since the last call. */
  List<Failure> takeFailures() {
    return Stream.generate(failures::poll).takeWhile(Objects::nonNull).toList();
  }

  private Optional<HttpAnswer> book(LoopbackConnection connection, Deque<ObjectNode> unanswered)
      throws IOException {
    if (unanswered.isEmpty()) {
      unanswered.add(wishes.next());
    }
    ObjectNode wish = unanswered.element();
    HttpAnswer answer = connection.post(conversation, token, wish);
    if (answer.status() == 200 || answer.status() == 201) {
      acknowledged.add(
          answer.json().path("id").asText()
              + " "
              + wish.path("doctor").asText()
              + " "
              + OffsetDateTime.parse(wish.path("slot").asText()).toEpochSecond());
    } else if (answer.status() != 409) {
      return Optional.of(answer);
    }
    unanswered.remove();
    return Optional.empty();
  }

  private Optional<HttpAnswer> renewToken(LoopbackConnection connection) throws IOException {
    HttpAnswer answer = trialClinics.grant(connection, clinic);
    if (answer.status() != 200) {
      return Optional.of(answer);
    }
    token = TrialClinics.bearer(answer);
    return Optional.empty();
  }

  private void send(Service service, Map<Replica, LoopbackConnection> wires, Request request) {
    List<Replica> inUse = ready.isEmpty() ? gateways : ready;
    wires.forEach(
        (gateway, connection) -> {
          if (!inUse.contains(gateway)) {
            connection.close();
          }
        });
    Replica gateway = inUse.get(ThreadLocalRandom.current().nextInt(inUse.size()));
    try {
      request
          .send(wires.computeIfAbsent(gateway, one -> new LoopbackConnection(one.url())))
          .ifPresentOrElse(
              wrong -> failures.add(new Failure(service, wrong.status() == 503, wrong.toString())),
              () -> requireNonNull(served.get(service)).incrementAndGet());
    } catch (IOException | RuntimeException e) {
      failures.add(new Failure(service, e instanceof IOException, e.toString()));
    }
  }

  @SuppressWarnings(
      "FutureReturnValueIgnored") // The tasks catch what they throw, and end with the pool.
  private void repeat(Runnable task) {
    threads.scheduleWithFixedDelay(task, 0, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
