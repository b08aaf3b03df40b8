package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.views.Dates;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.View;
import dev.frontdesk.gateway.views.Words;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Values;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A doctor's shifts as a week, and the time off that is still to come. */
final class SchedulePage {
  private SchedulePage() {}

  static View of(Page page, Document schedule) {
    List<View> week =
        Stream.of(DayOfWeek.values())
            .map(
                day -> {
                  String name = Values.word(day).substring(0, 3);
                  return View.of("title", Words.of("word", name))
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
                                          .and("notes", notes(shift)))
                              .toList());
                })
            .toList();
    return Pages.general(page, schedule, "schedule")
        .and("week", week)
        .and("hasShifts", !schedule.embedded("shifts").isEmpty())
        .and(
            "zone",
            page.api()
                .follow(schedule, "doctor")
                .flatMap(doctor -> page.api().follow(doctor, "clinic"))
                .map(Dates::zoneOf)
                .map(Dates::zone))
        .and("timeOff", DocumentView.rows(page, "time-off", schedule.embedded("time-off")));
  }

  private static List<String> notes(Document shift) {
    return Stream.of(
            shift
                .text("everyWeeks")
                .filter(weeks -> !weeks.equals("1"))
                .map(weeks -> Words.get("everyWeeks", weeks)),
            shift
                .text("firstDate")
                .flatMap(Dates::inWords)
                .map(date -> Words.get("fromDate", date)),
            shift
                .text("lastDate")
                .flatMap(Dates::inWords)
                .map(date -> Words.get("untilDate", date)))
        .flatMap(Optional::stream)
        .toList();
  }
}
