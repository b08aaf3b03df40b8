package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.schedule.copy.Clinic;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The tables {@code task}, {@code task_file} and {@code kept_file}. */
@ApplicationScoped
class TaskRepository implements PanacheRepositoryBase<Task, UUID> {

  long countWithFile(Clinic clinic) {
    return count("clinic = ?1 and (finishedAt is null or keptUntil is not null)", clinic);
  }

  void persistWithFile(Task task, byte[] file) {
    persistAndFlush(task);
    getSession()
        .createNativeMutationQuery(
            "insert into task_file (task_id, content) values (:task, :content)")
        .setParameter("task", task.id())
        .setParameter("content", file)
        .executeUpdate();
  }

  /**
   * The task that {@link TaskQueue#claim} describes. One that another replica has locked is
   * skipped.
   */
  Optional<Task> lockNext(long room, Collection<UUID> running, Instant now) {
    return getSession()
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
        .setParameter("now", now)
        .uniqueResultOptional()
        .map(this::findById);
  }

  Optional<byte[]> file(UUID task) {
    return getSession()
        .createNativeQuery("select content from task_file where task_id = :task", Object.class)
        .setParameter("task", task)
        .uniqueResultOptional()
        .map(byte[].class::cast);
  }

  void deleteFile(Task task) {
    change("delete from task_file where task_id = :task", task);
  }

  void keepFile(Task task) {
    change(
        "insert into kept_file select task_id, content from task_file where task_id = :task", task);
  }

  void queueKeptFile(Task task) {
    change(
        "insert into task_file select task_id, content from kept_file where task_id = :task", task);
    deleteKeptFile(task);
  }

  void deleteKeptFile(Task task) {
    change("delete from kept_file where task_id = :task", task);
  }

  /** The tasks whose files have waited long enough, locked. */
  List<Task> keptUntil(Instant time) {
    return find("keptUntil <= ?1 order by id", time)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .list();
  }

  /**
   * Deletes the files and samples of a clinic's previews. One that is still being made ends as a
   * plain dry run.
   */
  void endPreviews(UUID clinic) {
    update(
        "update versioned Task set job.preview = false, samples = null, keptUntil = null where"
            + " clinic.id = ?1 and job.preview and job.dryRun",
        clinic);
    getSession()
        .createNativeMutationQuery(
            "delete from kept_file where task_id in (select id from task where clinic_id = :clinic"
                + " and kept_until is null)")
        .setParameter("clinic", clinic)
        .executeUpdate();
  }

  void deleteFinishedBy(Instant time) {
    delete("finishedAt <= ?1", time);
  }

  /** From here on, the transaction sends its inserts in batches of this size. */
  void batchInserts(int size) {
    getSession().setJdbcBatchSize(size);
  }

  private void change(String statement, Task task) {
    getSession()
        .createNativeMutationQuery(statement)
        .setParameter("task", task.id())
        .executeUpdate();
  }
}
