package dev.frontdesk.gateway.fhir.protocol;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The starts that a date parameter allows, in the API's terms. A value without an offset stays so,
 * and the API reads it in each clinic's own zone.
 *
 * @param from the first time or date
 * @param to the last date, or the first time that is too late
 */
public record DateRange(@Nullable String from, @Nullable String to) {

  private static final Pattern VALUE =
      Pattern.compile(
          "([a-z]{2})?(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d)"
              + "(?:T(\\d\\d:\\d\\d)(:\\d\\d(\\.\\d{1,9})?)?(Z|[+ -]\\d\\d:\\d\\d)?)?)?)?");

  /** The API's years. Clients write a bound beyond them to mean that there is none. */
  private static final int FIRST_YEAR = 1850;

  private static final int LAST_YEAR = 2200;

  public static DateRange of(Search search, String name) {
    DateRange range = new DateRange(null, null);
    for (List<String> alternatives : search.all(name)) {
      DateRange more = parse(name, alternatives.get(0));
      if (alternatives.size() > 1
          || (range.from != null && more.from != null)
          || (range.to != null && more.to != null)) {
        throw FhirProblems.NOT_SUPPORTED.at(name, Messages.get("gateway.fhir.one-range"));
      }
      range =
          new DateRange(
              range.from == null ? more.from : range.from, range.to == null ? more.to : range.to);
    }
    return range;
  }

  /** One value with its prefix. It stands for all of its year, month, day, minute or second. */
  public static DateRange parse(String name, String text) {
    Matcher value = VALUE.matcher(text);
    if (!value.matches()) {
      throw notADate(name);
    }
    Span span;
    try {
      span = value.group(5) == null ? dates(value) : time(value);
    } catch (DateTimeException e) {
      throw notADate(name);
    }
    int year = Integer.parseInt(value.group(2));
    return switch (requireNonNullElse(value.group(1), "eq")) {
      case "eq" -> new DateRange(span.fromItsStart(), span.toItsEnd());
      case "ge" -> new DateRange(year < FIRST_YEAR ? null : span.fromItsStart(), null);
      case "gt" -> new DateRange(year < FIRST_YEAR ? null : span.fromItsEnd(), null);
      case "le" -> new DateRange(null, year > LAST_YEAR ? null : span.toItsEnd());
      case "lt" -> new DateRange(null, year > LAST_YEAR ? null : span.toItsStart());
      default ->
          throw FhirProblems.NOT_SUPPORTED.at(
              name, Messages.get("gateway.fhir.unknown-value", "eq, ge, gt, le, lt"));
    };
  }

  /** The last of so many dates, counted from this range's start or else from today. */
  public LocalDate lastOf(int days, Instant now) {
    LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    LocalDate first = from == null ? today : LocalDate.parse(from.split("T", 2)[0]);
    return (first.isAfter(today) ? first : today).plusDays(days - 1L);
  }

  /** The API's search, narrowed to this range. */
  public PathAndQuery narrow(PathAndQuery search) {
    PathAndQuery begun = from == null ? search : search.with("from", from);
    return to == null ? begun : begun.with("to", to);
  }

  /** The two ends of a value, each as a {@code from} and as a {@code to}. */
  private record Span(String fromItsStart, String fromItsEnd, String toItsStart, String toItsEnd) {}

  private static Span dates(Matcher value) {
    LocalDate first = firstDate(value);
    LocalDate after =
        value.group(4) != null
            ? first.plusDays(1)
            : value.group(3) != null ? first.plusMonths(1) : first.plusYears(1);
    return new Span(
        first.toString(),
        after.toString(),
        first.minusDays(1).toString(),
        after.minusDays(1).toString());
  }

  private static Span time(Matcher value) {
    LocalDateTime start =
        firstDate(value)
            .atTime(LocalTime.parse(value.group(5) + requireNonNullElse(value.group(6), "")));
    ChronoUnit precision =
        value.group(7) != null
            ? ChronoUnit.MILLIS
            : value.group(6) != null ? ChronoUnit.SECONDS : ChronoUnit.MINUTES;
    // A bare + arrives as a space.
    String offset = requireNonNullElse(value.group(8), "").replace(' ', '+');
    String first = start + offset;
    String after = start.plus(1, precision) + offset;
    return new Span(first, after, first, after);
  }

  private static LocalDate firstDate(Matcher value) {
    return LocalDate.of(
        Integer.parseInt(value.group(2)),
        Integer.parseInt(requireNonNullElse(value.group(3), "1")),
        Integer.parseInt(requireNonNullElse(value.group(4), "1")));
  }

  private static ProblemException notADate(String name) {
    return Problems.INVALID_QUERY.at(name, Messages.get("gateway.fhir.not-a-date"));
  }
}
