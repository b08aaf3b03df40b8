package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored {@link ImportFault}. */
@Entity
public class TaskError extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Task task;

  /** Counts a task's errors from zero, so that the first few can be read with the task. */
  @Column(nullable = false)
  private int place;

  private @Nullable Integer line;
  private @Nullable String columnName;
  private String detail;
  private boolean skipped;

  protected TaskError() {}

  TaskError(UUID id, Task task, ImportFault fault, boolean skipped) {
    super(id);
    this.task = task;
    place = task.nextErrorPlace();
    line = fault.line();
    columnName = fault.column();
    detail = fault.detail();
    this.skipped = skipped;
  }

  Task task() {
    return task;
  }

  int place() {
    return place;
  }

  @Nullable Integer line() {
    return line;
  }

  @Nullable String column() {
    return columnName;
  }

  String detail() {
    return detail;
  }

  boolean skipped() {
    return skipped;
  }
}
