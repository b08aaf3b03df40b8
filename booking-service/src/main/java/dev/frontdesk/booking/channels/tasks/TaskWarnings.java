package dev.frontdesk.booking.channels.tasks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A task's warnings, which are stored as one JSON text. Rows with the same warning share an entry.
 */
final class TaskWarnings {
  static final int MOST = 100;

  private static final Field<Integer> ROWS =
      Field.optional(
          "rows",
          Message.NONE,
          Values.number(1, Integer.MAX_VALUE),
          "How many rows it concerns, of which line is the first.");

  static final ValueType<List<JsonNode>> TYPE =
      Values.rows(
          List.of(TaskErrorApi.LINE, ROWS, TaskErrorApi.COLUMN, TaskErrorApi.DETAIL), row -> row);

  private TaskWarnings() {}

  static List<JsonNode> read(@Nullable String stored) {
    return Json.stored(requireNonNullElse(stored, "[]")).valueStream().toList();
  }

  static @Nullable String with(@Nullable String stored, List<ImportFault> more) {
    if (more.isEmpty()) {
      return stored;
    }
    Map<ImportFault, ObjectNode> all = new LinkedHashMap<>();
    for (JsonNode entry : read(stored)) {
      all.put(
          new ImportFault(
              null,
              entry.path(TaskErrorApi.COLUMN.name()).textValue(),
              entry.path(TaskErrorApi.DETAIL.name()).asText()),
          (ObjectNode) entry);
    }
    for (ImportFault warning : more) {
      ImportFault kind = new ImportFault(null, warning.column(), warning.detail());
      if (all.containsKey(kind) && warning.line() != null) {
        all.get(kind).put(ROWS.name(), all.get(kind).path(ROWS.name()).asInt() + 1);
      } else if (all.size() < MOST - 1) {
        all.put(kind, entry(warning));
      } else if (all.size() < MOST) {
        ImportFault last = new ImportFault(null, null, Messages.get("booking.task.more-warnings"));
        all.put(last, entry(last));
      }
    }
    return Json.array().addAll(all.values()).toString();
  }

  private static ObjectNode entry(ImportFault warning) {
    return Json.object()
        .put(TaskErrorApi.LINE.name(), warning.line())
        .put(ROWS.name(), warning.line() == null ? null : Integer.valueOf(1))
        .put(TaskErrorApi.COLUMN.name(), warning.column())
        .put(TaskErrorApi.DETAIL.name(), warning.detail());
  }
}
