package dev.frontdesk.booking.desk.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.booking.schedule.copy.ClinicSnapshot;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.exports.CsvResponder;
import dev.frontdesk.booking.support.exports.CsvText;
import dev.frontdesk.booking.support.spreadsheets.FormulaGuard;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.store.RelationEmbedder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ReportResource {
  private static final int USUAL_WEEKS = 8;

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final RelationEmbedder embeds;
  private final CsvResponder exports;
  private final ScheduleFeed feed;
  private final ClinicCache clinics;
  private final ReportMaker maker;

  ReportResource(
      CurrentCall call,
      DocumentReplies replies,
      RelationEmbedder embeds,
      CsvResponder exports,
      ScheduleFeed feed,
      ClinicCache clinics,
      ReportMaker maker) {
    this.call = call;
    this.replies = replies;
    this.embeds = embeds;
    this.exports = exports;
    this.feed = feed;
    this.clinics = clinics;
    this.maker = maker;
  }

  @GET
  @Path(Paths.REPORT)
  public Response show(@RestPath UUID id) {
    if (exports.wantsFile()) {
      return export(id);
    }
    Document report = ReportApi.REPORT.present(call.view(), report(id));
    return replies.shown(embeds.into(report, ReportApi.REPORT));
  }

  @GET
  @Path(Paths.REPORT + CsvApi.EXPORT_PATH)
  public Response export(@RestPath UUID id) {
    Report report = report(id);
    String text =
        CsvText.header(
                Stream.concat(
                        Stream.of("week", "doctorName", "doctor"),
                        ReportApi.MEASURES.stream().map(measure -> measure.field().name()))
                    .toList())
            + CsvText.lines(report.cells().stream().map(ReportResource::line).toList());
    return CsvResponder.attachment(
        "report-" + report.range().from() + "-" + report.range().to(), text.getBytes(UTF_8));
  }

  private Report report(UUID id) {
    call.requireAccess(ReportApi.REPORT);
    ClinicSnapshot snapshot =
        feed.readFreshCopy(
            () -> clinics.ofOwnClinic(call.caller(), id).orElseThrow(CurrentCall::notFound));
    call.require(Rule.adminOf(Clinic::id).check(call.view(), snapshot.clinic()));
    LocalDate monday =
        Report.weekOf(LocalDate.ofInstant(call.view().now(), snapshot.clinic().zone()));
    DateRange usual =
        new DateRange(monday.minusWeeks(USUAL_WEEKS - 1), monday.with(DayOfWeek.SUNDAY));
    return maker.make(
        snapshot,
        DateRange.read(
            call.query(ReportApi.REPORT.query()),
            ReportApi.FROM,
            ReportApi.TO,
            usual,
            ReportApi.MOST_DAYS));
  }

  private static List<String> line(Report.Cell cell) {
    return Stream.concat(
            Stream.of(
                cell.week().toString(),
                FormulaGuard.guard(cell.doctor().name()),
                cell.doctor().id().toString()),
            ReportApi.MEASURES.stream()
                .map(measure -> Integer.toString(measure.value().applyAsInt(cell.figures()))))
        .toList();
  }
}
