package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The diary as reception sees it: one date with a column for each doctor or room, or one doctor
 * with a column for each date.
 */
final class DayPage {
  private final Page page;
  private final DayData day;
  private final DayGrid grid;
  private final LocalDate today;
  private final PathAndQuery here;
  private final Optional<Document> only;
  private final Optional<Document> moving;

  private DayPage(Page page, DayData day) {
    this.page = page;
    this.day = day;
    grid = new DayGrid(day.range(), day.zone(), shortest(day));
    today = LocalDate.ofInstant(page.viewer().now(), day.zone());
    here = page.address().without(ColumnChoice.FIELD);
    only =
        day.doctors().stream().filter(doctor -> here.has("doctor", DayData.id(doctor))).findFirst();
    moving =
        here.get(PageFields.MOVE)
            .flatMap(id -> page.viewer().find(PlaceNames.BOOKING, id))
            .filter(visit -> visit.link("reschedule").isPresent());
  }

  /** While scheduling is down, staff still get the visits as a list. */
  static TemplateData of(Page page, Document diary) {
    return DayData.read(page, diary)
        .map(day -> new DayPage(page, day).view())
        .orElseGet(
            () ->
                PageRenderer.general(page, diary, "day-list")
                    .and(
                        "visits",
                        diary.embedded("visits").stream()
                            .map(
                                visit ->
                                    DocumentView.visit(
                                        page, visit, List.of("check-in", "complete")))
                            .toList()));
  }

  private TemplateData view() {
    LocalDate date = day.range().from();
    ColumnChoice choice = new ColumnChoice(page, day);
    List<TemplateData> columns =
        isByRoom()
            ? new RoomColumns(page, day, grid).view()
            : only.map(this::daysOf).orElseGet(() -> doctors(choice));
    Optional<PathAndQuery> book = VisitorApiClient.link(day.clinic(), "start-booking");
    PathAndQuery plain = here.without("from", "to");
    return TemplateData.of("template", "day")
        .and(
            "title",
            isWeek()
                ? PageMessages.get("weekOf", DateFormats.write("date", date))
                : DateFormats.day(date, today))
        .and("whose", only.orElse(day.clinic()).self().title())
        .and("zone", DateFormats.zone(day.zone()))
        .and("isWeek", isWeek())
        .and("date", date)
        .and("fullDate", DateFormats.write("date", date))
        .and("plain", plain.path())
        .and("kept", plain.query())
        .and("keptWithDate", here.query())
        .and("previous", at(date.minusDays(day.range().days())))
        .and("next", at(date.plusDays(day.range().days())))
        .and("today", isWeek() ? week(here, today) : plain)
        .and("views", views(date))
        .and("choice", only.isEmpty() && !isByRoom() ? choice.view(day.doctors()) : null)
        .and("book", book.map(conversation -> conversation.with("from", date)))
        .and(
            "walkIn", book.map(conversation -> conversation.with(PageFields.VIEW, WalkInPage.VIEW)))
        .and("moving", moving.map(visit -> DocumentView.visit(page, visit, List.of())))
        .and("still", here.without(PageFields.MOVE))
        .and("address", here)
        .and("revision", day.diary().text("revision"))
        .and(
            "poll",
            VisitorApiClient.link(day.diary(), "revision")
                .map(revision -> revision.with(PageFields.VIEW, "json")))
        .and("opens", day.diary().text("bookingOpens").flatMap(DateFormats::inWords))
        .and("byRoom", isByRoom())
        .and("columns", columns)
        .and(
            "hasLanes",
            columns.stream().anyMatch(column -> !Integer.valueOf(1).equals(column.get("lanes"))))
        .and("grid", grid.view())
        .and("types", DayKey.types(day))
        .and("tally", DayKey.tally(day))
        .and("lists", DayLists.of(page, day, only));
  }

