package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.hypermedia.Json;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Reads doctors' timetables. One is kept in memory only as long as the doctor's row still has its
 * version, so no replica uses a stale one.
 */
@Singleton
// Caffeine finds the class of a weighed cache by name, and Quarkus registers only other kinds.
@RegisterForReflection(classNames = "com.github.benmanes.caffeine.cache.SSMW")
public final class TimetableCache {
  private static final int MAX_PERIODS_IN_MEMORY = 500_000;

  private final ClinicCache clinicCache;
  private final DoctorRepository doctors;
  private final Cache<UUID, Versioned> known =
      Caffeine.newBuilder()
          .maximumWeight(MAX_PERIODS_IN_MEMORY)
          .<UUID, Versioned>weigher(
              (id, each) ->
                  1
                      + each.timetable().periods().size()
                      + each.timetable().limits().shifts().stream()
                          .mapToInt(shift -> shift.periods().size())
                          .sum())
          .build();

  private record Versioned(long position, Timetable timetable) {}

  TimetableCache(ClinicCache clinicCache, DoctorRepository doctors) {
    this.clinicCache = clinicCache;
    this.doctors = doctors;
  }

  public Timetable of(Doctor doctor) {
    return at(doctor.id(), doctor.position());
  }

  /** In the order of the doctors. */
  public Map<Doctor, Timetable> of(List<Doctor> some) {
    Map<Doctor, Timetable> hours = new LinkedHashMap<>();
    some.forEach(doctor -> hours.put(doctor, of(doctor)));
    return hours;
  }

  /** Locks the doctor until the transaction ends, and gives the timetable that holds until then. */
  public Timetable lock(UUID doctor) {
    return at(doctor, doctors.lock(doctor));
  }

  /** Reserves some of a locked doctor's time for the waitlist, so that nobody else can book it. */
  public void keepForWaitlist(Doctor doctor, List<Interval> time) {
    store(doctor.id(), lock(doctor.id()).withUnoffered(time));
    clinicCache.changed(doctor.clinicId());
  }

  /** Tell {@link ClinicCache#changed} afterwards, since the doctor has a new version. */
  void store(UUID doctor, Timetable timetable) {
    ObjectNode json =
        Json.object()
            .put("active", timetable.active())
            .put("slotMinutes", timetable.gridMinutes())
            .put("knownUntil", timetable.knownUntil().getEpochSecond());
    json.set("periods", PackedIntervals.write(timetable.periods()));
    json.set("away", PackedIntervals.write(timetable.away()));
    json.set("unoffered", PackedIntervals.write(timetable.unoffered()));
    PublishedRules.write(timetable.limits(), json);
    doctors.storeTimetable(
        doctor,
        new DoctorRepository.StoredTimetable(ClinicCache.newVersion(), json.toString()),
        timetable.nextRelease().orElse(null));
  }

  Timetable at(UUID doctor, long position) {
    Versioned cached = known.getIfPresent(doctor);
    if (cached != null && cached.position() == position) {
      return cached.timetable();
    }
    Versioned stored = read(doctors.timetable(doctor));
    known.put(doctor, stored);
    return stored.timetable();
  }

  private static Versioned read(DoctorRepository.StoredTimetable row) {
    try {
      return new Versioned(row.version(), read(Json.parse(row.json())));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Timetable read(JsonNode json) {
    return new Timetable(
        json.path("active").asBoolean(),
        json.path("slotMinutes").asInt(),
        new PackedIntervals(json.path("periods")),
        new PackedIntervals(json.path("away")),
        Instant.ofEpochSecond(json.path("knownUntil").asLong()),
        new PackedIntervals(json.path("unoffered")),
        PublishedRules.limits(json));
  }
}
