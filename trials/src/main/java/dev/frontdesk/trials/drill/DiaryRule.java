package dev.frontdesk.trials.drill;

/**
 * What must hold for the stored visits, each as a query for those that break it. The queries ask
 * the bookings themselves, and not the reservations, which the constraint guards.
 */
enum DiaryRule {
  PATIENTS(
      "overlap another of their patient",
      overlaps("select id, patient_id as resource, starts_at, ends_at from live")),
  DOCTORS(
      "share a doctor, and are neither seats of one group nor squeezed in",
      overlaps(withBuffers("array[doctor_id]", "not squeezed_in"))),
  ROOMS("share a room", overlaps(withBuffers("room_ids", "true"))),
  NEEDS(
      "do not have the rooms that their type needs",
      """
      select b.id from live b join visit_type t on t.id = b.visit_type_id join clinic c on c.id = b.clinic_id
      where array(select kind from unnest(t.needs) kind order by 1) <> array(
        select room ->> 'kind' from jsonb_array_elements(cast(c.rooms as jsonb)) room
        where cast(room ->> 'id' as uuid) = any(b.room_ids) order by 1)
      """),
  SEATS(
      "are seats beyond their group's capacity",
      """
      select id from (
        select b.id, t.capacity, row_number() over (partition by b.group_id order by b.id) as seat
        from live b join visit_type t on t.id = b.visit_type_id where b.group_id is not null) seats
      where seat > capacity
      """),
  /** A type that allows a series is booked in no other way, and nothing is skipped or cancelled. */
  SERIES(
      "are in a series that is not whole",
      """
      select min(cast(b.id as text)) from live b join visit_type t on t.id = b.visit_type_id join clinic c on c.id = b.clinic_id
      where t.allow_series <> 'NO'
      group by coalesce(b.series_id, b.id), b.doctor_id, b.patient_id,
               (b.starts_at at time zone c.time_zone) - b.series_position * interval '7 days'
      having array_agg(b.series_position order by b.series_position) <> array(select generate_series(0, %d - 1))
      """
          .formatted(SharedVisitTypes.SERIES_VISITS)),
  EMPTY_SERIES(
      "are missing from a series that has none",
      "select id from series s where not exists (select from live where series_id = s.id)"),
  EVENTS(
      "do not have exactly one booking.booked event",
      "select id from booking b where (select count(*) from event where booking_id = b.id and"
          + " event_type = 'booking.booked') <> 1");

  private final String fault;
  private final String query;

  DiaryRule(String fault, String query) {
    this.fault = fault;
    this.query = query;
  }

  /** Completes a sentence that begins with "3 bookings". */
  String fault() {
    return fault;
  }

  String query() {
    return "with live as (select * from booking where status not in ('CANCELLED', 'DECLINED',"
        + " 'EXPIRED')) "
        + query;
  }

  /** The seats of a group count once, as long as they agree on the time. */
  private static String withBuffers(String resources, String condition) {
    return """
    select distinct coalesce(group_id, id) as id, resource,
           starts_at - make_interval(mins => buffer_before_minutes) as starts_at,
           ends_at + make_interval(mins => buffer_after_minutes) as ends_at
    from live, unnest(%s) resource where %s
    """
        .formatted(resources, condition);
  }

  private static String overlaps(String uses) {
    return """
    select id from (
      select id, starts_at, max(ends_at) over (partition by resource order by starts_at, id rows between unbounded preceding and 1 preceding) as busy_until
      from (%s) uses) visits
    where starts_at < busy_until
    """
        .formatted(uses);
  }
}
