package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.booking.channels.imports.rows.Flags;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.stream.Stream;

/** Reads a row's status, from a column of words or from columns that say yes or no. */
record StatusReader(StatusWords words) {
  /** A word that is not known means booked, with a warning. */
  BookingStatus read(RowReport report) {
    List<BookingStatus> said =
        Stream.of(
                flags(report, BookingLayout.CANCELLED, BookingStatus.CANCELLED),
                flags(report, BookingLayout.NO_SHOW, BookingStatus.NO_SHOW),
                report
                    .row()
                    .best(BookingLayout.STATUS)
                    .map(word -> meaning(report, BookingLayout.STATUS, word))
                    .stream())
            .flatMap(each -> each)
            .toList();
    if (said.stream().allMatch(BookingStatus::blocksTime)
        && report.row().all(BookingLayout.STATUS).stream()
            .flatMap(cell -> words.meaningOf(cell.text()).stream())
            .anyMatch(status -> !status.blocksTime())) {
      report.warn(BookingLayout.STATUS, Messages.get("booking.import.statuses-disagree"));
    }
    return said.stream()
        .filter(status -> !status.blocksTime())
        .findFirst()
        .or(() -> said.stream().filter(status -> status != BookingStatus.BOOKED).findFirst())
        .orElse(BookingStatus.BOOKED);
  }

  /** What each of the field's columns says. One of them may hold a status in place of yes or no. */
  private Stream<BookingStatus> flags(RowReport report, String field, BookingStatus ifYes) {
    return report.row().all(field).stream()
        .map(Row.Cell::text)
        .map(
            text ->
                Flags.read(text)
                    .map(yes -> yes ? ifYes : BookingStatus.BOOKED)
                    .orElseGet(() -> meaning(report, field, text)));
  }

  private BookingStatus meaning(RowReport report, String field, String word) {
    return words.meaningOf(word).orElseGet(() -> unknown(report, field, word));
  }

  private static BookingStatus unknown(RowReport report, String field, String word) {
    report.warn(field, Messages.get("booking.import.status-unknown", StatusWords.shown(word)));
    return BookingStatus.BOOKED;
  }
}
