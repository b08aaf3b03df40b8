package dev.frontdesk.booking.channels.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The resource type of an import task. */
public final class TaskApi {
  private static final ValueType<Integer> COUNT = Values.number(0, Integer.MAX_VALUE);

  public static final Relation RELATION =
      new Relation(
          "tasks",
          Message.of("booking.task.link.tasks"),
          "The imports of the caller's clinics, oldest first. Each is kept for "
              + Task.KEPT_FOR.toDays()
              + " days after it ends.");

  public static final ResourceType<Task> TASK =
      ResourceType.of(
              "task",
              Task.class,
              Paths.TASK,
              "An import, which goes on after its request. Fetch it again to see its progress.")
          .titled(
              task ->
                  task.job().dryRun()
                      ? (ofPatients(task)
                          ? Messages.get("booking.task.title.dry-run-patients")
                          : Messages.get("booking.task.title.dry-run-bookings"))
                      : (ofPatients(task)
                          ? Messages.get("booking.task.title.import-patients")
                          : Messages.get("booking.task.title.import-bookings")))
          .field(
              Field.required(
                  "status",
                  Message.of("booking.task.field.status"),
                  Values.choice(Task.State.class),
                  "A completed task may have rejected rows. A failed one has its cause as its last"
                      + " error."),
              Task::status)
          .field(
              Field.required(
                  "progressPercentage",
                  Message.of("booking.task.field.progressPercentage"),
                  Values.number(0, 100),
                  "How much of the file is done."),
              Task::progressPercentage)
          .field(
              Field.required(
                  "kind",
                  Message.of("booking.task.field.kind"),
                  Values.choice(ImportJob.Kind.class),
                  "What the task does."),
              task -> task.job().kind())
          .field(
              Field.required(
                  "dryRun",
                  Message.of("booking.task.field.dryRun"),
                  Values.flag(),
                  "Whether the counts only say what an import would do."),
              task -> task.job().dryRun())
          .field(
              Field.optional(
                  "rows",
                  Message.of("booking.task.field.rows"),
                  COUNT,
                  "How many rows the file has, once it has been read."),
              Task::totalRows)
          .field(
              Field.required(
                  "added",
                  Message.of("booking.task.field.added"),
                  COUNT,
                  "How many rows were new."),
              task -> task.counts().added())
          .field(
              Field.required(
                  "updated",
                  Message.of("booking.task.field.updated"),
                  COUNT,
                  "How many rows filled blanks of a known patient, and added nothing."),
              task -> task.counts().updated())
          .field(
              Field.required(
                  "unchanged",
                  Message.of("booking.task.field.unchanged"),
                  COUNT,
                  "How many rows were here already."),
              task -> task.counts().unchanged())
          .field(
              Field.required(
                  "rejected",
                  Message.of("booking.task.field.rejected"),
                  COUNT,
                  "How many rows were left out. The errors say why."),
              task -> task.counts().rejected())
          .field(
              Field.required(
                  "skipped",
                  Message.of("booking.task.field.skipped"),
                  COUNT,
                  "How many of the rejected rows need no action, such as visits that were called"
                      + " off."),
              task -> task.counts().skipped())
          .field(
              Field.required(
                  "patientsAdded",
                  Message.of("booking.task.field.patientsAdded"),
                  COUNT,
                  "How many patients a booking file has made, with createPatients."),
              task -> task.counts().patientsAdded())
          .field(
              Field.required(
                  "errorCount",
                  Message.of("booking.task.field.errorCount"),
                  COUNT,
                  "How many errors there are. A row can have several."),
              Task::errorCount)
          .field(
              Field.required(
                  "errors",
                  Message.of("booking.task.field.errors"),
                  TaskErrorApi.ROWS,
                  "The first " + Task.ERRORS_SHOWN + " errors. The all-errors link has every one."),
              Task::firstErrors)
          .field(
              Field.required(
                  "warnings",
                  Message.of("booking.task.field.warnings"),
                  TaskWarnings.TYPE,
                  "What a person should check, at most " + TaskWarnings.MOST + "."),
              Task::warnings)
          .field(
              Field.required(
                  "columns",
                  Message.of("booking.task.field.columns"),
                  Values.<JsonNode>written(Json.object().put("type", "object"), columns -> columns),
                  "The field that each heading was read as. It is empty for a column that was"
                      + " ignored."),
              Task::readColumns)
          .field(
              Field.optional(
                  "encoding",
                  Message.of("booking.task.field.encoding"),
                  Values.text(50),
                  "The encoding in which the file was read. A workbook has none."),
              Task::encoding)
          .field(
              Field.required(
                  "ignoredColumns",
                  Message.of("booking.task.field.ignoredColumns"),
                  Values.listOf(Values.text(100)),
                  "The headings of the columns that were not read."),
              Task::ignoredColumns)
          .field(
              Field.required(
                  "actor",
                  Message.of("booking.task.field.actor"),
                  Values.text(200),
                  "The name of the account or client that sent the file."),
              task -> task.actor().name())
          .field(
              Field.required(
                  "createdAt",
                  Message.of("booking.task.field.createdAt"),
                  Times.instant(),
                  "When the file was sent."),
              task -> local(task, task.createdAt()))
          .field(
              Field.optional(
                  "finishedAt",
                  Message.of("booking.task.field.finishedAt"),
                  Times.instant(),
                  "When the task ended. Its file was deleted then, unless a preview keeps it."),
              task -> local(task, task.finishedAt()))
          .fieldFor(PreviewApi.KEPT_UNTIL, (view, task) -> local(task, task.keptUntil(view.now())))
          .fieldFor(PreviewApi.PREVIEW, (view, task) -> task.samples(view.now()))
          .action(PreviewApi.START.quietly())
          .action(PreviewApi.DISCARD.quietly())
          .link(
              new Relation(
                  "result",
                  Message.of("booking.task.link.result"),
                  "The clinic's patients or bookings, once the task has completed."),
              (view, task) ->
                  task.status() == Task.State.COMPLETED
                      ? view.urls()
                          .local(
                              (ofPatients(task) ? Paths.PATIENTS : Paths.BOOKINGS) + "?clinic={id}",
                              task.clinic().id())
                      : null)
          .link(
              new Relation(
                  "all-errors",
                  Message.of("booking.task.link.all-errors"),
                  "Every error of the task, in pages."),
              (view, task) -> view.urls().local(Paths.TASK_ERRORS, task.id()))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, task -> task.clinic().id())
          .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, task) -> task.clinic().id())
          .link(
              Relation.COLLECTION.titled(Message.of("booking.task.link.imports")),
              (view, task) -> view.urls().local(Paths.TASKS))
          .visibleTo((caller, task) -> caller.worksFor(task.clinic().id()));

  public static final CollectionType<Root, Task> ALL =
      new CollectionType<>(
          ResourceType.of("tasks", Root.class, Paths.TASKS, RELATION.meaning())
              .titled(root -> RELATION.title())
              .visibleTo((caller, root) -> caller.worksSomewhere()),
          TASK);

  private TaskApi() {}

  private static boolean ofPatients(Task task) {
    return task.job().kind() == ImportJob.Kind.IMPORT_PATIENTS;
  }

  private static @Nullable ZonedDateTime local(Task task, @Nullable Instant instant) {
    return instant == null ? null : instant.atZone(task.clinic().zone());
  }
}