  /** A doctor who neither works nor has a visit has no column. */
  private List<TemplateData> doctors(ColumnChoice choice) {
    LocalDate date = day.range().from();
    List<TemplateData> columns = new ArrayList<>();
    for (Document doctor : day.doctors()) {
      DayColumn column = new DayColumn(page, day, grid, doctor, date);
      if (choice.shows(doctor) && column.isNeeded()) {
        PathAndQuery own = here.with("doctor", DayData.id(doctor));
        columns.add(
            column
                .view(freeCellsOf(doctor))
                .and("title", doctor.self().title())
                .and("href", own)
                .and("week", week(own, date)));
      }
    }
    return columns;
  }

  private List<TemplateData> daysOf(Document doctor) {
    return day.range().dates().stream()
        .map(
            date ->
                new DayColumn(page, day, grid, doctor, date)
                    .view(freeCellsOf(doctor))
                    .and(
                        "title",
                        isWeek() ? DateFormats.write("shortDay", date) : doctor.self().title())
                    .and(
                        "href",
                        isWeek()
                            ? Optional.of(here.without("doctor", "to").with("from", date))
                            : VisitorApiClient.link(doctor, "schedule")))
        .toList();
  }

  private Optional<PathAndQuery> freeCellsOf(Document doctor) {
    return moving
        .flatMap(visit -> VisitorApiClient.link(visit, "reschedule"))
        .map(
            move ->
                move.with("doctor", DayData.id(doctor))
                    .with(PageFields.BACK, here.without(PageFields.MOVE).local()))
        .or(() -> VisitorApiClient.link(doctor, "start-booking"));
  }

  /** The other ways to look at this date. */
  private List<TemplateData> views(LocalDate date) {
    PathAndQuery all =
        here.without("doctor", "to", PageFields.VIEW)
            .with("from", day.range().dates().contains(today) ? today : date);
    Optional<Document> own = DayLinks.own(page.viewer(), day.doctors());
    List<TemplateData> views = new ArrayList<>();
    only.ifPresent(doctor -> views.add(TemplateData.link(PageMessages.get("allDoctors"), all)));
    own.filter(doctor -> isWeek() || !only.equals(own))
        .ifPresent(
            doctor ->
                views.add(
                    TemplateData.link(
                        PageMessages.get("myDay"), all.with("doctor", DayData.id(doctor)))));
    only.filter(doctor -> !isWeek())
        .ifPresent(
            doctor -> views.add(TemplateData.link(PageMessages.get("week"), week(here, date))));
    if (isByRoom()) {
      views.add(TemplateData.link(PageMessages.get("byDoctor"), all));
    } else if (RoomColumns.hasRooms(day) && moving.isEmpty()) {
      views.add(
          TemplateData.link(
              PageMessages.get("byRoom"), all.with(PageFields.VIEW, RoomColumns.VIEW)));
    }
    return views;
  }

  /** A visit is moved to a doctor's free cell, and rooms have none. */
  private boolean isByRoom() {
    return here.has(PageFields.VIEW, RoomColumns.VIEW)
        && RoomColumns.hasRooms(day)
        && only.isEmpty()
        && moving.isEmpty();
  }

  private boolean isWeek() {
    return only.isPresent() && day.range().days() > 1;
  }

  private PathAndQuery at(LocalDate date) {
    return isWeek()
        ? here.with("from", date).with("to", date.plusDays(day.range().days() - 1L))
        : here.without("to").with("from", date);
  }

  private static PathAndQuery week(PathAndQuery doctor, LocalDate date) {
    return doctor.with("from", date.with(DayOfWeek.MONDAY)).with("to", date.with(DayOfWeek.SUNDAY));
  }

  private static int shortest(DayData day) {
    return Stream.concat(day.doctors().stream(), day.visitTypes().stream())
        .filter(DayData::isActive)
        .map(Document::fields)
        .mapToInt(fields -> fields.path("slotMinutes").asInt(fields.path("minutes").asInt()))
        .min()
        .orElse(Integer.MAX_VALUE);
  }
}
