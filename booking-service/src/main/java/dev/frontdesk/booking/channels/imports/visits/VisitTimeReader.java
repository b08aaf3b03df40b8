package dev.frontdesk.booking.channels.imports.visits;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.imports.rows.RowValidator;
import dev.frontdesk.booking.support.spreadsheets.CellText;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Moment;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.booking.support.spreadsheets.WrittenLength;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads when a visit starts and how long it is, from whichever columns say so. */
record VisitTimeReader(DateParser dates, ZoneId clinicZone) {
  /** What databases and spreadsheets put before a time that has no date. */
  private static final Set<LocalDate> NO_DAY =
      Stream.of("1899-12-30", "1899-12-31", "1900-01-01", "1904-01-01", "1970-01-01", "2000-01-01")
          .map(LocalDate::parse)
          .collect(Collectors.toUnmodifiableSet());

  private static final LocalTime MORNING = LocalTime.of(6, 0);
  private static final int LONG_MINUTES = 8 * 60;
  private static final Pattern DIGITS_ONLY = Pattern.compile("\\d{3,4}");
  private static final Pattern IN_UTC = Pattern.compile("(?i).*(utc|gmt)\\W*");

  /**
   * The time of a visit.
   *
   * @param minutes absent if the row gives neither an end nor a length
   */
  record VisitTime(Instant start, @Nullable Integer minutes) {}

  /** Throws a refusal that names the field at fault. */
  VisitTime read(RowReport report) {
    Row row = report.row();
    Row.Cell first =
        Stream.of(BookingLayout.START, BookingLayout.TIME, BookingLayout.DATE)
            .flatMap(field -> row.all(field).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    Problems.INVALID_FIELDS.at(
                        BookingLayout.START, Messages.get("booking.import.no-start")));
    ZoneId zone = zone(row, first);
    Moment moment = RowValidator.blaming(BookingLayout.START, () -> start(row, first));
    Instant start =
        RowValidator.blaming(BookingLayout.START, () -> moment.in(zone))
            .truncatedTo(ChronoUnit.SECONDS);
    Integer minutes = minutes(report, moment, start, zone);
    if (Stream.of(BookingLayout.START, BookingLayout.TIME)
        .flatMap(field -> row.best(field).stream())
        .anyMatch(DIGITS_ONLY.asMatchPredicate())) {
      report.warn(BookingLayout.START, Messages.get("booking.import.time-without-colon"));
    }
    if (given(row, BookingLayout.DATE)
        .flatMap(Moment::timeBesideDate)
        .filter(time -> !time.equals(LocalTime.MIDNIGHT) && !time.equals(moment.time()))
        .isPresent()) {
      report.warn(BookingLayout.START, Messages.get("booking.import.times-disagree"));
    }
    if (LocalTime.ofInstant(start, clinicZone).isBefore(MORNING)) {
      report.warn(BookingLayout.START, Messages.get("booking.import.starts-at-night"));
    }
    if (minutes != null && minutes > LONG_MINUTES) {
      report.warn(BookingLayout.MINUTES, Messages.get("booking.import.very-long"));
    }
    return new VisitTime(start, minutes);
  }

  private ZoneId zone(Row row, Row.Cell start) {
    try {
      return row.best(BookingLayout.TIME_ZONE)
          .map(ZoneId::of)
          .orElseGet(
              () ->
                  IN_UTC.matcher(start.column().heading()).matches() ? ZoneOffset.UTC : clinicZone);
    } catch (DateTimeException e) {
      throw Problems.INVALID_FIELDS.at(
          BookingLayout.TIME_ZONE, Messages.get("booking.import.zone-unknown"));
    }
  }

