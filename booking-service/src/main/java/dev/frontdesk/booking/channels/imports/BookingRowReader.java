package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the rows of one piece of a booking file, in that piece's transaction. */
final class BookingRowReader {
  static final String START = "start";
  static final ColumnLayout LAYOUT =
      new ColumnLayout(
          Stream.concat(
                  Stream.of("patient", "doctor", START, "visitType", "minutes", "status"),
                  BookingDetails.FIELDS.stream().map(Field::name))
              .toList(),
          Map.of(
              "patientreference",
              "patient",
              "doctorreference",
              "doctor",
              "starttime",
              START,
              "duration",
              "minutes"),
          columns -> columns.containsAll(List.of("patient", "doctor", START)),
          Message.of("booking.import.required-booking-columns"));

  private static final Field<String> PATIENT =
      RowValidator.keptAsText(Field.required("patient", Message.NONE, Values.text(100), ""));
  private static final Field<String> DOCTOR =
      Field.required("doctor", Message.NONE, Values.text(100), "");
  private static final Field<String> VISIT_TYPE =
      Field.optional("visitType", Message.NONE, Values.text(200), "");
  private static final Field<Integer> MINUTES =
      Field.optional("minutes", Message.NONE, Values.number(1, Times.MINUTES_A_DAY), "");
  private static final Pattern CALLED_OFF = Pattern.compile("(?i)cancell?ed|declined|expired");
  private final BookingResolver resolver;
  private final Task task;
  private final Field<Instant> start;

  BookingRowReader(BookingResolver resolver, Task task, DateParser dates) {
    this.resolver = resolver;
    this.task = task;
    start =
        Field.required(
            START,
            Message.NONE,
            ValueType.ofString(
                Input.TEXT, text -> dates.start(text, task.clinic().zone()), Instant::toString),
            "");
  }

  /** Throws a refusal that names the bad cells. */
  BookingRow read(Row row) {
    List<Field<?>> fields = new ArrayList<>(List.of(PATIENT, DOCTOR, start, VISIT_TYPE, MINUTES));
    fields.addAll(BookingDetails.FIELDS);
    Submission form = RowValidator.read(row, fields);
    BookingCommand command =
        resolver.fill(
            BookingCommand.from(new BookingSource.ImportedRow(task.actor(), form.orNull(MINUTES)))
                .knowing(Participants.at(task.clinic()))
                .naming(
                    new BookingNames(
                        null, form.get(PATIENT), form.get(DOCTOR), form.orNull(VISIT_TYPE)))
                .at(form.get(start).truncatedTo(ChronoUnit.SECONDS))
                .with(BookingDetails.read(form)));
    if (!command.isComplete()) {
      throw form.refuse(VISIT_TYPE, Messages.get("booking.import.doctor-has-no-visit-type"));
    }
    return new BookingRow(
        command,
        CALLED_OFF.matcher(row.cells().getOrDefault("status", "")).matches(),
        row.cells().getOrDefault("status", "").equalsIgnoreCase("held"));
  }
}
