package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A doctor's shifts as a week, and the time off that is still to come. */
final class SchedulePage {
  private SchedulePage() {}

  static TemplateData of(Page page, Document schedule) {
    List<TemplateData> week =
        Stream.of(DayOfWeek.values())
            .map(
                day -> {
                  String name = Values.word(day).substring(0, 3);
                  return TemplateData.of("title", PageMessages.of("word", name))
                      .and(
                          "shifts",
                          schedule.embedded("shifts").stream()
                              .filter(
                                  shift ->
                                      shift
                                          .fields()
                                          .path("days")
                                          .valueStream()
                                          .anyMatch(each -> each.asText().equals(name)))
                              .sorted(Comparator.comparing(shift -> shift.text("start").orElse("")))
                              .map(
                                  shift ->
                                      DocumentView.row(page, shift, List.of())
                                          .and("notes", notes(page, shift)))
                              .toList());
                })
            .toList();
    return PageRenderer.general(page, schedule, "schedule")
        .and("week", week)
        .and("hasShifts", !schedule.embedded("shifts").isEmpty())
        .and(
            "zone",
            page.api()
                .follow(schedule, "doctor")
                .flatMap(doctor -> page.api().follow(doctor, "clinic"))
                .map(DateFormats::zoneOf)
                .map(DateFormats::zone))
        .and("timeOff", DocumentView.rows(page, "time-off", schedule.embedded("time-off")));
  }

  private static List<String> notes(Page page, Document shift) {
    return Stream.of(
            shift
                .text("everyWeeks")
                .filter(weeks -> !weeks.equals("1"))
                .map(weeks -> PageMessages.get("everyWeeks", weeks)),
            shift
                .text("firstDate")
                .flatMap(DateFormats::inWords)
                .map(date -> PageMessages.get("fromDate", date)),
            shift
                .text("lastDate")
                .flatMap(DateFormats::inWords)
                .map(date -> PageMessages.get("untilDate", date)),
            Optional.of(typeNames(page, shift))
                .filter(names -> !names.isEmpty())
                .map(names -> PageMessages.get("onlyFor", names)),
            shift.text("releaseHours").map(hours -> PageMessages.get("releasedBefore", hours)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static String typeNames(Page page, Document shift) {
    return shift
        .fields()
        .path("visitTypes")
        .valueStream()
        .flatMap(id -> page.viewer().find(PlaceNames.VISIT_TYPE, id.asText()).stream())
        .map(type -> type.self().title())
        .collect(joining(", "));
  }
}
