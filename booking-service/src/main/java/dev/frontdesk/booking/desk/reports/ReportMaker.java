package dev.frontdesk.booking.desk.reports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicSnapshot;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.peers.ServiceToken;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Joins this service's counts with scheduling's working hours. Call it outside any transaction. */
@Singleton
final class ReportMaker {
  private final ReportRepository counts;
  private final PeerClient peers;
  private final ServiceToken token;

  ReportMaker(ReportRepository counts, PeerClient peers, ServiceToken token) {
    this.counts = counts;
    this.peers = peers;
    this.token = token;
  }

  Report make(ClinicSnapshot snapshot, DateRange range) {
    Clinic clinic = snapshot.clinic();
    JsonNode working =
        peers
            .get(
                peers.pathOf(PlaceNames.WORKING_MINUTES)
                    + "?clinic="
                    + clinic.id()
                    + "&"
                    + range.query(),
                token.authorization())
            .orElseThrow(
                () ->
                    Problems.SERVICE_UNAVAILABLE.because(
                        Messages.get("booking.report.no-working-hours")));
    Map<ReportRepository.Day, Figures> counted = counts.count(clinic, range);
    List<LocalDate> dates = range.dates();
    List<Report.Cell> cells = new ArrayList<>();
    for (Doctor doctor : snapshot.doctors().values()) {
      Map<LocalDate, Figures> weeks = new TreeMap<>();
      for (int day = 0; day < dates.size(); day++) {
        Figures figures =
            counted.getOrDefault(
                new ReportRepository.Day(doctor.id(), dates.get(day)), Figures.NONE);
        // When a doctor left is not stored, so only the days with visits count for one who has.
        int minutes =
            doctor.active() || figures.visits() > 0
                ? working.path(doctor.id().toString()).path(day).asInt()
                : 0;
        weeks.merge(Report.weekOf(dates.get(day)), figures.working(minutes), Figures::plus);
      }
      if (doctor.active()
          || weeks.values().stream().anyMatch(figures -> !figures.equals(Figures.NONE))) {
        weeks.forEach((week, figures) -> cells.add(new Report.Cell(doctor, week, figures)));
      }
    }
    return new Report(clinic, range, cells, counts.countRooms(clinic, range));
  }
}
