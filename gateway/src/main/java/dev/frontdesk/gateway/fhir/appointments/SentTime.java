package dev.frontdesk.gateway.fhir.appointments;

import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a client's Appointment starts, and how long it lasts. */
record SentTime(@Nullable Instant start, @Nullable Instant end, @Nullable Integer minutes) {

  static SentTime read(Element appointment) {
    return new SentTime(
        appointment.at("start").instant().orElse(null),
        appointment.at("end").instant().orElse(null),
        appointment.at("minutesDuration").number().orElse(null));
  }

  SentTime withoutEndAt(Instant untouched) {
    return untouched.equals(end) ? new SentTime(start, null, minutes) : this;
  }

  /** The whole minutes that it asks for, if the visit starts then. */
  Optional<Long> minutesFrom(Instant begin) {
    if (end == null) {
      return Optional.ofNullable(minutes).map(Long::valueOf);
    }
    if (!end.isAfter(begin)) {
      throw Problems.INVALID_FIELDS.at("Appointment.end", Messages.get("gateway.fhir.ends-first"));
    }
    // Some systems write the last second of a visit as its end.
    long length = Duration.between(begin, end).plusSeconds(59).toMinutes();
    if (minutes != null && minutes != length) {
      throw Problems.INVALID_FIELDS.at(
          "Appointment.minutesDuration", Messages.get("gateway.fhir.other-length"));
    }
    return Optional.of(length);
  }
}
