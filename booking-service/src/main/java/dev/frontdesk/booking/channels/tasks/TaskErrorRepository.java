package dev.frontdesk.booking.channels.tasks;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** The table {@code task_error}. */
@ApplicationScoped
class TaskErrorRepository implements PanacheRepositoryBase<TaskError, UUID> {

  void deleteOf(Task task) {
    delete("task", task);
  }
}
