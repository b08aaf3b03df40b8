package dev.frontdesk.booking.channels.imports;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.channels.imports.rows.Importer;
import dev.frontdesk.booking.channels.tasks.ImportFault;
import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.channels.tasks.Survey;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.channels.tasks.TaskQueue;
import dev.frontdesk.booking.records.access.AccessLog;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Sheet;
import dev.frontdesk.booking.support.spreadsheets.UnreadableFileException;
import dev.frontdesk.booking.support.turns.RightOfWay;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.Charset;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Runs queued imports. It keeps a few files open, each from a different clinic, and imports a piece
 * of each in turn. Their total size is limited, which bounds the memory that imports use.
 */
@Singleton
public final class ImportWorker {
  private static final Logger LOG = Logger.getLogger(ImportWorker.class);
  private static final int MOST_FILES = 4;

  /** The largest file, and room beside it for small ones. */
  private static final long MOST_BYTES = Operation.MAX_UPLOAD_BYTES + (4L << 20);

  /** A file counts as at least this much for each row, since a run remembers something of each. */
  private static final int BYTES_PER_ROW = Operation.MAX_UPLOAD_BYTES / FileScan.MAX_ROWS;

  private final TaskQueue queue;
  private final Importers importers;
  private final ScheduleFeed feed;
  private final Clock clock;
  private final QueueMetrics queueMetrics;
  private final AccessLog log;
  private final RightOfWay rightOfWay;
  private volatile boolean stopping;

  ImportWorker(
      TaskQueue queue,
      Importers importers,
      ScheduleFeed feed,
      Clock clock,
      QueueMetrics queueMetrics,
      AccessLog log,
      RightOfWay rightOfWay) {
    this.queue = queue;
    this.importers = importers;
    this.feed = feed;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
    this.log = log;
    this.rightOfWay = rightOfWay;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  public void work() {
    Map<UUID, ImportRun> open = new LinkedHashMap<>();
    Map<UUID, Language> languages = new HashMap<>();
    while (!stopping) {
      long began = System.nanoTime();
      long room = MOST_BYTES - open.values().stream().mapToLong(ImportRun::weight).sum();
      Optional<Task> next =
          open.size() < MOST_FILES
              ? Transactions.call(() -> queue.claim(room, open.keySet()))
              : Optional.empty();
      if (next.isEmpty() && open.isEmpty()) {
        return;
      }
      next.ifPresent(
          task -> {
            languages.put(task.id(), task.language());
            orSetAside(task.id(), task.language(), () -> begin(task))
                .ifPresent(run -> open.put(task.id(), run));
          });
      open.entrySet()
          .removeIf(
              each ->
                  orSetAside(
                          each.getKey(),
                          requireNonNull(languages.get(each.getKey())),
                          () -> Optional.of(each.getValue()).filter(ImportRun::advance))
                      .isEmpty());
      // Imports wait for their own entries, which would otherwise fill the room that all clinics'
      // reads need.
      log.write();
      rightOfWay.giveWay(began);
    }
  }

  /**
   * Runs a step and logs its failure. After a server or database error the task is unchanged, and
   * is retried when its claim expires.
   */
  private Optional<ImportRun> orSetAside(
      UUID task, Language language, Supplier<Optional<ImportRun>> step) {
    try {
      return language.speak(step);
    } catch (RuntimeException e) {
      LOG.errorf(e, "The import %s was interrupted, and will be taken up again", task);
      queueMetrics.setAside("imports");
      return Optional.empty();
    }
  }

  void stop(@Observes ShutdownEvent shutdown) {
    stopping = true;
  }

  /** Reads a claimed task's file once, and fails the task if that shows it to be unreadable. */
  Optional<ImportRun> begin(Task claimed) {
    try {
      return Transactions.call(() -> queue.file(claimed.id()))
          .flatMap(file -> open(claimed.id(), claimed.job(), file));
    } catch (UnreadableFileException e) {
      Transactions.run(
          () ->
              queue
                  .lockRunning(claimed.id())
                  .filter(task -> task.job().equals(claimed.job()))
                  .ifPresent(
                      task -> queue.refuse(task, new ImportFault(e.line(), null, e.detail()))));
      return Optional.empty();
    }
  }

  private Optional<ImportRun> open(UUID id, ImportJob job, byte[] file) {
    Importer importer = importers.of(job.kind());
    Sheet sheet =
        Sheet.open(
            file,
            job.charset() == null ? null : Charset.forName(job.charset()),
            importer.layout(),
            job.columns());
    FileScan scan = new FileScan(sheet, importer, job);
    Survey survey = scan.survey();
    Optional<Integer> done =
        Transactions.call(
            () ->
                queue
                    .lockRunning(id)
                    .filter(task -> task.job().equals(job))
                    .map(task -> queue.begin(task, survey)));
    // These two may refuse the file. They follow the survey, so that a person still sees its
    // columns.
    sheet.requireColumns();
    DateParser dates =
        new DateParser(scan.dateOrder(), clock.instant().atOffset(ZoneOffset.UTC).getYear());
    // The file may name a doctor or visit type that was added a moment ago.
    feed.catchUp();
    long weight = Math.max(file.length, (long) scan.rows() * BYTES_PER_ROW);
    return done.map(
        rows -> new ImportRun(queue, id, job, weight, sheet.rows(), importer, dates, rows));
  }
}
