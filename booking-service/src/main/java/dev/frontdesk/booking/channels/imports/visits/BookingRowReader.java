package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.booking.channels.imports.patients.Names;
import dev.frontdesk.booking.channels.imports.patients.PatientNaming;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.imports.rows.RowValidator;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.records.patients.StaffNote;
import dev.frontdesk.booking.schedule.availability.Room;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.spreadsheets.CellText;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.PlainText;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Reads the rows of one piece of a booking file, in that piece's transaction. */
final class BookingRowReader {
  private static final int LONGEST_TYPE = 60;
  private static final List<Field<?>> TEXTS =
      Stream.concat(BookingDetails.FIELDS.stream(), Stream.of(StaffNote.FIELD)).toList();

  private final BookingResolver resolver;
  private final Task task;
  private final Clinic clinic;
  private final StatusReader statuses;
  private final VisitTimeReader times;
  private final DoctorFinder doctors;
  private final List<VisitType> types;

  BookingRowReader(
      BookingResolver resolver,
      ScheduleLookup schedule,
      Task task,
      StatusWords words,
      DateParser dates) {
    this.resolver = resolver;
    this.task = task;
    clinic = schedule.clinic(task.clinic().id());
    statuses = new StatusReader(words);
    times = new VisitTimeReader(dates, clinic.zone());
    doctors = new DoctorFinder(schedule, clinic.id());
    types = schedule.visitTypes(clinic.id());
  }

  /**
   * Nothing for a row that is rejected or skipped. A visit that was called off needs no action,
   * whatever else is wrong with it.
   */
  Optional<BookingRow> read(RowReport report) {
    return report.attempt(
        () -> {
          BookingStatus status = statuses.read(report);
          Optional<BookingRow> visit = report.attempt(() -> Optional.of(read(report, status)));
          if (visit.isEmpty() && !status.blocksTime()) {
            skipCalledOff(report);
          }
          return visit;
        });
  }

  static void skipCalledOff(RowReport report) {
    report.skip(BookingLayout.STATUS, Messages.get("booking.import.called-off"));
  }

  private BookingRow read(RowReport report, BookingStatus status) {
    PatientNaming patient = PatientNaming.of(report);
    VisitTimeReader.VisitTime time = times.read(report);
    Doctor doctor = doctors.find(report);
    Submission texts = RowValidator.read(report.row().cells(), TEXTS);
    BookingCommand command =
        resolver.fill(
            BookingCommand.from(new BookingSource.ImportedRow(task.actor(), time.minutes()))
                .knowing(Participants.at(clinic).withDoctor(doctor))
                .naming(
                    BookingNames.NONE.with(
                        BookingNames.Part.VISIT_TYPE, typeName(report).orElse(null)))
                .at(time.start())
                .with(BookingDetails.read(texts)));
    if (command.participants().visitType() == null) {
      throw Problems.INVALID_FIELDS.at(
          BookingLayout.VISIT_TYPE, Messages.get("booking.import.doctor-has-no-visit-type"));
    }
    if (report.row().all(BookingLayout.VISIT_TYPE).isEmpty()) {
      types.stream()
          .filter(
              type ->
                  !type.equals(command.visitType()) && report.row().texts().contains(type.name()))
          .findFirst()
          .ifPresent(
              type ->
                  report.warn(
                      BookingLayout.VISIT_TYPE,
                      Messages.get("booking.import.visit-type-not-read", type.name())));
    }
    return new BookingRow(
        report,
        patient,
        doctor,
        command,
        status,
        texts.orNull(StaffNote.FIELD),
        rooms(report, command.visitType()));
  }

  /** A name that is none of the rooms that the visit could have gives way to a free one. */
  private List<UUID> rooms(RowReport report, VisitType type) {
    if (type.needs().isEmpty()) {
      return List.of();
    }
    List<Room> possible = clinic.rooms().ofKinds(type.needs());
    List<UUID> named = new ArrayList<>();
    for (String name :
        report.row().best(BookingLayout.ROOM_NAMES).stream()
            .flatMap(text -> Stream.of(text.split(";", -1)))
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .toList()) {
      possible.stream()
          .filter(room -> room.name().equalsIgnoreCase(name))
          .findFirst()
          .ifPresentOrElse(
              room -> named.add(room.id()),
              () ->
                  report.warn(
                      BookingLayout.ROOM_NAMES,
                      Messages.get(
                          "booking.import.room-unknown", PlainText.excerpt(name, LONGEST_TYPE))));
    }
    return named;
  }

  /**
   * Another system's types need not be the clinic's, so an unknown one gives way to the doctor's
   * first. Only under Frontdesk's own heading must it exist.
   */
  private Optional<String> typeName(RowReport report) {
    List<Row.Cell> cells = report.row().all(BookingLayout.VISIT_TYPE);
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    Row.Cell best = cells.get(0);
    if (best.column().isHeaded(BookingLayout.VISIT_TYPE)) {
      return known(best.text()).or(() -> Optional.of(best.text()));
    }
    Optional<String> known =
        cells.stream().flatMap(cell -> known(cell.text()).stream()).findFirst();
    if (known.isPresent()) {
      return known;
    }
    report.warn(
        BookingLayout.VISIT_TYPE,
        Messages.get(
            "booking.import.visit-type-unknown", PlainText.excerpt(best.text(), LONGEST_TYPE)));
    return Optional.empty();
  }

  private Optional<String> known(String text) {
    return VisitType.called(text, types)
        .map(type -> text)
        .or(
            () ->
                types.stream()
                    .map(VisitType::name)
                    .filter(
                        name -> Names.words(name).equals(Names.words(CellText.withoutCode(text))))
                    .findFirst());
  }
}
