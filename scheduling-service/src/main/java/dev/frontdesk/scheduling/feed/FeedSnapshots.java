package dev.frontdesk.scheduling.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import dev.frontdesk.scheduling.clinics.Absence;
import dev.frontdesk.scheduling.clinics.BookingRules;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.clinics.Room;
import dev.frontdesk.scheduling.clinics.VisitType;
import dev.frontdesk.scheduling.doctors.Doctor;
import dev.frontdesk.scheduling.doctors.ShiftRules;
import dev.frontdesk.scheduling.periods.WeeklyHours;
import dev.frontdesk.scheduling.periods.WorkingPeriod;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** What booking needs to know of a clinic or a doctor. Instants are seconds since the epoch. */
final class FeedSnapshots {
  /**
   * Periods reach this far past the horizon, so that booking keeps its full horizon through an
   * outage of this service.
   */
  private static final int SPARE_DAYS = 14;

  /** A period that began this long ago can still be running. */
  private static final int PAST_DAYS = 3;

  /** A series ends within this many days, whatever the horizon. */
  private static final int SERIES_DAYS = 366;

  private FeedSnapshots() {}

  static ObjectNode of(Clinic clinic, Instant now) {
    BookingRules rules = clinic.rules();
    ZoneRulesSnapshot clock = clinic.wallClock();
    ObjectNode json =
        Json.object()
            .put("id", clinic.id().toString())
            .put("name", clinic.name())
            .put("timeZone", clinic.timeZone().getId())
            .put("wallClock", clock.toString())
            .put("clockTag", clock.tag())
            .put("address", clinic.address())
            .put("country", clinic.country())
            .put("phone", clinic.profile().phone())
            .put("email", clinic.profile().email())
            .put("language", clinic.profile().language())
            .put("slug", clinic.profile().slug())
            .put("maxBookingsPerAccount", rules.maxBookingsPerAccount())
            .put("minNoticeMinutes", rules.minNoticeMinutes())
            .put("horizonDays", rules.horizonDays())
            .put("cancelCutoffMinutes", rules.cancelCutoffMinutes())
            .put("rescheduleCutoffMinutes", rules.rescheduleCutoffMinutes())
            .put("holdMinutes", rules.holdMinutes())
            .put("offerMinutes", rules.offerMinutes())
            .put("reminderMinutes", rules.reminderMinutes())
            .put("allowSqueezeIn", clinic.allowSqueezeIn());
    clinic.questions().stream()
        .map(question -> question.asked().toJson())
        .forEach(json.putArray("questions")::add);
    clinic.visitTypes().stream().map(FeedSnapshots::of).forEach(json.putArray("visitTypes")::add);
    clinic.rooms().stream().map(room -> of(room, now)).forEach(json.putArray("rooms")::add);
    return json;
  }

  private static ObjectNode of(VisitType type) {
    ObjectNode json =
        Json.object()
            .put("id", type.id().toString())
            .put("name", type.name())
            .put("minutes", type.minutes())
            .put("bufferBeforeMinutes", type.bufferBeforeMinutes())
            .put("bufferAfterMinutes", type.bufferAfterMinutes())
            .put("needsApproval", type.needsApproval())
            .put("moveNeedsApproval", type.moveNeedsApproval())
            .put("staffOnly", type.staffOnly())
            .put("active", type.active())
            .put("capacity", type.capacity())
            .put("maxPerDay", type.maxPerDay())
            .put("allowSeries", type.allowSeries().name());
    type.needs().stream().map(Room::keyOf).forEach(json.putArray("needs")::add);
    return json;
  }

  private static ObjectNode of(Room room, Instant now) {
    return Json.object()
        .put("id", room.id().toString())
        .put("name", room.name())
        .put("kind", Room.keyOf(room.kind()))
        .put("active", room.active())
        .set("away", away(room.awayAfter(now.minus(Duration.ofDays(PAST_DAYS)))));
  }

  static ObjectNode of(Doctor doctor, Instant now) {
    ZoneId zone = doctor.clinic().timeZone();
    ZoneRulesSnapshot clock = doctor.clinic().wallClock();
    LocalDate today = LocalDate.ofInstant(now, zone);
    int days =
        Math.max(doctor.clinic().longestHorizonDays(), doctor.offersSeries() ? SERIES_DAYS : 0);
    LocalDate last = today.plusDays((long) days + SPARE_DAYS);
    ObjectNode json =
        Json.object()
            .put("id", doctor.id().toString())
            .put("clinic", doctor.clinicId().toString())
            .put("clockTag", clock.tag())
            .put("name", doctor.names().name())
            .put("reference", doctor.reference())
            .put("specialty", doctor.specialty())
            .put("active", doctor.active())
            .put("slotMinutes", doctor.slotMinutes())
            .put("maxPerDay", doctor.maxPerDay())
            .put("knownUntil", last.plusDays(1).atStartOfDay(zone).toEpochSecond());
    doctor.visitTypes().stream().map(UUID::toString).forEach(json.putArray("visitTypes")::add);
    Function<List<WeeklyHours>, ArrayNode> periods =
        hours ->
            pairs(
                WorkingPeriod.between(today.minusDays(PAST_DAYS), last, hours, clock.rules())
                    .stream());
    json.set("periods", periods.apply(doctor.hours()));
    json.set("away", away(doctor.awayAfter(now.minus(Duration.ofDays(PAST_DAYS)))));
    Map<ShiftRules, List<WeeklyHours>> byRules = doctor.hoursByRules();
    // Without any rule, the periods say it all.
    if (!byRules.keySet().stream().allMatch(ShiftRules.NONE::equals)) {
      ArrayNode shifts = json.putArray("shifts");
      byRules.forEach(
          (rules, hours) -> {
            ObjectNode shift = shifts.addObject().put("releaseHours", rules.releaseHours());
            rules.visitTypes().stream()
                .map(UUID::toString)
                .forEach(shift.putArray("visitTypes")::add);
            shift.set("periods", periods.apply(hours));
          });
    }
    return json;
  }

  private static ArrayNode away(List<? extends Absence> timesOff) {
    return pairs(timesOff.stream().map(off -> new WorkingPeriod(off.startsAt(), off.endsAt())));
  }

  private static ArrayNode pairs(Stream<WorkingPeriod> times) {
    ArrayNode pairs = Json.array();
    times.forEach(
        time ->
            pairs.addArray().add(time.start().getEpochSecond()).add(time.end().getEpochSecond()));
    return pairs;
  }
}
