package dev.frontdesk.scheduling.doctors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.clinics.Paths;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** When all of a clinic's doctors work on a few dates, so that a diary needs one call for them. */
public final class ClinicHoursApi {
  static final int MOST_DAYS = 7;

  static final Field<LocalDate> FROM =
      Field.optional(
          "from",
          Message.of("scheduling.hours.field.from"),
          Times.date(),
          "The first date. By default today.");
  static final Field<LocalDate> TO =
      Field.optional(
          "to",
          Message.of("scheduling.hours.field.to"),
          Times.date(),
          "The last date, at most six days after the first. By default the first.");
  private static final Field<UUID> DOCTOR =
      Field.required(
          "doctor", Message.of("scheduling.hours.field.doctor"), Values.id(), "The doctor's id.");

  public static final ResourceType<Days> HOURS =
      ResourceType.of(
              "clinic-hours",
              Days.class,
              Paths.CLINIC_HOURS,
              "Every doctor's working periods and time off, on one date or up to seven.")
          .titled(days -> Messages.get("scheduling.hours.title.clinic-hours", days.clinic().name()))
          .query(FROM, TO)
          .field(FROM, days -> days.range().from())
          .field(TO, days -> days.range().to())
          .fieldFor(
              Field.required(
                  "days",
                  Message.of("scheduling.hours.field.days"),
                  Values.<JsonNode>rows(
                      List.of(DOCTOR, HoursApi.DATE, HoursApi.PERIODS, HoursApi.TIME_OFF),
                      row -> row),
                  "One row for each doctor and date. Doctors who are not active are listed only for"
                      + " staff."),
              ClinicHoursApi::rows)
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, days -> days.clinic().id())
          .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, days) -> days.clinic().id())
          .openToAnyone();

  /** A clinic's doctors on some dates. */
  public record Days(Clinic clinic, List<Doctor> doctors, DateRange range) implements Located {
    @Override
    public String path() {
      return Urls.fill(Paths.CLINIC_HOURS, clinic.id()) + "?" + range.query();
    }
  }

  private ClinicHoursApi() {}

  private static List<JsonNode> rows(Viewpoint view, Days days) {
    return days.doctors().stream()
        .filter(doctor -> doctor.active() || view.caller().worksFor(doctor.clinicId()))
        .flatMap(
            doctor ->
                days.range().dates().stream()
                    .map(date -> row(view, new HoursApi.Day(doctor, date))))
        .toList();
  }

  private static JsonNode row(Viewpoint view, HoursApi.Day day) {
    ObjectNode row =
        Json.object()
            .put(DOCTOR.name(), day.doctor().id().toString())
            .put(HoursApi.DATE.name(), day.date().toString());
    row.putArray(HoursApi.PERIODS.name()).addAll(HoursApi.periods(day));
    row.putArray(HoursApi.TIME_OFF.name()).addAll(HoursApi.timeOff(view, day));
    return row;
  }
}
