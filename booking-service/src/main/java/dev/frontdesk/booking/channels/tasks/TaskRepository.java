package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.schedule.copy.Clinic;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;

/** The tables {@code task} and {@code task_file}. */
@ApplicationScoped
class TaskRepository implements PanacheRepositoryBase<Task, UUID> {

  long countUnfinished(Clinic clinic) {
    return count("clinic = ?1 and finishedAt is null", clinic);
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
    getSession()
        .createNativeMutationQuery("delete from task_file where task_id = :task")
        .setParameter("task", task.id())
        .executeUpdate();
  }

  void deleteFinishedBy(Instant time) {
    delete("finishedAt <= ?1", time);
  }

  /** From here on, the transaction sends its inserts in batches of this size. */
  void batchInserts(int size) {
    getSession().setJdbcBatchSize(size);
  }
}
