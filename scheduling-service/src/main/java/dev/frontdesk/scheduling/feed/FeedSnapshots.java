package dev.frontdesk.scheduling.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import dev.frontdesk.scheduling.clinics.BookingRules;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.clinics.VisitType;
import dev.frontdesk.scheduling.doctors.Doctor;
import dev.frontdesk.scheduling.periods.WorkingPeriod;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;

/** What booking needs to know of a clinic or a doctor. Instants are seconds since the epoch. */
final class FeedSnapshots {
  /**
   * Periods reach this far past the horizon, so that booking keeps its full horizon through an
   * outage of this service.
   */
  private static final int SPARE_DAYS = 14;

  /** A period that began this long ago can still be running. */
  private static final int PAST_DAYS = 3;

  private FeedSnapshots() {}

  static ObjectNode of(Clinic clinic) {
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
            .put("reminderMinutes", rules.reminderMinutes());
    clinic.questions().stream()
        .map(question -> question.asked().toJson())
        .forEach(json.putArray("questions")::add);
    ArrayNode types = json.putArray("visitTypes");
    for (VisitType type : clinic.visitTypes()) {
      types
          .addObject()
          .put("id", type.id().toString())
          .put("name", type.name())
          .put("minutes", type.minutes())
          .put("bufferBeforeMinutes", type.bufferBeforeMinutes())
          .put("bufferAfterMinutes", type.bufferAfterMinutes())
          .put("needsApproval", type.needsApproval())
          .put("moveNeedsApproval", type.moveNeedsApproval())
          .put("staffOnly", type.staffOnly())
          .put("active", type.active());
    }
    return json;
  }

  static ObjectNode of(Doctor doctor, Instant now) {
    ZoneId zone = doctor.clinic().timeZone();
    ZoneRulesSnapshot clock = doctor.clinic().wallClock();
    LocalDate today = LocalDate.ofInstant(now, zone);
    LocalDate last = today.plusDays((long) doctor.clinic().longestHorizonDays() + SPARE_DAYS);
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
            .put("knownUntil", last.plusDays(1).atStartOfDay(zone).toEpochSecond());
    doctor.visitTypes().stream().map(UUID::toString).forEach(json.putArray("visitTypes")::add);
    ArrayNode periods = json.putArray("periods");
    WorkingPeriod.between(today.minusDays(PAST_DAYS), last, doctor.hours(), clock.rules())
        .forEach(
            period ->
                periods
                    .addArray()
                    .add(period.start().getEpochSecond())
                    .add(period.end().getEpochSecond()));
    ArrayNode away = json.putArray("away");
    doctor
        .awayAfter(now.minus(Duration.ofDays(PAST_DAYS)))
        .forEach(
            timeOff ->
                away.addArray()
                    .add(timeOff.startsAt().getEpochSecond())
                    .add(timeOff.endsAt().getEpochSecond()));
    return json;
  }
}
