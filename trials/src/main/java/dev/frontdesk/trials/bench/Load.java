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
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * Threads that each repeat an operation.
 *
 * @param spacing the time from one start to the next, over all threads; zero for no pause
 */
record Load(int threads, Callable<Worker> workers, Duration spacing) {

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

  Load(int threads, Callable<Worker> workers) {
    this(threads, workers, Duration.ZERO);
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

  /** At a fixed rate. After a late operation, the next ones catch up. */
  Load paced(int perSecond) {
    return new Load(threads, workers, Duration.ofNanos(TimeUnit.SECONDS.toNanos(1) / perSecond));
  }

  LoadFigures run(Duration length) {
    return runWhile(elapsed -> elapsed.compareTo(length) < 0);
  }

  LoadFigures runWhile(Predicate<Duration> goOn) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Worker> ready = new ArrayList<>();
      while (ready.size() < threads) {
        ready.add(workers.call());
      }
      long began = System.nanoTime();
      AtomicLong due = new AtomicLong(began);
      List<Callable<LongStream>> runs =
          ready.stream()
              .<Callable<LongStream>>map(worker -> () -> repeat(worker, began, due, goOn))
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

  private LongStream repeat(Worker worker, long began, AtomicLong due, Predicate<Duration> goOn)
      throws Exception {
    LongStream.Builder times = LongStream.builder();
    try {
      long now;
      do {
        if (!spacing.isZero()) {
          LockSupport.parkNanos(due.getAndAdd(spacing.toNanos()) - System.nanoTime());
        }
        long sent = System.nanoTime();
        worker.once();
        now = System.nanoTime();
        times.add(now - sent);
      } while (goOn.test(Duration.ofNanos(now - began)));
    } finally {
      worker.finish();
    }
    return times.build();
  }
}
