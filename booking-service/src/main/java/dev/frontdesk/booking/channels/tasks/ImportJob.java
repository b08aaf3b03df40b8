package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.support.spreadsheets.DateOrder;
import dev.frontdesk.hypermedia.fields.Choice;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;

/**
 * What a task was asked to do.
 *
 * @param charset the encoding that the upload declared
 */
@Embeddable
public record ImportJob(
    @Enumerated(EnumType.STRING) Kind kind,
    boolean dryRun,
    @Enumerated(EnumType.STRING) @Nullable DateOrder dateOrder,
    @Nullable String charset) {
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
