package dev.frontdesk.booking.imports;

import dev.frontdesk.booking.availability.Leeway;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.Claim;
import dev.frontdesk.booking.bookings.Diary;
import dev.frontdesk.booking.bookings.Order;
import dev.frontdesk.booking.bookings.Reservations;
import dev.frontdesk.booking.bookings.Status;
import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.patients.Register;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.Timetables;
import dev.frontdesk.booking.spreadsheets.Dates;
import dev.frontdesk.booking.spreadsheets.Layout;
import dev.frontdesk.booking.spreadsheets.Row;
import dev.frontdesk.booking.tasks.Fault;
import dev.frontdesk.booking.tasks.RowOutcome;
import dev.frontdesk.booking.tasks.Task;
import dev.frontdesk.hypermedia.ProblemException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.Session;

/**
 * Books visits that were agreed elsewhere. They are excused from every rule but that against
 * overlaps.
 */
@Singleton
final class BookingImporter implements Importer {
  /** Small, because everyone who books one of a piece's doctors waits for the whole piece. */
  private static final int PIECE = 20;

  private final Roster roster;
  private final Register register;
  private final Timetables timetables;
  private final Diary diary;
  private final Reservations reservations;
  private final Session session;
  private final Clock clock;

  BookingImporter(
      Roster roster,
      Register register,
      Timetables timetables,
      Diary diary,
      Reservations reservations,
      Session session,
      Clock clock) {
    this.roster = roster;
    this.register = register;
    this.timetables = timetables;
    this.diary = diary;
    this.reservations = reservations;
    this.session = session;
    this.clock = clock;
  }

  @Override
  public Layout layout() {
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
  public Pass begin(Dates dates) {
    Rehearsal rehearsal = new Rehearsal(reservations, clock);
    return (task, rows) ->
        take(task, rows, new BookingRowReader(roster, register, task.clinic(), dates), rehearsal);
  }

  private List<RowOutcome> take(
      Task task, List<Row> rows, BookingRowReader reader, Rehearsal rehearsal) {
    Map<Integer, RowOutcome> byLine = new TreeMap<>();
    Map<Row, BookingRow> visits = new LinkedHashMap<>();
    for (Row row : rows) {
      try {
        visits.put(row, reader.read(row));
      } catch (ProblemException refusal) {
        byLine.put(row.line(), RowForm.rejected(row, refusal));
      }
    }
    if (!task.job().dryRun()) {
      // The diary's order of locks: all doctors by id, before any patient.
      visits.values().stream()
          .map(visit -> visit.doctor().id())
          .distinct()
          .sorted()
          .forEach(timetables::lock);
    }
    visits.forEach((row, visit) -> byLine.put(row.line(), place(task, row, visit, rehearsal)));
    return List.copyOf(byLine.values());
  }

  private RowOutcome place(Task task, Row row, BookingRow visit, Rehearsal rehearsal) {
    List<Status> stored = storedAt(visit);
    if (rehearsal.knows(visit) || isKnown(visit, stored)) {
      return RowOutcome.UNCHANGED;
    }
    if (stored.contains(Status.HELD)) {
      return refuse(
          row,
          dateColumn(),
          "This time is only held for the patient so far. Confirm the hold, or cancel it and import"
              + " the row again.");
    }
    if (visit.calledOff()) {
      return refuse(
          row,
          "status",
          "A visit that was called off is not imported, since it would block its time.");
    }
    if (visit.patient().erased()) {
      return refuse(row, "patient", "This patient's record has been erased.");
    }
    try {
      if (task.job().dryRun()) {
        rehearsal.book(visit);
      } else {
        Claim claim =
            diary.claim(visit.doctor(), visit.visit(), visit.start(), Leeway.IMPORT, null);
        diary.book(
            claim,
            new Order(
                visit.patient(), visit.type(), visit.reason(), task.actor(), null, null, null));
      }
      return RowOutcome.ADDED;
    } catch (ProblemException refusal) {
      if (refusal.is(Refusals.SLOT_TAKEN)) {
        return refuse(
            row,
            dateColumn(),
            "This overlaps another visit of the doctor, or its buffer, here or earlier in the"
                + " file.");
      }
      if (refusal.is(Refusals.PATIENT_BUSY)) {
        return refuse(
            row,
            dateColumn(),
            "This overlaps another visit of the patient, here or earlier in the file.");
      }
      throw refusal;
    }
  }

  /** The statuses of the patient's bookings with this doctor and start. */
  private List<Status> storedAt(BookingRow visit) {
    return session
        .createSelectionQuery(
            "from Booking where patient = :patient and doctor.id = :doctor and startsAt = :start",
            Booking.class)
        .setParameter("patient", visit.patient())
        .setParameter("doctor", visit.doctor().id())
        .setParameter("start", visit.start())
        .getResultList()
        .stream()
        .map(booking -> booking.status(clock.instant()))
        .toList();
  }

  /**
   * A visit that was cancelled, or moved since its import, is still known, or the next import would
   * bring it back. A hold, an offer or a request that ended was never a visit, and matches only a
   * row that says so too.
   */
  private boolean isKnown(BookingRow visit, List<Status> stored) {
    if (stored.stream()
        .anyMatch(
            status ->
                visit.calledOff()
                    || (status == Status.HELD ? visit.held() : status.blocksTime()))) {
      return true;
    }
    return session
        .createNativeQuery(
            """
            select exists (select from booking b join event e on e.booking_id = b.id
                where b.patient_id = :patient and b.doctor_id = :doctor and b.starts_at = :start
                  and (e.event_type = 'booking.booked' or :held))
              or exists (select from event
                where imported and booking_id is not null
                  and patient_id = :patient and doctor_id = :doctor and starts_at = :start)
            """,
            Boolean.class)
        .setParameter("patient", visit.patient().id())
        .setParameter("doctor", visit.doctor().id())
        .setParameter("start", visit.start())
        .setParameter("held", visit.held())
        .getSingleResult();
  }

  private static RowOutcome refuse(Row row, String column, String detail) {
    return RowOutcome.rejected(List.of(new Fault(row.line(), column, detail)));
  }
}
