package dev.frontdesk.booking.channels.tasks;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.support.contract.ImportOptions;
import dev.frontdesk.booking.support.spreadsheets.DateOrder;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.fields.Submission;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a task was asked to do.
 *
 * @param charset the encoding that the upload declared
 * @param preview whether a dry run keeps the file, and samples of it, for a person to decide
 */
@Embeddable
public record ImportJob(
    @Enumerated(EnumType.STRING) Kind kind,
    boolean dryRun,
    @Enumerated(EnumType.STRING) @Nullable DateOrder dateOrder,
    @Nullable String charset,
    boolean preview,
    boolean fillBlanks,
    boolean createPatients,
    @Nullable String chosenColumns,
    @Nullable String chosenStatuses) {
  /** Reads the options of an upload. */
  public static ImportJob of(Kind kind, @Nullable String charset, Submission form) {
    boolean preview = form.get(ImportOptions.PREVIEW);
    return new ImportJob(kind, false, null, charset, preview, false, false, null, null)
        .changedBy(form)
        .asDryRun(preview || form.get(ImportOptions.DRY_RUN));
  }

  /** This job with the options that a form gives. One that the form leaves out stays as it is. */
  public ImportJob changedBy(Submission form) {
    return new ImportJob(
        kind,
        form.get(ImportOptions.DRY_RUN),
        form.find(ImportOptions.DATE_ORDER).orElse(dateOrder),
        charset,
        preview,
        form.has(ImportOptions.FILL_BLANKS) ? form.get(ImportOptions.FILL_BLANKS) : fillBlanks,
        form.has(ImportOptions.CREATE_PATIENTS)
            ? form.get(ImportOptions.CREATE_PATIENTS)
            : createPatients,
        form.find(ImportOptions.COLUMNS).map(ImportJob::stored).orElse(chosenColumns),
        form.find(ImportOptions.STATUSES).map(ImportJob::stored).orElse(chosenStatuses));
  }

  ImportJob asDryRun(boolean dry) {
    return new ImportJob(
        kind,
        dry,
        dateOrder,
        charset,
        preview,
        fillBlanks,
        createPatients,
        chosenColumns,
        chosenStatuses);
  }

  /** The sender's fields by heading. */
  public Map<String, String> columns() {
    return texts(chosenColumns);
  }

  /** The sender's statuses by the file's word. */
  public Map<String, String> statuses() {
    return texts(chosenStatuses);
  }

  private static String stored(Map<String, String> texts) {
    return Json.objectOf(texts).toString();
  }

  private static Map<String, String> texts(@Nullable String stored) {
    Map<String, String> texts = new LinkedHashMap<>();
    Json.stored(requireNonNullElse(stored, "{}"))
        .forEachEntry((name, text) -> texts.put(name, text.asText()));
    return texts;
  }

  /** What the file holds. */
  public enum Kind implements Choice {
    IMPORT_PATIENTS("booking.task.kind.import-patients"),
    IMPORT_BOOKINGS("booking.task.kind.import-bookings");

    private final String promptKey;

    Kind(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }
}
