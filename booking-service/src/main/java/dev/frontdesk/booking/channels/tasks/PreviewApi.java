package dev.frontdesk.booking.channels.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.support.contract.ImportOptions;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a task shows and offers while its file waits for a person. */
public final class PreviewApi {
  static final int ROWS_SHOWN = 10;
  private static final String MATCHED = "patientId";

  static final Field<JsonNode> PREVIEW =
      Field.optional(
          "preview",
          Message.of("booking.task.field.preview"),
          Values.written(Json.object().put("type", "object"), samples -> samples),
          "While the file is kept: its columns (heading, field, known, samples), the fields to"
              + " choose from, its statuses (word, status, known, rows), and the first "
              + ROWS_SHOWN
              + " rows that could be read (line, result, patientId if it names a stored patient,"
              + " values).");

  static final Field<ZonedDateTime> KEPT_UNTIL =
      Field.optional(
          "keptUntil",
          Message.of("booking.task.field.keptUntil"),
          Times.instant(),
          "Until when the file of a preview waits for start-import.");

  private static final Rule<Task> STAFF = Rule.staffOf(task -> task.clinic().id());

  public static final Action<Task> START =
      Action.change(
              "start-import",
              Message.of("booking.task.form.start-import"),
              "Runs the task again on the file that its preview has kept. With dryRun it makes"
                  + " another preview. An option that is left out stays as it was.",
              STAFF
                  .and(
                      (view, task) ->
                          Verdict.unlessDone(
                              !task.job().dryRun(), Messages.get("booking.task.started-already")))
                  .and(
                      (view, task) ->
                          Verdict.state(
                              task.finishedAt() != null,
                              Messages.get("booking.task.still-checking")))
                  .and(
                      (view, task) ->
                          Verdict.state(
                              task.keepsFile(view.now()),
                              Messages.get("booking.task.file-is-gone"))))
          .withFields(
              ImportOptions.COLUMNS,
              ImportOptions.STATUSES,
              ImportOptions.DATE_ORDER,
              ImportOptions.FILL_BLANKS,
              ImportOptions.CREATE_PATIENTS,
              ImportOptions.DRY_RUN)
          .fittedBy(
              (view, task, draft) -> {
                ImportJob job = task.job();
                hold(draft, ImportOptions.DATE_ORDER, job.dateOrder());
                hold(draft, ImportOptions.FILL_BLANKS, job.fillBlanks());
                hold(draft, ImportOptions.CREATE_PATIENTS, job.createPatients());
                if (job.kind() == ImportJob.Kind.IMPORT_PATIENTS) {
                  draft.omit(ImportOptions.STATUSES).omit(ImportOptions.CREATE_PATIENTS);
                }
              });

  static final Action<Task> DISCARD =
      Action.change(
          "discard-file",
          Message.of("booking.task.form.discard-file"),
          "Deletes the file that a preview has kept, and its samples.",
          STAFF
              .and(
                  (view, task) ->
                      Verdict.state(
                          task.finishedAt() != null, Messages.get("booking.task.still-checking")))
              .and(
                  (view, task) ->
                      Verdict.unlessDone(
                          !task.keepsFile(view.now()), Messages.get("booking.task.file-is-gone"))));

  private PreviewApi() {}

  /** The samples, with more rows if they have room for them. */
  static String withRows(String samples, List<RowOutcome> rows) {
    JsonNode all = Json.stored(samples);
    ArrayNode shown = all.withArrayProperty("rows");
    for (RowOutcome row : rows) {
      Supplier<ObjectNode> values = row.values();
      if (values != null && shown.size() < ROWS_SHOWN) {
        shown
            .addObject()
            .put("line", row.line())
            .put("result", Values.word(row.result()))
            .put(MATCHED, Objects.toString(row.matched(), null))
            .set("values", values.get());
      }
    }
    return all.toString();
  }

  /** The stored patients whom the samples show. */
  static Stream<UUID> patientsIn(String samples) {
    return Json.stored(samples)
        .path("rows")
        .valueStream()
        .flatMap(row -> Values.asId(row.path(MATCHED).asText()).stream());
  }

  private static <T> void hold(FormDraft draft, Field<T> field, @Nullable T value) {
    draft.change(field, property -> field.property(field.write(value)));
  }
}