  private Moment start(Row row, Row.Cell first) {
    String half = row.best(BookingLayout.AM_PM).map(text -> " " + text).orElse("");
    Moment moment =
        dates.moment(
            Moment.hasDate(first.text()) && row.best(BookingLayout.TIME).isPresent()
                ? first.text()
                : first.text() + half);
    String field = first.column().field();
    if (field.equals(BookingLayout.DATE)) {
      // A database prints a bare date with midnight.
      return LocalTime.MIDNIGHT.equals(moment.time())
          ? new Moment(moment.date(), null, null, null)
          : moment;
    }
    Optional<String> time = row.best(BookingLayout.TIME);
    if (field.equals(BookingLayout.START)
        && time.isPresent()
        && moment.date() != null
        && (moment.time() == null || moment.time().equals(LocalTime.MIDNIGHT))) {
      return dates.moment(time.get() + half).on(moment.date());
    }
    return hasDay(moment) ? moment : moment.on(day(row, BookingLayout.DATE).orElse(moment.date()));
  }

  private static boolean hasDay(Moment moment) {
    return moment.date() != null && !NO_DAY.contains(moment.date());
  }

  private Optional<LocalDate> day(Row row, String field) {
    return given(row, field).map(dates::moment).map(Moment::date);
  }

  /** A length wins over an end. */
  private @Nullable Integer minutes(RowReport report, Moment start, Instant from, ZoneId zone) {
    Row row = report.row();
    Optional<String> length =
        row.best(BookingLayout.MINUTES)
            .filter(text -> text.equals("0") || !CellText.isPlaceholder(text));
    if (length.isEmpty()) {
      return RowValidator.blaming(BookingLayout.END, () -> untilEnd(row, start, from, zone))
          .orElse(null);
    }
    int minutes =
        WrittenLength.minutes(length.get())
            .filter(VisitTimeReader::isPossible)
            .orElseThrow(
                () ->
                    Problems.INVALID_FIELDS.at(
                        BookingLayout.MINUTES,
                        Messages.get("booking.import.not-a-length", Times.MINUTES_A_DAY)));
    if (!endAgrees(() -> untilEnd(row, start, from, zone), minutes)) {
      report.warn(BookingLayout.END, Messages.get("booking.import.end-and-length-differ"));
    }
    return minutes;
  }

  private static boolean endAgrees(Supplier<Optional<Integer>> untilEnd, int minutes) {
    try {
      return untilEnd.get().orElse(minutes) == minutes;
    } catch (InvalidValueException badEnd) {
      return false;
    }
  }

  private Optional<Integer> untilEnd(Row row, Moment start, Instant from, ZoneId zone) {
    Optional<Moment> end =
        given(row, BookingLayout.END)
            .map(dates::moment)
            .or(
                () ->
                    Optional.ofNullable(start.until())
                        .map(time -> new Moment(null, time, null, null)))
            // "End date" may hold the time too.
            .or(
                () ->
                    given(row, BookingLayout.END_DATE)
                        .map(dates::moment)
                        .filter(
                            moment ->
                                moment.time() != null && !moment.time().equals(LocalTime.MIDNIGHT)))
            .filter(moment -> moment.time() != null);
    return end.map(
        moment -> {
          LocalDate startDay = requireNonNull(start.date());
          LocalDate sameNight =
              LocalTime.MIDNIGHT.equals(moment.time()) ? startDay.plusDays(1) : startDay;
          Moment dated =
              hasDay(moment)
                  ? moment
                  : moment.on(day(row, BookingLayout.END_DATE).orElse(sameNight));
          long seconds =
              Duration.between(from, dated.in(start.offset() == null ? zone : start.offset()))
                  .toSeconds();
          long minutes = Math.round(seconds / 60.0);
          if (!isPossible(minutes)) {
            throw new InvalidValueException(Messages.get("booking.import.end-out-of-range"));
          }
          return (int) minutes;
        });
  }

  private static boolean isPossible(long minutes) {
    return minutes >= 1 && minutes <= Times.MINUTES_A_DAY;
  }

  /** Midnight is a time, though it looks like a placeholder. */
  private static Optional<String> given(Row row, String field) {
    return row.best(field)
        .filter(text -> !CellText.isPlaceholder(text) || Moment.isTimeAlone(text));
  }
}
