package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.support.rights.MakerRightRepository;
import dev.frontdesk.booking.support.rights.RightLost;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.http.CurrentCall;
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
  private final MakerRightRepository makers;
  private final CurrentCall call;
  private final IdGenerator ids;
  private final Clock clock;

  TaskQueue(
      Session session,
      MakerRightRepository makers,
      CurrentCall call,
      IdGenerator ids,
      Clock clock) {
    this.makers = makers;
    this.call = call;
    this.session = session;
    this.ids = ids;
    this.clock = clock;
  }

  /** Queues a file that the present request has sent. */
  public Task add(Clinic clinic, ImportJob job, Actor actor, byte[] file) {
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
    makers.recordWork(task.id(), call.caller(), clinic.id());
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
   * Claims a task that nobody works on, of the clinic that was served longest ago. A clinic's tasks
   * run in the order sent, so bookings can follow their patients at once.
   *
   * @param room the size of the largest file that the caller can take
   * @param running the tasks that the caller has already, whose claims may have lapsed
   */
  public Optional<Task> claim(long room, Collection<UUID> running) {
    Optional<Task> next =
        session
            .createNativeQuery(
                """
                select id from task t
                where finished_at is null and (claimed_until is null or claimed_until <= :now)
                  and not exists (select from task earlier
                    where earlier.clinic_id = t.clinic_id and earlier.finished_at is null and earlier.id < t.id)
                  and id <> all (:running) and (select octet_length(content) from task_file where task_id = t.id) <= :room
                order by (select max(finished_at) from task where clinic_id = t.clinic_id) nulls first, id
                limit 1 for no key update skip locked
                """,
                UUID.class)
            .setParameter("running", running.toArray(UUID[]::new))
            .setParameter("room", room)
            .setParameter("now", clock.instant())
            .uniqueResultOptional()
            .map(id -> session.find(Task.class, id));
    if (next.isPresent() && next.get().claim(clock.instant()) > MAX_ATTEMPTS) {
      fail(
          next.get(),
          new ImportFault(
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

  public void fail(Task task, ImportFault cause) {
    session.persist(new TaskError(ids.next(), task, cause));
    end(task, Task.State.FAILED);
  }

  void stopWithItsSender(@Observes RightLost lost) {
    Optional.ofNullable(session.find(Task.class, lost.thing(), LockModeType.PESSIMISTIC_WRITE))
        .filter(task -> task.finishedAt() == null)
        .ifPresent(
            task ->
                fail(
                    task,
                    new ImportFault(
                        null,
                        null,
                        "Whoever sent this file no longer works for the clinic, or its client or"
                            + " key is gone, so the rest of it was not read. Sending the file again"
                            + " is safe.")));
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
    makers.forget(task.id());
    session
        .createNativeMutationQuery("delete from task_file where task_id = :task")
        .setParameter("task", task.id())
        .executeUpdate();
  }
}
