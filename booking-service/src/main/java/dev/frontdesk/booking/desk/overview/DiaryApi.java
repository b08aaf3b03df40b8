package dev.frontdesk.booking.desk.overview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.DateRange;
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
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The resource types of a clinic's diary. */
public final class DiaryApi {
  public static final String TEMPLATE = "{?from,to,doctor}";

  static final int MOST_DAYS = 7;
  static final int MOST_VISITS = 2000;
  static final int MOST_FREE_STARTS = 20_000;

  static final Field<LocalDate> FROM =
      Field.optional(
          "from",
          Message.of("booking.desk.field.from"),
          Times.date(),
          "The first date. By default today.");
  static final Field<LocalDate> TO =
      Field.optional(
          "to",
          Message.of("booking.desk.field.to"),
          Times.date(),
          "The last date, at most six days after the first. By default the first.");
  static final Field<UUID> DOCTOR =
      Field.optional(
          "doctor", Message.of("booking.desk.field.doctor"), Values.id(), "A doctor's id.");

  private static final Field<String> REVISION =
      Field.required(
          "revision",
          Message.of("booking.desk.field.revision"),
          Values.text(100),
          "Changes within a second of any change to the clinic's visits, patients or schedule.");
  private static final Field<UUID> VISIT_TYPE =
      Field.optional(
          "visitType",
          Message.of("booking.desk.field.visitType"),
          Values.id(),
          "The first visit type that the doctor offers, which the free times are for.");
  private static final Field<List<ZonedDateTime>> FREE =
      Field.required(
          "free",
          Message.of("booking.desk.field.free"),
          Values.listOf(Times.instant()),
          "The starts that can be booked. In a shift that does not take visitType, they are for the"
              + " first type that it takes.");
  private static final Field<ZonedDateTime> WALK_IN =
      Field.optional(
          "walkIn",
          Message.of("booking.desk.field.walkIn"),
          Times.instant(),
          "The first moment from now at which the doctor has neither a visit nor time off and the"
              + " rooms are free, if that is today. Booking it needs override.");

  public static final ResourceType<Revision> DIARY_REVISION =
      ResourceType.of(
              "diary-revision",
              Revision.class,
              Paths.DIARY_REVISION,
              "A cheap way to learn that a clinic's diary has changed.")
          .titled(Message.of("booking.diary.title.revision"))
          .field(REVISION, Revision::text)
          .link(Relation.UP, (view, revision) -> view.urls().local(Paths.DIARY, revision.clinic()))
          .visibleTo((caller, revision) -> caller.worksFor(revision.clinic()));

  public static final ResourceType<Days> DIARY =
      ResourceType.of(
              "diary",
              Days.class,
              Paths.DIARY,
              "A clinic's visits and free times on one date or up to seven. For its staff.")
          .titled(days -> Messages.get("booking.desk.title.diary", days.clinic().name()))
          .query(FROM, TO, DOCTOR)
          .field(FROM, days -> days.range().from())
          .field(TO, days -> days.range().to())
          .field(SlotApi.TIME_ZONE, days -> days.clinic().zone())
          .field(REVISION, days -> days.revision().text())
          .field(SlotApi.BOOKING_OPENS, Days::bookingOpens)
          .field(
              Field.required(
                  "doctors",
                  Message.of("booking.desk.field.doctors"),
                  Values.<JsonNode>rows(List.of(DOCTOR, VISIT_TYPE, FREE, WALK_IN), row -> row),
                  "The free time of each doctor who takes bookings."),
              days -> days.free().stream().map(free -> row(free, days.clinic().zone())).toList())
          .field(RoomRows.FIELD, RoomRows::of)
          .contains(
              new Relation(
                  "visits",
                  Message.of("booking.desk.link.visits"),
                  "The bookings that block time, by start. They have only the links and forms that"
                      + " a diary needs. Always an array."),
              BookingApi.IN_DIARY,
              (view, days) -> days.visits())
          .link(
              new Relation(
                  "revision",
                  Message.of("booking.desk.link.revision"),
                  "Poll this, and read the diary again when its revision differs."),
              (view, days) -> DIARY_REVISION.url(view.urls(), days.revision()))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, days -> days.clinic().id())
          .visibleTo((caller, days) -> caller.worksFor(days.clinic().id()));

  /** Where a clinic's schedule and feed stand. */
  public record Revision(UUID clinic, String text) implements Located {
    @Override
    public String path() {
      return Urls.fill(Paths.DIARY_REVISION, clinic);
    }
  }

  /** One doctor's free time. */
  record FreeTime(Doctor doctor, VisitType type, List<Instant> starts, @Nullable Instant walkIn) {}

  /**
   * What the diary shows.
   *
   * @param only the doctor who was asked for, if one was
   */
  public record Days(
      Clinic clinic,
      DateRange range,
      @Nullable UUID only,
      Revision revision,
      List<Booking> visits,
      List<FreeTime> free,
      @Nullable LocalDate bookingOpens)
      implements Located {
    @Override
    public String path() {
      return Urls.fill(Paths.DIARY, clinic.id())
          + "?"
          + range.query()
          + (only == null ? "" : "&doctor=" + only);
    }
  }

  private DiaryApi() {}

  private static JsonNode row(FreeTime free, ZoneId zone) {
    ObjectNode row =
        Json.object()
            .put(DOCTOR.name(), free.doctor().id().toString())
            .put(VISIT_TYPE.name(), free.type().id().toString())
            .put(WALK_IN.name(), free.walkIn() == null ? null : Times.print(free.walkIn(), zone));
    free.starts().stream()
        .map(start -> Times.print(start, zone))
        .forEach(row.putArray(FREE.name())::add);
    return row;
  }
}
