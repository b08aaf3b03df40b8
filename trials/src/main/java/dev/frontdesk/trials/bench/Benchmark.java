package dev.frontdesk.trials.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One benchmark run. A load and its baseline alternate for several rounds, so that both are
 * measured under the same conditions.
 */
final class Benchmark {
  private final TrialSystem trial;
  private final BenchPlan plan;
  private final Consumer<String> say;
  private final TrialClinics trialClinics;
  private final MeasuredRequests requests;
  private final URI gateway;
  private final Subject bare;
  private final Report report = new Report();

  /** Something that can be measured for a while. */
  private record Subject(String name, Duration warmUp, Function<Duration, LoadFigures> load) {
    LoadFigures run(Duration length) {
      return load.apply(length);
    }
  }

  Benchmark(TrialSystem trial, BenchPlan plan, Consumer<String> say) {
    this.trial = trial;
    this.plan = plan;
    this.say = say;
    this.trialClinics = new TrialClinics(trial);
    this.requests = new MeasuredRequests(trial, trialClinics, plan);
    this.gateway = trial.system().url();
    this.bare =
        new Subject(
            "bare-transactions",
            plan.round(),
            Baselines.transactions(trial, BenchPlan.CONNECTIONS)::run);
  }

  Report run(Set<Ratio> wanted) {
    say.accept("Loading " + plan.data(1));
    requests.grow(plan.clinics());
    if (wanted.contains(Ratio.LOG)) {
      report.add(Ratio.LOG, costOfTheLog());
    }
    Map<Ratio, List<Subject>> subjects = new LinkedHashMap<>();
    // Growth is last, as it leaves more data than the others are measured with.
    Stream.of(
            Ratio.BOOKINGS,
            Ratio.SLOTS,
            Ratio.GATEWAY,
            Ratio.RUSH,
            Ratio.TOKENS,
            Ratio.DAY,
            Ratio.NEIGHBOUR,
            Ratio.GROWTH)
        .filter(wanted::contains)
        .forEach(ratio -> subjects.put(ratio, subjectsOf(ratio)));
    warmUp(subjects.values().stream().flatMap(List::stream).toList());
    subjects.forEach(
        (ratio, compared) -> {
          say.accept("Measuring " + ratio);
          report.add(
              ratio,
              switch (ratio) {
                case GROWTH -> growth(compared);
                case DAY -> times(ratio, compared);
                case NEIGHBOUR -> besideANeighbour();
                default -> rates(ratio, compared);
              });
        });
    report.deadlocks(trial.number("select sum(deadlocks) from pg_stat_database"));
    for (Service service : Service.values()) {
      report.resident(
          service, residentMebibytes(trial.system().replicas(service).get(0).process().pid()));
    }
    return report;
  }

  /** The load and then its baseline, or for growth all the loads. */
  private List<Subject> subjectsOf(Ratio ratio) {
    return switch (ratio) {
      case BOOKINGS -> List.of(bookings(), bare);
      case SLOTS ->
          List.of(
              new Subject("slots-beside-bookings", plan.warmUp(), this::slotsBesideBookings), bare);
      case GATEWAY -> List.of(slots(), directSlots());
      case RUSH -> {
        RushLoad rush = new RushLoad(trial, trialClinics);
        yield List.of(
            new Subject("rush", plan.warmUp().dividedBy(2), length -> rush.run(gateway, length)),
            bookings());
      }
      case TOKENS ->
          List.of(
              through("tokens", new TokenLoad(trial, trialClinics, requests)::grant),
              new Subject("bare-signatures", plan.round(), Baselines.signatures()::run));
      case DAY -> {
        DayLoad day = new DayLoad(trial, trialClinics);
        yield List.of(
            new Subject("day-page", plan.warmUp(), day::pages),
            new Subject("json-page", plan.warmUp().dividedBy(2), day::json));
      }
      case NEIGHBOUR -> List.of(bookings());
      case LOG -> throw new IllegalArgumentException("Its baseline is another system");
      case GROWTH ->
          List.of(
              bookings(),
              slots(),
              bookingsPage("bookings-page"),
              through("patient-search", requests::searchPatients));
    };
  }

  /**
   * Against a second system that has the same data and writes no access log. It is first, while
   * both are equally warm.
   */
  private double costOfTheLog() {
    return TrialSystem.run(
        settings -> settings.variable("FRONTDESK_BOOKING_ACCESS_LOG_DAYS", "0"),
        say,
        unlogged -> {
          Benchmark twin = new Benchmark(unlogged, plan, say);
          twin.requests.grow(plan.clinics());
          twin.requests.signIn();
          List<Subject> both =
              List.of(bookingsPage("bookings-page"), twin.bookingsPage("bookings-page-no-log"));
          warmUp(both);
          say.accept("Measuring " + Ratio.LOG);
          return rates(Ratio.LOG, both);
        });
  }

  private Subject bookingsPage(String name) {
    return through(name, requests::readBookings);
  }

