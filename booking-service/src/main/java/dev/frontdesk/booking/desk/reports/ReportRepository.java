package dev.frontdesk.booking.desk.reports;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Counts the table {@code booking} for reports. */
@Singleton
final class ReportRepository {
  /** A group takes its minutes once, so only its first seat counts them. */
  private static final String ONCE_FOR_A_GROUP =
      "(group_id is null or not exists (select from booking s where s.group_id = b.group_id and"
          + " s.id < b.id and s.status in ('BOOKED', 'ARRIVED', 'NO_SHOW', 'COMPLETED')))";

  /** The dates' bounds are passed in, so that the database's own zone data plays no part. */
  private static final String BY_DOCTOR_AND_DAY =
      """
      select doctor_id, width_bucket(cast(extract(epoch from starts_at) as bigint), ?) - 1,
        count(*) filter (where status <> 'CANCELLED'),
        count(*) filter (where status = 'COMPLETED'),
        count(*) filter (where status = 'NO_SHOW'),
        count(*) filter (where status = 'CANCELLED'),
        coalesce(sum(extract(epoch from ends_at - starts_at)) filter (where status <> 'CANCELLED' and %s), 0) / 60,
        count(*) filter (where status <> 'CANCELLED' and squeezed_in)
      from booking b
      where clinic_id = ? and starts_at >= ? and starts_at < ?
        and (status in ('BOOKED', 'ARRIVED', 'NO_SHOW', 'COMPLETED')
          or status = 'CANCELLED' and exists (select from event where booking_id = b.id and event_type = 'booking.booked'))
      group by 1, 2
      """
          .formatted(ONCE_FOR_A_GROUP);

  private static final String BY_ROOM =
      """
      select room, count(*), coalesce(sum(extract(epoch from ends_at - starts_at)) filter (where %s), 0) / 60
      from booking b, unnest(room_ids) as room
      where clinic_id = ? and starts_at >= ? and starts_at < ? and status in ('BOOKED', 'ARRIVED', 'NO_SHOW', 'COMPLETED')
      group by 1
      """
          .formatted(ONCE_FOR_A_GROUP);

  private final Sql sql;

  /** One doctor on one date. */
  record Day(UUID doctor, LocalDate date) {}

  ReportRepository(Sql sql) {
    this.sql = sql;
  }

  Map<Day, Figures> count(Clinic clinic, DateRange range) {
    long[] bounds =
        range.dates().stream()
            .mapToLong(date -> date.atStartOfDay(clinic.zone()).toEpochSecond())
            .toArray();
    return sql
        .list(
            BY_DOCTOR_AND_DAY,
            row ->
                Map.entry(
                    new Day(row.getObject(1, UUID.class), range.from().plusDays(row.getInt(2))),
                    new Figures(
                        row.getInt(3),
                        row.getInt(4),
                        row.getInt(5),
                        row.getInt(6),
                        row.getInt(7),
                        0,
                        row.getInt(8))),
            bounds,
            clinic.id(),
            range.start(clinic.zone()),
            range.end(clinic.zone()))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The rooms that are in use or were used, oldest first. */
  List<Report.RoomUse> countRooms(Clinic clinic, DateRange range) {
    if (clinic.rooms().all().isEmpty()) {
      return List.of();
    }
    Map<UUID, Figures> used =
        sql
            .list(
                BY_ROOM,
                row ->
                    Map.entry(
                        row.getObject(1, UUID.class),
                        new Figures(row.getInt(2), 0, 0, 0, row.getInt(3), 0, 0)),
                clinic.id(),
                range.start(clinic.zone()),
                range.end(clinic.zone()))
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    return clinic.rooms().all().stream()
        .filter(room -> room.active() || used.containsKey(room.id()))
        .map(room -> new Report.RoomUse(room, used.getOrDefault(room.id(), Figures.NONE)))
        .toList();
  }
}
