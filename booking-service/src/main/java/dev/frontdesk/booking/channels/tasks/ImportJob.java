package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.support.spreadsheets.DateOrder;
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
  public enum Kind {
    IMPORT_PATIENTS,
    IMPORT_BOOKINGS
  }
}
