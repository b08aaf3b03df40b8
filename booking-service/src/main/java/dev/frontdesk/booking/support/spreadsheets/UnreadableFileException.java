package dev.frontdesk.booking.support.spreadsheets;

import org.jspecify.annotations.Nullable;

/** A fault that keeps every row of a file out. */
public final class UnreadableFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final @Nullable Integer line;
  private final String detail;

  public UnreadableFileException(@Nullable Integer line, String detail) {
    super(detail, null, false, false);
    this.line = line;
    this.detail = detail;
  }

  public @Nullable Integer line() {
    return line;
  }

  public String detail() {
    return detail;
  }
}
