package dev.frontdesk.booking.tasks;

import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.store.Ids;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Keeps tasks and their files in the database. Every method needs a transaction.
 *
 * <p>A claim only spares replicas from doing the same work. What keeps a row from being counted
 * twice is that a piece is written under the task's lock, by a replica that stands where the counts
 * say.
 */
@Singleton
public final class TaskQueue {
  private static final int MAX_WAITING = 50;
  private static final int MAX_ATTEMPTS = 5;

  private final Session session;
  private final Ids ids;
  private final Clock clock;

  TaskQueue(Session session, Ids ids, Clock clock) {
    this.session = session;
    this.ids = ids;
    this.clock = clock;
  }

  public Task add(Clinic clinic, Job job, Actor actor, byte[] file) {
    long waiting =
        session
            .createSelectionQuery(
                "select count(*) from Task where clinic = :clinic and finishedAt is null",
                Long.class)
            .setParameter("clinic", clinic)
            .getSingleResult();
    if (waiting >= MAX_WAITING) {
      throw Problems.NOT_AVAILABLE.because(
          "This clinic has " + MAX_WAITING + " imports waiting. Send the file when one has ended.");
    }
    Task task = new Task(ids.next(), clinic, job, actor, clock.instant());
    session.persist(task);
    session.flush();
    session
        .createNativeMutationQuery(
            "insert into task_file (task_id, content) values (:task, :content)")
        .setParameter("task", task.id())
        .setParameter("content", file)
        .executeUpdate();
    return task;
  }

  /**
   * Claims the oldest task that nobody works on. A clinic's tasks run in the order sent, so
   * bookings can follow their patients at once.
   */
  public Optional<Task> claim() {
    Optional<Task> next =
        session
            .createNativeQuery(
                """
                select id from task t
                where finished_at is null and (claimed_until is null or claimed_until <= :now)
                  and not exists (select from task earlier
                    where earlier.clinic_id = t.clinic_id and earlier.finished_at is null and earlier.id < t.id)
                order by id limit 1 for no key update skip locked
                """,
                UUID.class)
            .setParameter("now", clock.instant())
            .uniqueResultOptional()
            .map(id -> session.find(Task.class, id));
    if (next.isPresent() && next.get().claim(clock.instant()) > MAX_ATTEMPTS) {
      fail(
          next.get(),
          new Fault(
              null,
              null,
              "The server failed "
                  + MAX_ATTEMPTS
                  + " times on this file, and its log has the cause. Sending the file again is"
                  + " safe."));
    }
    return next.filter(Task::isRunning);
  }

  /** The task, locked until the transaction ends, unless it has ended. */
  public Optional<Task> lockRunning(UUID id) {
    return Optional.ofNullable(session.find(Task.class, id, LockModeType.PESSIMISTIC_WRITE))
        .filter(Task::isRunning);
  }

  /** The file of a task that has not ended. */
  public Optional<byte[]> file(UUID task) {
    return session
        .createNativeQuery("select content from task_file where task_id = :task", Object.class)
        .setParameter("task", task)
        .uniqueResultOptional()
        .map(byte[].class::cast);
  }

  public void count(Task task, List<RowOutcome> rows) {
    int added = (int) rows.stream().filter(RowOutcome::added).count();
    int rejected = (int) rows.stream().filter(row -> !row.faults().isEmpty()).count();
    task.count(added, rows.size() - added - rejected, rejected, clock.instant());
    rows.forEach(
        row ->
            row.faults().forEach(fault -> session.persist(new TaskError(ids.next(), task, fault))));
  }

  public void startOver(Task task) {
    session
        .createMutationQuery("delete from TaskError where task = :task")
        .setParameter("task", task)
        .executeUpdate();
    task.startOver();
  }

  public void complete(Task task) {
    end(task, Task.State.COMPLETED);
  }

  public void fail(Task task, Fault cause) {
    session.persist(new TaskError(ids.next(), task, cause));
    end(task, Task.State.FAILED);
  }

  @Scheduled(every = "1h", delayed = "1m")
  public void forgetOldTasks() {
    Transactions.run(
        () ->
            session
                .createNativeMutationQuery("delete from task where finished_at <= :since")
                .setParameter("since", clock.instant().minus(Task.KEPT_FOR))
                .executeUpdate());
  }

  private void end(Task task, Task.State outcome) {
    task.end(outcome, clock.instant());
    session
        .createNativeMutationQuery("delete from task_file where task_id = :task")
        .setParameter("task", task.id())
        .executeUpdate();
  }
}
