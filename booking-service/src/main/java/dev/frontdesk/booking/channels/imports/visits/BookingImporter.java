package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.booking.channels.imports.patients.Names;
import dev.frontdesk.booking.channels.imports.patients.PatientIndex;
import dev.frontdesk.booking.channels.imports.patients.PatientIndexFactory;
import dev.frontdesk.booking.channels.imports.patients.PatientNaming;
import dev.frontdesk.booking.channels.imports.patients.PersonColumns;
import dev.frontdesk.booking.channels.imports.patients.VisitPatientFinder;
import dev.frontdesk.booking.channels.imports.rows.Importer;
import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.diary.bookings.AgreedVisitService;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateOrderDetector;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Moment;
import dev.frontdesk.booking.support.spreadsheets.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.stream.Stream;

/** Imports visits that were agreed elsewhere. */
@Singleton
public final class BookingImporter implements Importer {
  /**
   * Rows per transaction. The rows' doctors stay locked while they are written, and everyone who
   * books one of them waits.
   */
  private static final int PIECE = 200;

  private static final ColumnLayout LAYOUT = new BookingLayout();

  private final BookingResolver resolver;
  private final ScheduleLookup schedule;
  private final PatientIndexFactory indexes;
  private final VisitHistoryRepository history;
  private final AgreedVisitService service;
  private final Clock clock;

  BookingImporter(
      BookingResolver resolver,
      ScheduleLookup schedule,
      PatientIndexFactory indexes,
      VisitHistoryRepository history,
      AgreedVisitService service,
      Clock clock) {
    this.resolver = resolver;
    this.schedule = schedule;
    this.indexes = indexes;
    this.history = history;
    this.service = service;
    this.clock = clock;
  }

  @Override
  public ColumnLayout layout() {
    return LAYOUT;
  }

  @Override
  public void noteDates(Row row, DateOrderDetector detector) {
    Stream.of(BookingLayout.START, BookingLayout.DATE)
        .flatMap(field -> row.best(field).stream())
        .filter(Moment::hasDate)
        .findFirst()
        .ifPresent(date -> detector.note(date, row.line()));
    row.best(PersonColumns.BIRTH_DATE)
        .ifPresent(
            date -> {
              // A patient who has a reference is found without it.
              if (row.best(PatientNaming.PATIENT).filter(text -> !Names.isOne(text)).isPresent()) {
                detector.noteAsProof(date, row.line());
              } else {
                detector.note(date, row.line());
              }
            });
  }

  @Override
  public int pieceSize() {
    return PIECE;
  }

  @Override
  public Pass begin(ImportJob job, DateParser dates) {
    StatusWords words = new StatusWords(job.statuses());
    PatientIndex index = indexes.newIndex();
    return new BookingPass(
        task -> new BookingRowReader(resolver, schedule, task, words, dates),
        index,
        new VisitPatientFinder(index, job, dates),
        history,
        service,
        clock);
  }
}
