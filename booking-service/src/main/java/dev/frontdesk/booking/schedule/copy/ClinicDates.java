package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.kit.store.ListQuery;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Adds date limits to a search. A date begins at a different instant in each zone, so each row is
 * compared in its own clinic's.
 */
public record ClinicDates(ListQuery<?> rows, List<Clinic> clinics) {
  /** The comparison lacks only its right side, as in {@code e.startsAt <}. */
  public void bound(String comparison, Function<ZoneId, Optional<Instant>> limit) {
    List<ZoneId> zones = clinics.stream().map(Clinic::zone).distinct().toList();
    for (ZoneId zone : zones) {
      limit
          .apply(zone)
          .ifPresent(
              instant -> {
                if (zones.size() == 1) {
                  rows.where(comparison + " ?", instant);
                } else {
                  rows.where("e.clinic.timeZone <> ? or " + comparison + " ?", zone, instant);
                }
              });
    }
  }
}
