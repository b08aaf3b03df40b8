alter table clinic add column allow_squeeze_in boolean not null default false;

create table room (
  id        uuid primary key,
  version   bigint  not null,
  clinic_id uuid    not null references clinic,
  name      text    not null,
  kind      text    not null,
  active    boolean not null
);
create unique index room_name on room (clinic_id, fold_case(name));

-- Not in time_off, where release 0.1 would take a row without a doctor for a closure of the clinic.
create table room_time_off (
  id        uuid primary key,
  version   bigint      not null,
  clinic_id uuid        not null references clinic,
  room_id   uuid        not null references room,
  starts_at timestamptz not null,
  ends_at   timestamptz not null check (ends_at > starts_at),
  note      text
);
create index on room_time_off (clinic_id);
create index on room_time_off (room_id);

alter table visit_type
  add column needs text[] not null default '{}', -- kinds of room
  add column capacity integer not null default 1,
  add column max_per_day integer,
  add column allow_series text not null default 'NO';

alter table doctor add column max_per_day integer;

alter table shift
  add column visit_types uuid[] not null default '{}', -- empty means all
  add column release_hours integer;
