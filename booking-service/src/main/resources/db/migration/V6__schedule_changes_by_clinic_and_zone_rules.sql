-- How far scheduling's feed has been read. The stamp is scheduling's mark of that position, and differs once its
-- database has been restored. Release 0.1 follows the column "position", and cannot make this one skip a change.
alter table schedule_cursor
  add column read_position bigint not null default 0,
  add column stamp text,
  add column rereading boolean not null default true;

-- The latest change to each clinic and doctor that has been read and is not in the copy yet.
create table schedule_change (
  subject_id uuid primary key,
  clinic_id uuid not null,
  arrival bigserial,
  -- Null says that scheduling does not have the subject. That is not due until the feed has been read to its end.
  published text,
  clock_tag text, -- the zone rules that a doctor's hours were worked out with
  received_at timestamptz not null default now(),
  due_at timestamptz,
  failures integer not null default 0
);
create index schedule_change_clinic on schedule_change (clinic_id, arrival);
insert into schedule_change (subject_id, clinic_id) select id, id from clinic union all select id, clinic_id from doctor;

alter table clinic
  add column wall_clock text, -- the zone rules that its upcoming times are stored under
  add column clock_tag text,
  add column gone boolean not null default false;

-- Doctors whose new hours are kept from the public while they go down the waitlist.
create table new_hours (
  doctor_id uuid primary key references doctor,
  clinic_id uuid not null references clinic,
  last_entry_id uuid -- the last entry that has had its turn
);

-- The clock time that the patient was told, if a change of the clinic's zone could not keep it.
alter table booking add column lost_clock_time text;

-- A clinic's zone rules until a change, for mail about earlier events. The id sorts among those of events.
create table former_clock (
  id uuid primary key,
  clinic_id uuid not null references clinic,
  ended_at timestamptz not null,
  wall_clock text not null
);
create index former_clock_clinic on former_clock (clinic_id, id);

-- Times that an entry's patient gave up while it waited.
create table passed_time (
  entry_id uuid not null references waitlist_entry,
  doctor_id uuid not null references doctor,
  starts_at timestamptz not null,
  ends_at timestamptz not null
);
create index passed_time_entry on passed_time (entry_id);
insert into passed_time
select b.waitlist_entry_id, b.doctor_id, b.starts_at, b.ends_at
from booking b join waitlist_entry w on w.id = b.waitlist_entry_id
where b.status in ('CANCELLED', 'EXPIRED') and w.status <> 'LEFT';
