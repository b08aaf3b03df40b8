package dev.frontdesk.booking.channels.imports.visits;

import static dev.frontdesk.booking.channels.imports.visits.BookingLayout.DATE;
import static dev.frontdesk.booking.channels.imports.visits.BookingLayout.END;
import static dev.frontdesk.booking.channels.imports.visits.BookingLayout.END_DATE;
import static dev.frontdesk.booking.channels.imports.visits.BookingLayout.MINUTES;
import static dev.frontdesk.booking.channels.imports.visits.BookingLayout.START;
import static dev.frontdesk.booking.channels.imports.visits.BookingLayout.TIME;

import dev.frontdesk.booking.support.spreadsheets.Column;
import dev.frontdesk.booking.support.spreadsheets.Columns;
import dev.frontdesk.booking.support.spreadsheets.Moment;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Settles which columns give a visit's time, where their headings leave that open. */
final class TimeColumns {
  private static final List<String> FIELDS = List.of(START, DATE, TIME, END, END_DATE, MINUTES);

  private TimeColumns() {}

  static Columns settle(Columns recognised) {
    // French Outlook has "Début" and "Fin" twice, for the date and then for the time.
    Columns columns = withRepeatAsTime(withRepeatAsTime(recognised, START), END);
    boolean hasTime = columns.has(TIME);
    boolean hasNoDate = !columns.has(START, DATE);
    boolean startHasDate =
        columns.of(START).stream().anyMatch(column -> column.holdsOnly(Moment::hasDate));
    boolean endHasTime =
        columns.of(END).stream().anyMatch(column -> column.holdsOnly(Moment::isTimeAlone));
    Columns settled =
        columns
            .reading(
                column ->
                    startHasDate
                        && column.isLastResort()
                        && List.of(DATE, TIME).contains(column.field()),
                Column.IGNORED)
            .reading(
                column ->
                    startHasDate
                        && column.field().equals(START)
                        && column.holdsOnly(Moment::isTimeAlone),
                TIME)
            .reading(
                column ->
                    endHasTime
                        && column.field().equals(END)
                        && column.holdsOnly(Moment::isDateAlone),
                END_DATE)
            // "Appointment time" often holds the date too.
            .reading(
                column ->
                    hasNoDate
                        && column.field().equals(TIME)
                        && column.values().anyMatch(Moment::hasDate),
                START)
            // "Appointment" may be a time, or else a number or a title.
            .reading(
                column ->
                    hasTime
                        && column.field().equals(START)
                        && column.holdsOnly(TimeColumns::isNoTime),
                Column.IGNORED);
    // A second "Date" with other values is not the visit's, and must not stand in for an empty one.
    return settled.reading(
        column ->
            FIELDS.contains(column.field()) && differ(column, settled.of(column.field()).get(0)),
        Column.IGNORED);
  }

  /** Whether the field's columns have samples, and all pass the test. */
  static boolean holdOnly(Columns columns, String field, Predicate<String> test) {
    List<String> values = columns.of(field).stream().flatMap(Column::values).toList();
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  private static Columns withRepeatAsTime(Columns columns, String field) {
    if (!holdOnly(columns, field, Moment::isDateAlone)) {
      return columns;
    }
    String repeated = columns.of(field).get(0).heading() + " (2)";
    return columns.reading(
        column -> column.heading().equals(repeated) && column.holdsOnly(Moment::isTimeAlone),
        field);
  }

  private static boolean isNoTime(String value) {
    return !Moment.hasDate(value) && (!Moment.isTimeAlone(value) || value.matches("\\d+"));
  }

  private static boolean differ(Column one, Column other) {
    return IntStream.range(0, one.samples().size())
        .anyMatch(
            row ->
                !one.samples().get(row).isEmpty()
                    && !other.samples().get(row).isEmpty()
                    && !one.samples().get(row).equals(other.samples().get(row)));
  }
}
