package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import java.util.List;

/** The resource types that list an import task's errors. */
public final class TaskErrorApi {
  static final Field<Integer> LINE =
      Field.optional(
          "line",
          Message.of("booking.task-error.field.line"),
          Values.number(1, Integer.MAX_VALUE),
          "The line of the file on which the row begins, counted from 1. Absent if the whole file"
              + " is meant.");
  static final Field<String> COLUMN =
      Field.optional(
          "column",
          Message.of("booking.task-error.field.column"),
          Values.text(100),
          "The column, if the fault is in one.");
  static final Field<String> DETAIL =
      Field.required(
          "detail",
          Message.of("booking.task-error.field.detail"),
          Values.text(1000),
          "What is wrong, and what to do. It never repeats a patient's details.");

  static final Field<Boolean> SKIPPED =
      Field.optional(
          "skipped",
          Message.of("booking.task-error.field.skipped"),
          Values.flag(),
          "Whether the row was left out as it should be, and needs no action.");

  static final ValueType<List<TaskError>> ROWS =
      Values.rows(
          List.of(LINE, COLUMN, DETAIL, SKIPPED),
          error ->
              Json.object()
                  .put(LINE.name(), error.line())
                  .put(COLUMN.name(), error.column())
                  .put(DETAIL.name(), error.detail())
                  .put(SKIPPED.name(), error.skipped()));

  public static final ResourceType<TaskError> ERROR =
      ResourceType.of(
              "task-error", TaskError.class, Paths.TASK_ERROR, "One fault in an imported file.")
          .titled(error -> Messages.get("booking.task-error.title", (error.place() + 1)))
          .field(LINE, TaskError::line)
          .field(COLUMN, TaskError::column)
          .field(DETAIL, TaskError::detail)
          .field(SKIPPED, TaskError::skipped)
          .linkToPlace(Relation.UP, "task", (view, error) -> error.task().id())
          .linkToPlace(
              Relation.COLLECTION.titled(Message.of("booking.task-error.link.all-errors")),
              "task-errors",
              (view, error) -> error.task().id())
          .visibleTo((caller, error) -> caller.worksFor(error.task().clinic().id()));

  public static final CollectionType<Task, TaskError> OF_TASK =
      new CollectionType<>(
          ResourceType.of(
                  "task-errors",
                  Task.class,
                  Paths.TASK_ERRORS,
                  "Every error of a task, in the order of the file.")
              .titled(Message.of("booking.task.title.errors"))
              .query(SKIPPED)
              .linkToPlace(Relation.UP, "task", (view, task) -> task.id())
              .visibleTo((caller, task) -> caller.worksFor(task.clinic().id())),
          ERROR);

  private TaskErrorApi() {}
}
