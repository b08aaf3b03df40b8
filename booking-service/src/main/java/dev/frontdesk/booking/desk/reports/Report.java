package dev.frontdesk.booking.desk.reports;

import dev.frontdesk.booking.schedule.availability.Room;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Located;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** A clinic's figures over some dates, for each doctor and week. */
public record Report(Clinic clinic, DateRange range, List<Cell> cells, List<RoomUse> rooms)
    implements Located {
  /**
   * One doctor in one week.
   *
   * @param week its Monday, which may be before the report's first date
   */
  record Cell(Doctor doctor, LocalDate week, Figures figures) {}

  /** One room over all the dates. Only its visits and booked minutes are counted. */
  record RoomUse(Room room, Figures figures) {}

  static LocalDate weekOf(LocalDate date) {
    return date.with(DayOfWeek.MONDAY);
  }

  @Override
  public String path() {
    return Urls.fill(Paths.REPORT, clinic.id()) + "?" + range.query();
  }

  List<LocalDate> weeks() {
    return range.dates().stream().map(Report::weekOf).distinct().toList();
  }

  List<Doctor> doctors() {
    return cells.stream().map(Cell::doctor).distinct().toList();
  }

  Figures sum(Predicate<Cell> some) {
    return cells.stream().filter(some).map(Cell::figures).reduce(Figures.NONE, Figures::plus);
  }
}
