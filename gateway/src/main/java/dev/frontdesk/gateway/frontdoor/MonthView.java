package dev.frontdesk.gateway.frontdoor;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.FreeStart;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problems;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A month with its free days marked, and the times of one of them. */
final class MonthView {
  /** Enough for a start every minute of a day. */
  private static final int MOST_PAGES = 8;

  private final Page page;
  private final FrontDoor door;
  private final PathAndQuery slots;
  private final ZoneId zone;
  private final LocalDate today;
  private final LocalDate lastDay;

  private MonthView(Page page, FrontDoor door) {
    this.page = page;
    this.door = door;
    this.slots =
        door.slots()
            .orElseThrow(
                () -> Problems.SERVICE_UNAVAILABLE.because(PageMessages.get("timesUnknown")));
    this.zone = DateFormats.zoneOf(door.clinic());
    this.today = LocalDate.ofInstant(page.viewer().now(), zone);
    this.lastDay = today.plusDays(door.clinic().fields().path("horizonDays").asLong());
  }

  static TemplateData of(Page page, FrontDoor door) {
    return new MonthView(page, door).view();
  }

  /** It opens at the first free day from the one that was asked for, unless a month was. */
  private TemplateData view() {
    Optional<LocalDate> askedMonth =
        door.parsed(FrontDoor.MONTH, text -> YearMonth.parse(text).atDay(1));
    LocalDate asked =
        door.slot()
            .map(OffsetDateTime::toLocalDate)
            .or(() -> door.parsed(FrontDoor.DATE, LocalDate::parse))
            .or(() -> askedMonth)
            .orElse(today);
    LocalDate from = asked.isBefore(today) ? today : asked.isAfter(lastDay) ? lastDay : asked;
    Document first = page.api().require(slots.with("from", from).with("limit", 1));
    Optional<LocalDate> nextFree =
        SlotView.starts(first).stream().map(OffsetDateTime::toLocalDate).findFirst();
    YearMonth month = YearMonth.from(askedMonth.isPresent() ? from : nextFree.orElse(from));
    Optional<LocalDate> chosen = nextFree.filter(date -> YearMonth.from(date).equals(month));
    return TemplateData.of("template", "front-door-month")
        .and("title", PageMessages.get("chooseDayAndTime"))
        .and("month", DateFormats.write("monthOfYear", month))
        .and(
            "previous",
            month.isAfter(YearMonth.from(today))
                ? door.settled().with(FrontDoor.MONTH, month.minusMonths(1))
                : null)
        .and(
            "next",
            month.isBefore(YearMonth.from(lastDay))
                ? door.settled().with(FrontDoor.MONTH, month.plusMonths(1))
                : null)
        .and("weekdays", weekOf(today).map(date -> DateFormats.write("weekday", date)).toList())
        .and("weeks", weeks(month, freeDays(first, month), chosen))
        .and(
            "days",
            chosen.map(
                date ->
                    SlotView.days(
                        page,
                        zone,
                        startsOn(date),
                        start ->
                            Optional.of(
                                door.settled()
                                    .without(PageFields.VIEW)
                                    .with(FrontDoor.SLOT, SlotView.value(start))))))
        .and(
            "nextFree",
            nextFree.map(date -> TemplateData.link(DateFormats.day(date, today), at(date))))
        .and("zone", DateFormats.zone(zone));
  }

  private Set<LocalDate> freeDays(Document found, YearMonth month) {
    return VisitorApiClient.link(found, "days").stream()
        .flatMap(
            days ->
                page.api()
                    .require(days.with("from", month.atDay(1)).with("to", month.atEndOfMonth()))
                    .fields()
                    .path("days")
                    .valueStream())
        .filter(day -> day.path("free").asInt() > 0)
        .map(day -> LocalDate.parse(day.path("date").asText()))
        .collect(Collectors.toSet());
  }

  private List<FreeStart> startsOn(LocalDate date) {
    Document first =
        page.api()
            .require(
                slots
                    .with("from", date)
                    .with("to", date)
                    .with("limit", VisitorApiClient.LARGEST_PAGE));
    return Stream.iterate(
            Optional.of(first),
            Optional::isPresent,
            found -> found.flatMap(each -> page.api().follow(each, "next")))
        .limit(MOST_PAGES)
        .flatMap(found -> FreeStart.inSlots(found.orElseThrow()).stream())
        .toList();
  }

  private List<List<TemplateData>> weeks(
      YearMonth month, Set<LocalDate> free, Optional<LocalDate> chosen) {
    // Weeks that are over would only push the times off a phone's screen.
    return weekOf(month.equals(YearMonth.from(today)) ? today : month.atDay(1))
        .findFirst()
        .orElseThrow()
        .datesUntil(month.atEndOfMonth().plusDays(1), Period.ofWeeks(1))
        .map(
            start ->
                weekOf(start)
                    .map(
                        date ->
                            !YearMonth.from(date).equals(month)
                                ? new TemplateData()
                                : TemplateData.of("number", date.getDayOfMonth())
                                    .and("title", DateFormats.day(date, today))
                                    .and("href", free.contains(date) ? at(date) : null)
                                    .and("today", date.equals(today))
                                    .and("chosen", chosen.equals(Optional.of(date))))
                    .toList())
        .toList();
  }

  /** A week begins on the day that is usual in the clinic's country. */
  private Stream<LocalDate> weekOf(LocalDate date) {
    DayOfWeek first =
        door.clinic()
            .text("country")
            .map(
                country ->
                    WeekFields.of(new Locale.Builder().setLanguage("en").setRegion(country).build())
                        .getFirstDayOfWeek())
            .orElse(DayOfWeek.MONDAY);
    LocalDate start = date.with(TemporalAdjusters.previousOrSame(first));
    return start.datesUntil(start.plusWeeks(1));
  }

  private PathAndQuery at(LocalDate date) {
    return door.settled().with(FrontDoor.DATE, date);
  }
}
