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
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Callers who book their {@link Wishes} without end, and one who gets tokens and reads a doctor.
 * Like a cluster's balancer, they use whichever gateways are ready. A booking that got no answer is
 * sent again.
 */
final class BookingTraffic implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final TrialClinics trialClinics;
  private final Pace pace;
  private final Wishes wishes;
  private final String conversation;
  private final List<Replica> gateways;
  private final ScheduledExecutorService threads;
  private final Map<String, String> tokens = new ConcurrentHashMap<>();
  private final AtomicInteger visits = new AtomicInteger();
  private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
  private final Map<Service, AtomicInteger> served = new EnumMap<>(Service.class);
  private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
  private volatile List<Replica> ready;
  private volatile boolean paused;

  /** How many callers book, and how long each rests after a request. */
  record Pace(int bookers, Duration rest) {
    /** Leaves the cores some time for the processes that are starting. */
    static final Pace STEADY = new Pace(4, PAUSE);

    static final Pace FLAT_OUT = new Pace(8, Duration.ofNanos(1));
  }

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

  BookingTraffic(TrialSystem trial, TrialClinics trialClinics, Wishes wishes, Pace pace) {
    this.trialClinics = trialClinics;
    this.pace = pace;
    this.threads = Executors.newScheduledThreadPool(pace.bookers() + 2);
    this.wishes = wishes;
    this.conversation = trialClinics.path("start-booking");
    this.gateways = trial.system().replicas(Service.GATEWAY);
    this.ready = gateways;
    wishes.clinics().forEach(clinic -> tokens.put(clinic.id(), trialClinics.signIn(clinic)));
    Service.MOUNTED.forEach(service -> served.put(service, new AtomicInteger()));
  }

  void start() {
    repeat(
        PAUSE,
        () -> ready = gateways.stream().filter(gateway -> gateway.process().isReady()).toList());
    for (int number = 0; number < pace.bookers(); number++) {
      Map<Replica, LoopbackConnection> wires = new HashMap<>();
      Deque<Wishes.Wish> unanswered = new ArrayDeque<>();
      repeat(
          pace.rest(),
          () -> {
            if (paused) {
              LockSupport.parkNanos(PAUSE.toNanos());
            } else {
              send(Service.BOOKING, wires, connection -> book(connection, unanswered));
            }
          });
    }
    Map<Replica, LoopbackConnection> wires = new HashMap<>();
    Deque<TrialClinic> turns = new ArrayDeque<>(wishes.clinics());
    repeat(
        PAUSE,
        () -> {
          TrialClinic clinic = turns.remove();
          turns.add(clinic);
          send(Service.IDENTITY, wires, connection -> renewToken(connection, clinic));
          send(
              Service.SCHEDULING,
              wires,
              connection ->
                  Optional.of(connection.get(clinic.doctors().get(0).path(), token(clinic)))
                      .filter(answer -> answer.status() != 200));
        });
  }

  /**
   * Gives the audit each booking that was answered with 2xx, as its id, its doctor and its start in
   * epoch seconds. No new booking is sent meanwhile, or the feed would have no end.
   */
  <T> T whilePaused(Function<Set<String>, T> audit) {
    paused = true;
    try {
      return audit.apply(Set.copyOf(acknowledged));
    } finally {
      paused = false;
    }
  }

  /** How many visits have been acknowledged, with all of each series. */
  int visits() {
    return visits.get();
  }

  /** How many requests the service has answered rightly. */
  int served(Service service) {
    return requireNonNull(served.get(service)).get();
  }

  /** Those since the last call. */
  List<Failure> takeFailures() {
    return Stream.generate(failures::poll).takeWhile(Objects::nonNull).toList();
  }

  private Optional<HttpAnswer> book(LoopbackConnection connection, Deque<Wishes.Wish> unanswered)
      throws IOException {
    if (unanswered.isEmpty()) {
      unanswered.add(wishes.next());
    }
    ObjectNode wish = unanswered.element().answers();
    HttpAnswer answer = connection.post(conversation, token(unanswered.element().clinic()), wish);
    if (answer.status() == 200 || answer.status() == 201) {
      boolean isNew =
          acknowledged.add(
              answer.json().path("id").asText()
                  + " "
                  + wish.path("doctor").asText()
                  + " "
                  + OffsetDateTime.parse(wish.path("slot").asText()).toEpochSecond());
      visits.addAndGet(isNew ? wish.path("repeat").asInt(1) : 0);
    } else if (answer.status() != 409) {
      return Optional.of(answer);
    }
    unanswered.remove();
    return Optional.empty();
  }

  private String token(TrialClinic clinic) {
    return requireNonNull(tokens.get(clinic.id()));
  }

  private Optional<HttpAnswer> renewToken(LoopbackConnection connection, TrialClinic clinic)
      throws IOException {
    HttpAnswer answer = trialClinics.grant(connection, clinic);
    if (answer.status() != 200) {
      return Optional.of(answer);
    }
    tokens.put(clinic.id(), TrialClinics.bearer(answer));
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
              wrong -> fail(new Failure(service, wrong.status() == 503, wrong.toString())),
              () -> requireNonNull(served.get(service)).incrementAndGet());
    } catch (IOException | RuntimeException e) {
      fail(new Failure(service, e instanceof IOException, e.toString()));
    }
  }

  private void fail(Failure failure) {
    failures.add(failure);
    LockSupport.parkNanos(PAUSE.minus(pace.rest()).toNanos());
  }

  @SuppressWarnings(
      "FutureReturnValueIgnored") // The tasks catch what they throw, and end with the pool.
  private void repeat(Duration pause, Runnable task) {
    threads.scheduleWithFixedDelay(task, 0, pause.toNanos(), TimeUnit.NANOSECONDS);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