  /** All before any is measured, since a new kind of request has shared code compiled again. */
  private void warmUp(List<Subject> subjects) {
    say.accept("Warming up");
    Set<String> warm = new HashSet<>();
    for (Subject subject : subjects) {
      if (warm.add(subject.name())) {
        requests.signIn();
        subject.run(subject.warmUp());
      }
    }
  }

  private double rates(Ratio ratio, List<Subject> subjects) {
    List<LoadFigures> both = inTurns(ratio, subjects, "");
    return both.get(0).perSecond() / both.get(1).perSecond();
  }

  private double times(Ratio ratio, List<Subject> subjects) {
    List<LoadFigures> both = inTurns(ratio, subjects, "");
    return both.get(0).p50Millis() / both.get(1).p50Millis();
  }

  /** An import cannot alternate with its absence, so the clinic books alone first. */
  private double besideANeighbour() {
    NeighbourLoad neighbour = new NeighbourLoad(trial, trialClinics, plan.neighbour());
    requests.signIn();
    Load bookings =
        Load.over(BenchPlan.CONNECTIONS, gateway, requests::bookAtOneClinic)
            .paced(BenchPlan.BOOKINGS_BESIDE_NEIGHBOUR);
    bookings.run(plan.round());
    LoadFigures alone = bookings.run(plan.warmUp().dividedBy(2));
    CompletableFuture<Void> busy = CompletableFuture.runAsync(neighbour::run);
    LoadFigures beside = bookings.runWhile(elapsed -> !busy.isDone());
    await(busy);
    report.add(Ratio.NEIGHBOUR, "bookings-beside-import", beside);
    report.add(Ratio.NEIGHBOUR, "bookings-alone", alone);
    return beside.p99Millis() / alone.p99Millis();
  }

  private double growth(List<Subject> subjects) {
    List<LoadFigures> usual = inTurns(Ratio.GROWTH, subjects, "");
    say.accept("Growing to " + plan.data(BenchPlan.GROWTH));
    requests.grow(plan.clinics() * (BenchPlan.GROWTH - 1));
    List<LoadFigures> grown = inTurns(Ratio.GROWTH, subjects, "-grown");
    return IntStream.range(0, subjects.size())
        .mapToDouble(index -> grown.get(index).p50Millis() / usual.get(index).p50Millis())
        .max()
        .orElseThrow();
  }

  /** The first round fills the caches, and does not count. */
  private List<LoadFigures> inTurns(Ratio ratio, List<Subject> subjects, String suffix) {
    requests.signIn();
    subjects.forEach(subject -> subject.run(plan.round()));
    List<List<LoadFigures>> rounds =
        Stream.<List<LoadFigures>>generate(ArrayList::new).limit(subjects.size()).toList();
    for (int round = 0; round < plan.rounds() * subjects.size(); round++) {
      rounds
          .get(round % subjects.size())
          .add(subjects.get(round % subjects.size()).run(plan.round()));
    }
    List<LoadFigures> medians = rounds.stream().map(LoadFigures::median).toList();
    IntStream.range(0, subjects.size())
        .forEach(
            index -> report.add(ratio, subjects.get(index).name() + suffix, medians.get(index)));
    return medians;
  }

  private Subject bookings() {
    return through("bookings", requests::book);
  }

  private Subject slots() {
    return through("slots", connection -> requests.readSlots(connection, ""));
  }

  private Subject directSlots() {
    URI service = trial.system().replicas(Service.BOOKING).get(0).url();
    return new Subject(
        "slots-direct",
        plan.round(),
        Load.over(
                BenchPlan.CONNECTIONS,
                service,
                connection -> requests.readSlots(connection, Service.BOOKING.mount()))
            ::run);
  }

  private Subject through(String name, Load.Exchange exchange) {
    return new Subject(
        name, plan.warmUp(), Load.over(BenchPlan.CONNECTIONS, gateway, exchange)::run);
  }

  private LoadFigures slotsBesideBookings(Duration length) {
    Load paced = Load.over(2, gateway, requests::book).paced(BenchPlan.BOOKINGS_BESIDE_SLOTS);
    CompletableFuture<LoadFigures> bookings =
        CompletableFuture.supplyAsync(() -> paced.run(length));
    LoadFigures slots = slots().run(length);
    await(bookings);
    return slots;
  }

  private static void await(CompletableFuture<?> work) {
    try {
      work.join();
    } catch (CompletionException e) {
      throw new LaunchException(String.valueOf(requireNonNull(e.getCause()).getMessage()), e);
    }
  }

  private static long residentMebibytes(long pid) {
    try {
      Path status = Path.of("/proc", Long.toString(pid), "status");
      String kibibytes =
          Files.exists(status)
              ? Files.readString(status).replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")
              : new String(
                  new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(pid))
                      .start()
                      .getInputStream()
                      .readAllBytes(),
                  UTF_8);
      return Long.parseLong(kibibytes.strip()) / 1024;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
