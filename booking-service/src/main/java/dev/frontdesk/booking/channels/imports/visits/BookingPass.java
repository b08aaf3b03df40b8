package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.booking.channels.imports.patients.KnownPatient;
import dev.frontdesk.booking.channels.imports.patients.PatientIndex;
import dev.frontdesk.booking.channels.imports.patients.PatientNaming;
import dev.frontdesk.booking.channels.imports.patients.PersonColumns;
import dev.frontdesk.booking.channels.imports.patients.VisitPatientFinder;
import dev.frontdesk.booking.channels.imports.rows.Importer;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.tasks.RowOutcome;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.diary.bookings.AgreedVisit;
import dev.frontdesk.booking.diary.bookings.AgreedVisitService;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.Clash;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One pass over a booking file. */
final class BookingPass implements Importer.Pass {
  private final Function<Task, BookingRowReader> readers;
  private final PatientIndex index;
  private final VisitPatientFinder patients;
  private final VisitHistoryRepository history;
  private final AgreedVisitService service;
  private final Clock clock;

  /** The visits that the database cannot show: this piece's, and in a dry run all earlier ones. */
  private final Set<VisitHistoryRepository.Key> unwritten = new HashSet<>();

  private final Occupancy takenInDryRun = new Occupancy();

  /**
   * A row whose patient is known.
   *
   * @param filled whether it has filled blanks of that patient
   */
  private record Visit(BookingRow row, KnownPatient patient, boolean filled) {
    RowReport report() {
      return row.report();
    }

    VisitHistoryRepository.Key key() {
      return new VisitHistoryRepository.Key(
          patient.id(), row.doctor().id(), row.command().start().getEpochSecond());
    }

    VisitHistoryRepository.Sought sought() {
      return new VisitHistoryRepository.Sought(
          key(), report().row().best(PersonColumns.ID).flatMap(Values::asId).orElse(null));
    }

    void endAsKnown(boolean blocksTime) {
      if (row.calledOff() && blocksTime) {
        report().warn(BookingLayout.STATUS, Messages.get("booking.import.called-off-but-booked"));
      }
      report().end(filled ? RowOutcome.Result.UPDATED : RowOutcome.Result.UNCHANGED);
    }
  }

  BookingPass(
      Function<Task, BookingRowReader> readers,
      PatientIndex index,
      VisitPatientFinder patients,
      VisitHistoryRepository history,
      AgreedVisitService service,
      Clock clock) {
    this.readers = readers;
    this.index = index;
    this.patients = patients;
    this.history = history;
    this.service = service;
    this.clock = clock;
  }

  @Override
  public void take(Task task, List<RowReport> reports) {
    Instant now = clock.instant();
    List<Visit> visits = new ArrayList<>();
    for (BookingRow row : read(task, reports)) {
      Optional<Visit> visit = row.report().attempt(() -> withPatient(task, row, now));
      visit.ifPresent(visits::add);
      if (visit.isEmpty() && row.calledOff()) {
        BookingRowReader.skipCalledOff(row.report());
      }
    }
    List<VisitHistoryRepository.History> stored =
        history.find(visits.stream().map(Visit::sought).toList(), now);
    List<Visit> open = new ArrayList<>();
    for (int place = 0; place < visits.size(); place++) {
      if (isOpen(visits.get(place), stored.get(place))) {
        open.add(visits.get(place));
      }
    }
    index.writeAdditions(task);
    book(task, open, now);
    index.writeFillings(task);
  }

  @Override
  public void recall(Task task, List<RowReport> reports) {
    read(task, reports).forEach(row -> row.report().attempt(() -> patients.find(row.patient())));
  }

  private List<BookingRow> read(Task task, List<RowReport> reports) {
    BookingRowReader reader = readers.apply(task);
    List<BookingRow> rows =
        reports.stream().flatMap(report -> reader.read(report).stream()).toList();
    patients.begin(task, rows.stream().map(BookingRow::patient).toList());
    return rows;
  }

  /** A visit that was called off makes no patient, and changes none. */
  private Optional<Visit> withPatient(Task task, BookingRow row, Instant now) {
    Optional<KnownPatient> known = patients.find(row.patient());
    if (row.calledOff()) {
      return known.map(patient -> new Visit(row, patient, false));
    }
    LocalDate today = LocalDate.ofInstant(now, task.clinic().zone());
    KnownPatient patient = known.orElseGet(() -> patients.create(task, row.patient(), today));
    row.report().showAs(() -> row.values(patient.name(), now));
    return Optional.of(
        new Visit(row, patient, known.isPresent() && patients.fill(patient, row.patient(), today)));
  }

  /**
   * Whether what is stored leaves the row undecided. A visit that was cancelled, or moved since its
   * import, still matches its row, or the next import would bring it back. An ended hold, offer or
   * request was never a visit, so it matches only a row that is itself held or called off.
   */
  private static boolean isOpen(Visit visit, VisitHistoryRepository.History stored) {
    BookingRow row = visit.row();
    if (stored.live()
        || stored.once()
        || (stored.stored() && (row.calledOff() || row.status() == BookingStatus.HELD))) {
      visit.endAsKnown(stored.live());
    } else if (stored.held()) {
      visit.report().reject(BookingLayout.START, Messages.get("booking.import.only-held"));
    } else if (!visit.patient().inUse() && !row.calledOff()) {
      visit
          .report()
          .reject(PatientNaming.PATIENT, Messages.get("booking.import.patient-record-erased"));
    } else {
      return true;
    }
    return false;
  }

  private void book(Task task, List<Visit> visits, Instant now) {
    List<AgreedVisit> agreed =
        visits.stream()
            .filter(visit -> !visit.row().calledOff())
            .map(
                visit ->
                    new AgreedVisit(
                        visit.row().command(),
                        visit.patient().id(),
                        visit.row().ending(now),
                        visit.row().note(),
                        visit.row().rooms()))
            .toList();
    boolean dryRun = task.job().dryRun();
    Iterator<Optional<Clash>> answers =
        (dryRun ? service.tryAll(agreed, takenInDryRun) : service.bookAll(agreed)).iterator();
    if (!dryRun) {
      unwritten.clear();
    }
    for (Visit visit : visits) {
      Optional<Clash> busy = visit.row().calledOff() ? Optional.empty() : answers.next();
      if (unwritten.contains(visit.key())) {
        visit.endAsKnown(true);
      } else if (visit.row().calledOff()) {
        BookingRowReader.skipCalledOff(visit.report());
      } else if (busy.isPresent()) {
        visit
            .report()
            .reject(
                BookingLayout.START,
                switch (busy.get()) {
                  case DOCTOR -> Messages.get("booking.import.doctor-busy");
                  case ROOM -> SlotObstacle.NO_ROOM.reason();
                  case SEAT -> SlotObstacle.GROUP_FULL.reason();
                  case PATIENT -> Messages.get("booking.import.patient-busy");
                });
      } else {
        added(visit, now);
      }
    }
  }

  private void added(Visit visit, Instant now) {
    unwritten.add(visit.key());
    BookingStatus status = visit.row().status();
    if ((status == BookingStatus.COMPLETED || status == BookingStatus.NO_SHOW)
        && visit.row().ending(now) == null) {
      visit.report().warn(BookingLayout.STATUS, Messages.get("booking.import.ended-in-the-future"));
    }
    if (status == BookingStatus.HELD) {
      visit.report().warn(BookingLayout.STATUS, Messages.get("booking.import.held-is-booked"));
    }
    visit.report().end(RowOutcome.Result.ADDED);
  }
}
