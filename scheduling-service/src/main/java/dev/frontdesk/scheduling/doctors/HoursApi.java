package dev.frontdesk.scheduling.doctors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.periods.WorkingPeriod;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;

/** When a doctor works on one date, worked out from the shifts, so that no client has to. */
public final class HoursApi {
  static final Field<LocalDate> DATE =
      Field.optional(
          "date",
          Message.of("scheduling.hours.field.date"),
          Times.date(),
          "A date of the clinic. By default today.");

  static final Relation RELATION =
      new Relation(
          "hours",
          Message.of("scheduling.hours.link.hours"),
          "The doctor's working periods and time off on one date.");

  private static final Field<ZonedDateTime> START =
      Field.required(
          "start", Message.of("scheduling.hours.field.start"), Times.instant(), "When it begins.");
  private static final Field<ZonedDateTime> END =
      Field.required(
          "end", Message.of("scheduling.hours.field.end"), Times.instant(), "When it ends.");
  private static final Field<String> NOTE =
      Field.optional(
          "note",
          Message.of("scheduling.hours.field.note"),
          Values.text(500),
          "Why. Only the clinic's staff see it.");

  static final Field<List<JsonNode>> PERIODS =
      Field.required(
          "periods",
          Message.of("scheduling.hours.field.periods"),
          Values.rows(List.of(START, END), row -> row),
          "The working periods that touch the date. Time off is not taken out of them.");
  static final Field<List<JsonNode>> TIME_OFF =
      Field.required(
          "timeOff",
          Message.of("scheduling.hours.field.timeOff"),
          Values.rows(List.of(START, END, NOTE), row -> row),
          "The time off and closures that touch the date.");

  public static final ResourceType<Day> HOURS =
      ResourceType.of("hours", Day.class, Paths.HOURS, RELATION.meaning())
          .titled(day -> Messages.get("scheduling.hours.title.hours", day.doctor().names().name()))
          .query(DATE)
          .field(DATE, Day::date)
          .field(PERIODS, HoursApi::periods)
          .fieldFor(TIME_OFF, HoursApi::timeOff)
          .linkTo(Relation.DOCTOR, PlaceNames.DOCTOR, day -> day.doctor().id())
          .linkToPlace(Relation.UP, PlaceNames.DOCTOR, (view, day) -> day.doctor().id())
          .openToAnyone();

  /** One doctor on one date. */
  public record Day(Doctor doctor, LocalDate date) implements Located {
    @Override
    public String path() {
      return Urls.fill(Paths.HOURS, doctor.id()) + "?" + DATE.name() + "=" + date;
    }

    private ZoneId zone() {
      return doctor.clinic().timeZone();
    }

    private Instant start() {
      return date.atStartOfDay(zone()).toInstant();
    }
  }

  private HoursApi() {}

  static List<JsonNode> periods(Day day) {
    // A night shift begins on the date before.
    return WorkingPeriod.between(
            day.date().minusDays(1), day.date(), day.doctor().hours(), day.zone().getRules())
        .stream()
        .filter(period -> period.end().isAfter(day.start()))
        .<JsonNode>map(period -> row(period.start(), period.end(), day.zone()))
        .toList();
  }

  static List<JsonNode> timeOff(Viewpoint view, Day day) {
    Instant end = day.date().plusDays(1).atStartOfDay(day.zone()).toInstant();
    boolean staff = view.caller().worksFor(day.doctor().clinicId());
    return day.doctor().awayAfter(day.start()).stream()
        .filter(off -> off.startsAt().isBefore(end))
        .<JsonNode>map(
            off -> {
              ObjectNode row = row(off.startsAt(), off.endsAt(), day.zone());
              return staff && off.note() != null ? row.put(NOTE.name(), off.note()) : row;
            })
        .toList();
  }

  private static ObjectNode row(Instant start, Instant end, ZoneId zone) {
    return Json.object()
        .put(START.name(), Times.print(start, zone))
        .put(END.name(), Times.print(end, zone));
  }
}
