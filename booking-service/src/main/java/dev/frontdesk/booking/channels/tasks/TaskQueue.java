package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.records.access.Access;
import dev.frontdesk.booking.records.access.AccessLog;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.support.rights.MakerRightRepository;
import dev.frontdesk.booking.support.rights.RightLost;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Stores import tasks and their files in the database. Every method needs a transaction.
 *
 * <p>A claim only saves replicas from duplicate work. No row is counted twice, because a piece is
 * written under the task's lock, and only by a replica whose position in the file matches the
 * task's counts.
 */
@Singleton
public final class TaskQueue {
  private static final int MAX_WAITING = 50;
  private static final int MAX_ATTEMPTS = 5;

  private final MakerRightRepository makers;
  private final CurrentCall call;
  private final IdGenerator ids;
  private final Clock clock;
  private final TaskRepository tasks;
  private final TaskErrorRepository errors;
  private final AdvisoryLocks locks;
  private final AccessLog log;

  TaskQueue(
      MakerRightRepository makers,
      CurrentCall call,
      IdGenerator ids,
      Clock clock,
      TaskRepository tasks,
      TaskErrorRepository errors,
      AdvisoryLocks locks,
      AccessLog log) {
    this.makers = makers;
    this.call = call;
    this.ids = ids;
    this.clock = clock;
    this.tasks = tasks;
    this.errors = errors;
    this.locks = locks;
    this.log = log;
  }

  /** Queues a file that the present request has sent. */
  public Task add(Clinic clinic, ImportJob job, Actor actor, byte[] file) {
    if (tasks.countWithFile(clinic) >= MAX_WAITING) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get("booking.task.too-many-waiting", MAX_WAITING));
    }
    Task task = new Task(ids.next(), clinic, job, actor, clock.instant());
    tasks.persistWithFile(task, file);
    makers.recordWork(task.id(), call.caller(), clinic.id());

    return task;
  }

  /** Queues a locked preview's file again, for the sender of the present request. */
  public void addAgain(Task task, ImportJob job, Actor actor) {
    errors.deleteOf(task);
    task.queue(job, actor);
    tasks.queueKeptFile(task);
    makers.recordWork(task.id(), call.caller(), task.clinic().id());
  }

  void discardFile(Task task) {
    task.forgetFile();
    tasks.deleteKeptFile(task);
  }

  /**
   * Claims a task that nobody works on, of the clinic that was served longest ago. A clinic's tasks
   * run in the order sent, so bookings can follow their patients at once.
   *
   * @param room the size of the largest file that the caller can take
   * @param running the tasks that the caller has already, whose claims may have lapsed
   */
  public Optional<Task> claim(long room, Collection<UUID> running) {
    Optional<Task> next = tasks.lockNext(room, running, clock.instant());
    if (next.isPresent() && next.get().claim(clock.instant()) > MAX_ATTEMPTS) {
      fail(
          next.get(),
          new ImportFault(
              null, null, Messages.get("booking.task.server-kept-failing", MAX_ATTEMPTS)));
    }
    return next.filter(Task::isRunning);
  }

  /** The task, locked until the transaction ends, unless it has ended. */
  public Optional<Task> lockRunning(UUID id) {
    return Optional.ofNullable(tasks.findById(id, LockModeType.PESSIMISTIC_WRITE))
        .filter(Task::isRunning);
  }

  /** The file of a task that has not ended. */
  public Optional<byte[]> file(UUID task) {
    return tasks.file(task);
  }

  /** Prepares the transaction for a piece of so many rows. */
  public void beginPiece(Task task, int rows) {
    // Two files that arrive together can both be claimed. No constraint stops both from adding a
    // patient of the same name, so a clinic's imports take this lock.
    locks.take("import " + task.clinic().id());
    tasks.batchInserts(rows);
  }

  /**
   * Notes what the file holds, and gives the number of rows that an earlier run has done. A dry run
   * keeps its would-be rows only in one replica's memory, so it starts over.
   */
  public int begin(Task task, Survey survey) {
    if (task.job().dryRun() || task.rowsDone() == 0) {
      errors.deleteOf(task);
      task.startOver();
      task.surveyed(survey);
    }
    extendClaim(task);
    return task.rowsDone();
  }

  public void extendClaim(Task task) {
    task.extendClaim(clock.instant());
  }

  public void count(Task task, List<RowOutcome> rows) {
    task.count(rows, clock.instant());
    // A row that changes something is logged by its event.
    log.read(
        task.actor(),
        Access.IMPORT_MATCH,
        rows.stream()
            .filter(
                row ->
                    task.job().dryRun()
                        || !Set.of(RowOutcome.Result.ADDED, RowOutcome.Result.UPDATED)
                            .contains(row.result()))
            .flatMap(row -> Stream.ofNullable(row.matched()))
            .map(patient -> new PatientData.Concern(task.clinic().id(), patient))
            .toList());
    for (RowOutcome row : rows) {
      row.faults()
          .forEach(
              fault ->
                  errors.persist(
                      new TaskError(
                          ids.next(), task, fault, row.result() == RowOutcome.Result.SKIPPED)));
    }
  }

  public void complete(Task task) {
    end(task, Task.State.COMPLETED, task.hasSamples());
  }

  /**
   * Fails a task for a fault of its file. A preview keeps the file, since other options may mend
   * that.
   */
  public void refuse(Task task, ImportFault cause) {
    errors.persist(new TaskError(ids.next(), task, cause, false));
    end(task, Task.State.FAILED, task.hasSamples());
  }

  private void fail(Task task, ImportFault cause) {
    task.forgetFile();
    refuse(task, cause);
  }

  /** Nobody knows which of the waiting files name the patient. */
  void endPreviews(@Observes PatientErased erasure) {
    tasks.endPreviews(erasure.patient().clinicId());
  }

  void stopWithItsSender(@Observes RightLost lost) {
    Optional.ofNullable(tasks.findById(lost.thing(), LockModeType.PESSIMISTIC_WRITE))
        .filter(task -> task.finishedAt() == null)
        .ifPresent(
            task ->
                fail(
                    task,
                    new ImportFault(null, null, Messages.get("booking.task.sender-lost-right"))));
  }

  @Scheduled(every = "1h", delayed = "1m")
  public void forgetOldTasks() {
    Transactions.run(() -> tasks.deleteFinishedBy(clock.instant().minus(Task.KEPT_FOR)));
  }

  @Scheduled(every = "1m", delayed = "10s")
  public void deleteFilesThatHaveWaited() {
    Transactions.run(() -> tasks.keptUntil(clock.instant()).forEach(this::discardFile));
  }

  private void end(Task task, Task.State outcome, boolean keepsFile) {
    task.end(outcome, clock.instant());
    makers.forget(task.id());
    if (keepsFile) {
      task.keepFile(clock.instant());
      tasks.keepFile(task);
    } else {
      task.forgetFile();
    }
    tasks.deleteFile(task);
  }
}
