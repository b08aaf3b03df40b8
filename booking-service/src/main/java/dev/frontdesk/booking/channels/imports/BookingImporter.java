package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.channels.tasks.ImportFault;
import dev.frontdesk.booking.channels.tasks.RowOutcome;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.ReservationRepository;
import dev.frontdesk.booking.records.events.EventRepository;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Imports visits that were agreed elsewhere. Every booking rule is waived for them, except that
 * visits must not overlap.
 */
@Singleton
final class BookingImporter implements Importer {
  /**
   * Rows per transaction. Few, because the rows' doctors stay locked until it ends, and everyone
   * who books one of them waits.
   */
  private static final int PIECE = 20;

  private final TimetableCache timetables;
  private final ReservationRepository reservations;
  private final Clock clock;
  private final BookingResolver resolver;
  private final BookingService service;
  private final BookingRepository bookings;
  private final EventRepository events;

  BookingImporter(
      TimetableCache timetables,
      ReservationRepository reservations,
      Clock clock,
      BookingResolver resolver,
      BookingService service,
      BookingRepository bookings,
      EventRepository events) {
    this.timetables = timetables;
    this.reservations = reservations;
    this.clock = clock;
    this.resolver = resolver;
    this.service = service;
    this.bookings = bookings;
    this.events = events;
  }

  @Override
  public ColumnLayout layout() {
    return BookingRowReader.LAYOUT;
  }

  @Override
  public String dateColumn() {
    return BookingRowReader.START;
  }

  @Override
  public int pieceSize() {
    return PIECE;
  }

  @Override
  public Pass begin(DateParser dates) {
    DryRunDiary dryRun = new DryRunDiary(reservations, clock);
    return (task, rows) -> take(task, rows, new BookingRowReader(resolver, task, dates), dryRun);
  }

  private List<RowOutcome> take(
      Task task, List<Row> rows, BookingRowReader reader, DryRunDiary dryRun) {
    Map<Integer, RowOutcome> byLine = new TreeMap<>();
    Map<Row, BookingRow> visits = new LinkedHashMap<>();
    for (Row row : rows) {
      try {
        visits.put(row, reader.read(row));
      } catch (ProblemException refusal) {
        byLine.put(row.line(), RowValidator.rejected(row, refusal));
      }
    }
    if (!task.job().dryRun()) {
      // Follows Diary's lock order: all doctors by id, before any patient.
      visits.values().stream()
          .map(visit -> visit.doctor().id())
          .distinct()
          .sorted()
          .forEach(timetables::lock);
    }
    visits.forEach((row, visit) -> byLine.put(row.line(), place(task, row, visit, dryRun)));
    return List.copyOf(byLine.values());
  }

  private RowOutcome place(Task task, Row row, BookingRow visit, DryRunDiary dryRun) {
    List<BookingStatus> stored = storedAt(visit);
    if (dryRun.knows(visit) || isKnown(visit, stored)) {
      return RowOutcome.UNCHANGED;
    }
    if (stored.contains(BookingStatus.HELD)) {
      return refuse(row, dateColumn(), Messages.get("booking.import.only-held"));
    }
    if (visit.calledOff()) {
      return refuse(row, "status", Messages.get("booking.import.called-off"));
    }
    if (visit.patient().erased()) {
      return refuse(row, "patient", Messages.get("booking.import.patient-record-erased"));
    }
    try {
      if (task.job().dryRun()) {
        dryRun.book(visit);
      } else {
        service.execute(visit.command());
      }
      return RowOutcome.ADDED;
    } catch (ProblemException refusal) {
      if (refusal.is(BookingProblems.SLOT_TAKEN)) {
        return refuse(row, dateColumn(), Messages.get("booking.import.doctor-busy"));
      }
      if (refusal.is(BookingProblems.PATIENT_BUSY)) {
        return refuse(row, dateColumn(), Messages.get("booking.import.patient-busy"));
      }
      throw refusal;
    }
  }

  /** The statuses of the patient's bookings with this doctor and start. */
  private List<BookingStatus> storedAt(BookingRow visit) {
    return bookings.at(visit.patient(), visit.doctor(), visit.start()).stream()
        .map(booking -> booking.status(clock.instant()))
        .toList();
  }

  /**
   * Whether the row matches an earlier booking. A visit that was cancelled, or moved since its
   * import, still matches, or the next import would bring it back. An ended hold, offer or request
   * was never a visit, so it matches only a row whose own status is held or called off.
   */
  private boolean isKnown(BookingRow visit, List<BookingStatus> stored) {
    if (stored.stream()
        .anyMatch(
            status ->
                visit.calledOff()
                    || (status == BookingStatus.HELD ? visit.held() : status.blocksTime()))) {
      return true;
    }
    return events.hadVisit(visit.patient().id(), visit.doctor().id(), visit.start(), visit.held());
  }

  private static RowOutcome refuse(Row row, String column, String detail) {
    return RowOutcome.rejected(List.of(new ImportFault(row.line(), column, detail)));
  }
}
