package dev.frontdesk.booking.diary.slots;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resource types that count the free starts of each date, for a month view. */
public final class FreeDaysApi {
  static final int MOST_DAYS = 62;
  static final Relation RELATION =
      new Relation(
          "days",
          Message.of("booking.free-days.link.days"),
          "How many starts are free on each date, for this visit type.");

  static final Field<LocalDate> FROM =
      Field.optional(
          "from",
          Message.of("booking.free-days.field.from"),
          Times.date(),
          "The first date. By default today.");
  static final Field<LocalDate> TO =
      Field.optional(
          "to",
          Message.of("booking.free-days.field.to"),
          Times.date(),
          "The last date, for 62 dates at most. By default there are 31.");

  private static final Field<LocalDate> DATE =
      Field.required("date", Message.NONE, Times.date(), "A date of the clinic.");
  private static final Field<Integer> FREE =
      Field.required(
          "free",
          Message.NONE,
          Values.number(0, Integer.MAX_VALUE),
          "How many starts can be booked on it.");
  private static final Field<List<Map.Entry<LocalDate, Integer>>> DAYS =
      Field.required(
          "days",
          Message.of("booking.free-days.link.days"),
          Values.rows(
              List.of(DATE, FREE),
              day ->
                  Json.object()
                      .put(DATE.name(), day.getKey().toString())
                      .put(FREE.name(), day.getValue())),
          "Every date of the range, in order.");

  public static final ResourceType<Days> OF_DOCTOR =
      describe(
          "free-days",
          Paths.DOCTOR_DAYS,
          "The dates on which a doctor is free for one visit type.");
  public static final ResourceType<Days> OF_CLINIC =
      describe(
          "clinic-free-days",
          Paths.CLINIC_DAYS,
          "The dates on which any of a clinic's doctors is free for one visit type.");

  /** The number of free starts on each date. */
  public record Days(String path, Clinic clinic, Map<LocalDate, Integer> free) implements Located {}

  private FreeDaysApi() {}

  static String path(Clinic clinic, @Nullable Doctor doctor, VisitType type) {
    return (doctor == null
            ? Urls.fill(Paths.CLINIC_DAYS, clinic.id())
            : Urls.fill(Paths.DOCTOR_DAYS, doctor.id()))
        .replace("{visitType}", type.id().toString());
  }

  private static ResourceType<Days> describe(String name, String path, String meaning) {
    return ResourceType.of(name, Days.class, path, meaning)
        .titled(RELATION.label())
        .query(FROM, TO)
        .field(DAYS, days -> List.copyOf(days.free().entrySet()))
        .field(SlotApi.TIME_ZONE, days -> days.clinic().zone())
        .linkToPlace(Relation.CLINIC, PlaceNames.CLINIC, (view, days) -> days.clinic().id())
        .openToAnyone();
  }
}
