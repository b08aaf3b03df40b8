package dev.frontdesk.trials.bench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.LoopbackConnection;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;

/** A closed-loop load: each of its threads repeats an operation without a pause. */
record Load(int threads, Callable<Worker> workers) {
  /** One thread's work. It throws if an answer is wrong. */
  @FunctionalInterface
  interface Worker {
    void once() throws Exception;

    default void finish() throws Exception {}
  }

  /** Work over a connection of the thread's own. */
  @FunctionalInterface
  interface Exchange {
    void once(LoopbackConnection connection) throws IOException;
  }

  static Load over(int connections, URI server, Exchange exchange) {
    return new Load(
        connections,
        () ->
            new Worker() {
              private final LoopbackConnection connection = new LoopbackConnection(server);

              @Override
              public void once() throws IOException {
                exchange.once(connection);
              }

              @Override
              public void finish() {
                connection.close();
              }
            });
  }

  LoadFigures run(Duration length) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Worker> ready = new ArrayList<>();
      while (ready.size() < threads) {
        ready.add(workers.call());
      }
      long began = System.nanoTime();
      List<Callable<LongStream>> runs =
          ready.stream()
              .<Callable<LongStream>>map(worker -> () -> repeat(worker, began, length))
              .toList();
      List<Future<LongStream>> ended = pool.invokeAll(runs);
      Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
      LongStream.Builder all = LongStream.builder();
      for (Future<LongStream> times : ended) {
        times.get().forEach(all);
      }
      return LoadFigures.of(all.build().toArray(), elapsed);
    } catch (Exception e) {
      Throwable cause = e instanceof ExecutionException ? requireNonNull(e.getCause()) : e;
      throw new LaunchException(requireNonNullElse(cause.getMessage(), cause.toString()), e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static LongStream repeat(Worker worker, long began, Duration length) throws Exception {
    LongStream.Builder times = LongStream.builder();
    try {
      long now = System.nanoTime();
      do {
        long sent = now;
        worker.once();
        now = System.nanoTime();
        times.add(now - sent);
      } while (now - began < length.toNanos());
    } finally {
      worker.finish();
    }
    return times.build();
  }
}
