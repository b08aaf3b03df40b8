package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.booking.channels.imports.rows.Flags;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.messages.Messages;

/** Reads a row's status, from a column of words or from columns that say yes or no. */
record StatusReader(StatusWords words) {
  /** A word that is not known means booked, with a warning. */
  BookingStatus read(RowReport report) {
    if (says(report, BookingLayout.CANCELLED, BookingStatus.CANCELLED)) {
      return BookingStatus.CANCELLED;
    }
    BookingStatus status =
        report
            .row()
            .best(BookingLayout.STATUS)
            .map(
                word ->
                    words
                        .meaningOf(word)
                        .orElseGet(() -> unknown(report, BookingLayout.STATUS, word)))
            .orElse(BookingStatus.BOOKED);
    return status.blocksTime() && says(report, BookingLayout.NO_SHOW, BookingStatus.NO_SHOW)
        ? BookingStatus.NO_SHOW
        : status;
  }

  /** Whether any of the field's columns says so. */
  private boolean says(RowReport report, String field, BookingStatus meant) {
    return report.row().all(field).stream()
        .map(Row.Cell::text)
        .anyMatch(
            text ->
                Flags.read(text)
                    .orElseGet(
                        () ->
                            words.meaningOf(text).orElseGet(() -> unknown(report, field, text))
                                == meant));
  }

  private static BookingStatus unknown(RowReport report, String field, String word) {
    report.warn(field, Messages.get("booking.import.status-unknown", StatusWords.shown(word)));
    return BookingStatus.BOOKED;
  }
}
