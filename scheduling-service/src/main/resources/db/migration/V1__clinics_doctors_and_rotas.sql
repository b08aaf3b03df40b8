create table clinic (
  id uuid primary key,
  version bigint not null,
  name text not null,
  time_zone text not null,
  address text,
  max_bookings_per_account integer not null,
  min_notice_minutes integer not null,
  horizon_days integer not null,
  longest_horizon_days integer not null,
  cancel_cutoff_minutes integer not null,
  reschedule_cutoff_minutes integer not null,
  hold_minutes integer not null,
  offer_minutes integer not null,
  reminder_minutes integer not null
);

create table visit_type (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  name text not null,
  minutes integer not null check (minutes > 0),
  buffer_before_minutes integer not null,
  buffer_after_minutes integer not null,
  needs_approval boolean not null,
  active boolean not null
);
create unique index visit_type_name on visit_type (clinic_id, lower(name));

create table doctor (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  name text not null,
  first_name text not null,
  last_name text not null,
  reference text,
  specialty text,
  slot_minutes integer not null check (slot_minutes > 0),
  visit_types uuid[] not null, -- empty means all
  active boolean not null
);
create unique index doctor_reference on doctor (clinic_id, lower(reference));

create table shift (
  id uuid primary key,
  version bigint not null,
  doctor_id uuid not null references doctor,
  weekdays integer[] not null, -- 1 is Monday
  start_minute integer not null,
  end_minute integer not null,
  first_date date,
  last_date date,
  every_weeks integer not null check (every_weeks = 1 or first_date is not null)
);
create index shift_doctor on shift (doctor_id);

create table time_off (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  doctor_id uuid references doctor, -- null closes the whole clinic
  starts_at timestamptz not null,
  ends_at timestamptz not null check (ends_at > starts_at),
  note text
);
create index time_off_clinic on time_off (clinic_id);
create index time_off_doctor on time_off (doctor_id);

-- The change feed: one row for each clinic and doctor, moved to the end whenever it changes.
create sequence change_position;
create table change (
  subject_id uuid primary key,
  kind text not null check (kind in ('clinic', 'doctor')),
  position bigint not null unique,
  marked_at timestamptz not null
);
create index change_age on change (marked_at) where kind = 'doctor';

create table idempotency_key (
  key text primary key,
  fingerprint text not null,
  resource_id uuid not null,
  shown_once text not null,
  created_at timestamptz not null
);
create index idempotency_key_age on idempotency_key (created_at);
