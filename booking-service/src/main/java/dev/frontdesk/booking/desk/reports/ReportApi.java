package dev.frontdesk.booking.desk.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceType;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The resource type of a clinic's report. */
public final class ReportApi {
  public static final String TEMPLATE = "{?from,to}";

  static final int MOST_DAYS = 366;

  static final Field<LocalDate> FROM =
      Field.optional(
          "from",
          Message.of("booking.desk.field.from"),
          Times.date(),
          "The first date. By default the report covers this week and the seven before it.");
  static final Field<LocalDate> TO =
      Field.optional(
          "to",
          Message.of("booking.desk.field.to"),
          Times.date(),
          "The last date. A report covers at most 366 days.");

  /** One of the figures, which the whole report and each of its rows have. */
  record Measure(Field<Integer> field, ToIntFunction<Figures> value) {}

  static final List<Measure> MEASURES =
      List.of(
          measure(
              "visits",
              "booking.report.field.visits",
              Figures::visits,
              "Visits that are booked, arrived, completed or no-shows."),
          measure(
              "completed",
              "booking.report.field.completed",
              Figures::completed,
              "Those of them that are completed."),
          measure(
              "noShows",
              "booking.report.field.noShows",
              Figures::noShows,
              "Those of them that are no-shows."),
          measure(
              "cancelled",
              "booking.report.field.cancelled",
              Figures::cancelled,
              "Visits that were booked and then cancelled. Holds, offers and requests do not"
                  + " count."),
          measure(
              "bookedMinutes",
              "booking.report.field.bookedMinutes",
              Figures::bookedMinutes,
              "The length of the visits, without buffers. A group counts once."),
          measure(
              "workingMinutes",
              "booking.report.field.workingMinutes",
              Figures::workingMinutes,
              "The doctors' hours without time off, by the shifts as they are now."),
          measure(
              "squeezedIn",
              "booking.visit.field.squeezedIn",
              Figures::squeezedIn,
              "The visits that were put on top of a full diary."));

  private static final Field<UUID> DOCTOR =
      Field.required("doctor", Message.NONE, Values.id(), "The doctor's id.");
  private static final Field<String> DOCTOR_NAME =
      Field.required("doctorName", Message.NONE, Values.text(200), "The doctor's name.");
  private static final Field<LocalDate> WEEK =
      Field.required(
          "week",
          Message.NONE,
          Times.date(),
          "The week's Monday. Only its dates within the report count.");
  private static final Field<UUID> ROOM =
      Field.required("room", Message.NONE, Values.id(), "The room's id.");
  private static final Field<String> ROOM_NAME =
      Field.required("roomName", Message.NONE, Values.text(200), "The room's name.");
  private static final List<Measure> ROOM_MEASURES =
      MEASURES.stream()
          .filter(measure -> Set.of("visits", "bookedMinutes").contains(measure.field().name()))
          .toList();
  private static final Field<List<Report.RoomUse>> ROOMS =
      Field.required(
          "rooms",
          Message.of("booking.visit.link.rooms"),
          Values.rows(
              Stream.<Field<?>>concat(
                      Stream.of(ROOM, ROOM_NAME), ROOM_MEASURES.stream().map(Measure::field))
                  .toList(),
              ReportApi::row),
          "How much each room was used.");
  private static final Relation EXPORT =
      new Relation(
          CsvApi.EXPORT.name(),
          CsvApi.EXPORT.label(),
          "The report as a file, with a line for each doctor and week.",
          Operation.CSV);

  public static final ResourceType<Report> REPORT = describe();

  public static final Operation GET_FILE =
      new Operation(
          "export-report",
          "GET",
          Paths.REPORT + CsvApi.EXPORT_PATH,
          EXPORT.meaning(),
          Operation.Access.TOKEN,
          REPORT.query(),
          null,
          Operation.Answer.raw(200, Operation.CSV));

  private ReportApi() {}

  private static ResourceType<Report> describe() {
    ResourceBuilder<Report> type =
        ResourceType.of(
                "report",
                Report.class,
                Paths.REPORT,
                "A clinic's visits and booked hours, counted by their start. For its admins. It is"
                    + " also served as CSV.")
            .titled(report -> Messages.get("booking.report.title", report.clinic().name()))
            .query(FROM, TO)
            .field(FROM, report -> report.range().from())
            .field(TO, report -> report.range().to());
    MEASURES.forEach(
        measure ->
            type.field(
                measure.field(), report -> measure.value().applyAsInt(report.sum(cell -> true))));
    return type.field(
            Field.required(
                "doctors",
                Message.of("booking.desk.field.doctors"),
                rows(DOCTOR, DOCTOR_NAME),
                "The figures of each doctor."),
            report ->
                report.doctors().stream()
                    .map(
                        doctor ->
                            row(
                                Json.object()
                                    .put(DOCTOR.name(), doctor.id().toString())
                                    .put(DOCTOR_NAME.name(), doctor.name()),
                                report.sum(cell -> cell.doctor().id().equals(doctor.id()))))
                    .toList())
        .field(
            Field.required(
                "weeks",
                Message.of("booking.report.field.weeks"),
                rows(WEEK),
                "The figures of each week."),
            report ->
                report.weeks().stream()
                    .map(
                        week ->
                            row(
                                Json.object().put(WEEK.name(), week.toString()),
                                report.sum(cell -> cell.week().equals(week))))
                    .toList())
        .field(ROOMS, Report::rooms)
        .link(
            EXPORT,
            (view, report) ->
                view.urls().local(Paths.REPORT + CsvApi.EXPORT_PATH, report.clinic().id())
                    + "?"
                    + report.range().query())
        .linkTo(Relation.CLINIC, PlaceNames.CLINIC, report -> report.clinic().id())
        .visibleTo((caller, report) -> caller.administers(report.clinic().id()));
  }

  private static Measure measure(
      String name, String promptKey, ToIntFunction<Figures> value, String meaning) {
    return new Measure(
        Field.required(name, Message.of(promptKey), Values.number(0, Integer.MAX_VALUE), meaning),
        value);
  }

  private static ValueType<List<JsonNode>> rows(Field<?>... headings) {
    return Values.rows(
        Stream.<Field<?>>concat(Stream.of(headings), MEASURES.stream().map(Measure::field))
            .toList(),
        row -> row);
  }

  private static JsonNode row(Report.RoomUse use) {
    ObjectNode row =
        Json.object()
            .put(ROOM.name(), use.room().id().toString())
            .put(ROOM_NAME.name(), use.room().name());
    ROOM_MEASURES.forEach(
        measure -> row.put(measure.field().name(), measure.value().applyAsInt(use.figures())));
    return row;
  }

  private static JsonNode row(ObjectNode heading, Figures figures) {
    MEASURES.forEach(
        measure -> heading.put(measure.field().name(), measure.value().applyAsInt(figures)));
    return heading;
  }
}
