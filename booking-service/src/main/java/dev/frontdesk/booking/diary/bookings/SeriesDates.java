package dev.frontdesk.booking.diary.bookings;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The starts that a series asks for, each with what is in its way. */
public record SeriesDates(List<Entry> all) {
  private static final Field<ZonedDateTime> START =
      Field.required("start", Message.NONE, Times.instant(), "When the visit would start.");
  private static final Field<Boolean> FREE =
      Field.required("free", Message.NONE, Values.flag(), "Whether it can be had.");
  private static final Field<String> REASON =
      Field.optional("reason", Message.NONE, Values.text(500), "Why not.");

  public static final Field<List<Entry>> DATES =
      Field.optional(
          "dates",
          Message.of("booking.series.field.dates"),
          Values.rows(
              List.of(START, FREE, REASON),
              entry ->
                  Json.object()
                      .put(FREE.name(), entry.clash() == null)
                      .put(REASON.name(), entry.clash())
                      .set(START.name(), START.write(entry.start()))),
          "The dates of a series that is previewed or refused.");

  private static final String CLASHES = "clashes";

  /**
   * One date.
   *
   * @param clash why it cannot be had
   */
  public record Entry(ZonedDateTime start, @Nullable String clash) {}

  /** Tries the same clock time some weeks after the first. */
  static Entry attempt(ZonedDateTime first, int weeks, Consumer<Instant> take) {
    ZonedDateTime start = first.plusWeeks(weeks);
    if (!start.toLocalTime().equals(first.toLocalTime())) {
      return new Entry(
          start,
          Messages.get("booking.series.skipped-by-the-clocks", first.toLocalTime().toString()));
    }
    try {
      take.accept(start.toInstant());
      return new Entry(start, null);
    } catch (ProblemException refusal) {
      if (!BookingProblems.isAboutTheTime(refusal)) {
        throw refusal;
      }
      return new Entry(start, refusal.problem().errors().get(0).detail());
    }
  }

  List<ZonedDateTime> clashes() {
    return all.stream().filter(entry -> entry.clash() != null).map(Entry::start).toList();
  }

  /** The refusal that names each clashing date. */
  ProblemException refusal() {
    String named =
        clashes().stream()
            .map(start -> Times.prompt(start.toInstant(), start.getZone()))
            .collect(joining("; "));
    Document dates =
        Document.builder("problem")
            .field(CLASHES, Json.array().addAll(clashes().stream().map(START::write).toList()))
            .field(DATES.name(), DATES.write(all))
            .build();
    return new ProblemException(
        BookingProblems.SERIES_CLASH
            .because(Messages.get("booking.series.clashes", named))
            .problem()
            .withWayOn(dates));
  }
}
