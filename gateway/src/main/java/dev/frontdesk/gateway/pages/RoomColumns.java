package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One date with a column for each room: its visits and its time off. */
final class RoomColumns {
  static final String VIEW = "rooms";

  private final Page page;
  private final DayData day;
  private final DayGrid grid;
  private final LocalDate date;

  RoomColumns(Page page, DayData day, DayGrid grid) {
    this.page = page;
    this.day = day;
    this.grid = grid;
    date = day.range().from();
  }

  static boolean hasRooms(DayData day) {
    return !day.diary().fields().path("rooms").isEmpty();
  }

  /** A room that is not active has a column only while a visit is in it. */
  List<TemplateData> view() {
    List<Document> pages =
        VisitorApiClient.link(day.clinic(), "rooms").map(page.api()::itemsIfAny).orElse(List.of());
    List<TemplateData> columns = new ArrayList<>();
    for (JsonNode room : day.diary().fields().path("rooms")) {
      String name = room.path("name").asText();
      List<Document> visits = day.visits(date, visit -> roomsOf(visit).contains(name));
      if (room.path("active").asBoolean() || !visits.isEmpty()) {
        Optional<Document> own =
            pages.stream()
                .filter(each -> DayData.id(each).equals(room.path("room").asText()))
                .findFirst();
        columns.add(
            column(room, visits)
                .and("title", name)
                .and("kindOfRoom", room.path("kind").asText())
                .and("href", own.map(found -> found.self().href()))
                .and(
                    "timeOff",
                    own.filter(found -> found.form("add-time-off").isPresent())
                        .map(this::addTimeOff)));
      }
    }
    return columns;
  }

  private TemplateData column(JsonNode room, List<Document> visits) {
    DayCells cells = new DayCells(page, day, grid, date, "r" + room.path("room").asText());
    // A room has no hours of its own. It can be used while any doctor works.
    times("start")
        .min(OffsetDateTime.timeLineOrder())
        .ifPresent(
            opens ->
                cells.addBackdrop(
                    "working",
                    opens,
                    times("end").max(OffsetDateTime.timeLineOrder()).orElseThrow(),
                    null));
    room.path("timeOff").forEach(off -> cells.addBackdrop("away", off));
    cells.addVisits(visits, visit -> roomsOf(visit).get(0).equals(room.path("name").asText()));
    return cells.view();
  }

  private Stream<OffsetDateTime> times(String edge) {
    return day.doctors().stream()
        .filter(DayData::isActive)
        .flatMap(doctor -> day.hours(doctor, date).path("periods").valueStream())
        .map(period -> DateFormats.at(period, edge));
  }

  private PathAndQuery addTimeOff(Document room) {
    return PathAndQuery.of(room.self().href())
        .with(PageFields.OPEN, "add-time-off")
        .with("start", date)
        .with("end", date);
  }

  private static List<String> roomsOf(Document visit) {
    return visit.fields().path("roomNames").valueStream().map(JsonNode::asText).toList();
  }
}
