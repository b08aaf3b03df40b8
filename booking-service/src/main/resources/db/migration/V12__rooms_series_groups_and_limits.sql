-- The copy of what scheduling publishes.

alter table clinic
  add column allow_squeeze_in boolean not null default false,
  add column rooms text, -- in JSON, with their time off; null if it has none
  add column rules_tag text; -- a digest of its rooms, and of its visit types' needs and limits

alter table visit_type
  add column needs text[],
  add column capacity integer not null default 1,
  add column max_per_day integer,
  add column allow_series text not null default 'NO';

-- When the next start that a shift keeps back is due for release.
alter table doctor add column next_release_at timestamptz;
create index doctor_next_release on doctor (next_release_at) where next_release_at is not null;

-- Visits.

create table series (
  id uuid primary key,
  version bigint not null,
  every_weeks integer not null,
  skipped text[] not null -- local dates and times
);

alter table booking
  add column room_ids uuid[],
  add column group_id uuid, -- the seats of one group share it
  add column squeezed_in boolean not null default false,
  add column own_length boolean not null default false, -- staff chose its minutes
  add column series_id uuid references series,
  add column series_position integer;
create index booking_group on booking (group_id) where group_id is not null;
create index booking_series on booking (series_id) where series_id is not null;

alter table event
  add column room_ids uuid[],
  add column group_id uuid,
  add column squeezed_in boolean not null default false,
  add column series_id uuid,
  add column told_with uuid; -- the event whose message also tells of this one
create index event_told_with on event (told_with) where told_with is not null;

-- A squeeze-in may overlap its doctor's visits. So its row has its own id as the resource, and names the doctor here.
alter table reservation add column over_doctor_id uuid;
create index reservation_over_doctor on reservation using gist (over_doctor_id, during) where over_doctor_id is not null;

create view taken_time as
  select booking_id, resource_id, during, expires_at, false as squeezed_in from reservation
  union all
  select booking_id, over_doctor_id, during, expires_at, true from reservation where over_doctor_id is not null;

create view live_seat as
  select id, group_id, expires_at from booking
  where group_id is not null and status not in ('CANCELLED', 'DECLINED', 'EXPIRED');

-- Two guards beside no_double_booking. Whatever the code does, a group has no more seats than its type's capacity, and
-- no ordinary visit is put on a squeeze-in.

create function refuse_extra_seat() returns trigger language plpgsql set search_path from current as $$
begin
  -- So that two seats which arrive at once are counted one after the other.
  perform from doctor where id = new.doctor_id for no key update;
  if (select count(*) from live_seat where group_id = new.group_id)
      > (select capacity from visit_type where id = new.visit_type_id) then
    raise exclusion_violation using message = 'conflicting seat violates no_extra_seat';
  end if;
  return null;
end
$$;
create trigger seat_made after insert on booking for each row
  when (new.group_id is not null) execute function refuse_extra_seat();
create trigger seat_moved after update on booking for each row
  when (new.group_id is not null and new.group_id is distinct from old.group_id) execute function refuse_extra_seat();

create function refuse_visit_on_squeeze_in() returns trigger language plpgsql set search_path from current as $$
begin
  if exists (select from reservation
             where over_doctor_id = new.doctor_id and booking_id not in (new.id, coalesce(new.replaces_id, new.id))
               and during && tstzrange(new.starts_at - make_interval(mins => new.buffer_before_minutes),
                                       new.ends_at + make_interval(mins => new.buffer_after_minutes))) then
    -- Its group, or its accepted move, may have had the time before the squeeze-in came.
    if not exists (select from live_seat where group_id = new.group_id and id <> new.id)
        and not exists (select from booking
                        where doctor_id = new.doctor_id and starts_at = new.starts_at and replaces_id = new.id) then
      raise exclusion_violation using message = 'conflicting visit violates no_visit_on_squeeze_in';
    end if;
  end if;
  return null;
end
$$;
create trigger visit_made after insert on booking for each row
  when (not new.squeezed_in) execute function refuse_visit_on_squeeze_in();
create trigger visit_moved after update on booking for each row
  when (not new.squeezed_in and new.status not in ('CANCELLED', 'DECLINED', 'EXPIRED')
        and (new.starts_at <> old.starts_at or new.doctor_id <> old.doctor_id))
  execute function refuse_visit_on_squeeze_in();
