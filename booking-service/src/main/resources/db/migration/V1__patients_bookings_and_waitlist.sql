create extension if not exists btree_gist;
create extension if not exists pg_trgm;

-- The copy of what scheduling publishes, and how far its feed has been read.

create table schedule_cursor (position bigint not null);
insert into schedule_cursor values (0);

create table clinic (
  id uuid primary key,
  name text not null,
  time_zone text not null,
  address text,
  max_bookings_per_account integer not null,
  min_notice_minutes integer not null,
  horizon_days integer not null,
  cancel_cutoff_minutes integer not null,
  reschedule_cutoff_minutes integer not null,
  hold_minutes integer not null,
  offer_minutes integer not null,
  reminder_minutes integer not null
);

create table visit_type (
  id uuid primary key,
  clinic_id uuid not null references clinic,
  name text not null,
  minutes integer not null,
  buffer_before_minutes integer not null,
  buffer_after_minutes integer not null,
  needs_approval boolean not null,
  active boolean not null
);
create index visit_type_clinic on visit_type (clinic_id);

-- A doctor's row is also the lock under which that doctor's bookings and timetable change.
create table doctor (
  id uuid primary key,
  clinic_id uuid not null references clinic,
  name text not null,
  reference text,
  specialty text,
  active boolean not null,
  visit_types uuid[] not null, -- empty means all
  position bigint not null,
  timetable text not null default '{}'
);
create index doctor_reference on doctor (clinic_id, lower(reference));

-- What this service owns.

create table patient (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  name text not null,
  first_name text not null,
  last_name text not null,
  reference text,
  email text,
  phone text,
  birth_date date,
  search_text text not null,
  account_id uuid,
  own boolean not null, -- the account holder's own record, and not a dependant's
  erased boolean not null,
  merged_into uuid references patient,
  invitation uuid,
  invited_until timestamptz
);
create unique index patient_reference on patient (clinic_id, lower(reference)) where reference is not null;
create unique index patient_own_record on patient (account_id, clinic_id) where own;
create index patient_account on patient (account_id) where account_id is not null;
create index patient_clinic on patient (clinic_id, id);
create index patient_merged on patient (merged_into) where merged_into is not null;
create index patient_search on patient using gin (search_text gin_trgm_ops);

create table booking (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  doctor_id uuid not null references doctor,
  patient_id uuid not null references patient,
  visit_type_id uuid not null references visit_type,
  status text not null,
  status_by text, -- the form that gave the status, so that a repeat of it is known
  starts_at timestamptz not null,
  ends_at timestamptz not null check (ends_at > starts_at),
  buffer_before_minutes integer not null,
  buffer_after_minutes integer not null,
  reason text,
  expires_at timestamptz,
  overridden boolean not null,
  placed_outside_hours boolean not null,
  placed_in_time_off boolean not null,
  needs_attention boolean not null,
  booked_by text not null,
  conversation_id uuid,
  waitlist_entry_id uuid
);
create index booking_clinic on booking (clinic_id, starts_at, id);
create index booking_doctor on booking (doctor_id, starts_at, id);
create index booking_patient on booking (patient_id, starts_at, id);
create index booking_hold on booking (doctor_id, expires_at) where expires_at is not null and status = 'HELD';
create unique index booking_conversation on booking (conversation_id) where conversation_id is not null;
create index booking_offer on booking (waitlist_entry_id) where waitlist_entry_id is not null;

-- One row for each doctor and patient whose time a booking takes. Whatever the code does, two cannot overlap.
create table reservation (
  booking_id uuid not null references booking,
  resource_id uuid not null,
  during tstzrange not null check (not isempty(during)),
  expires_at timestamptz,
  primary key (booking_id, resource_id),
  constraint no_double_booking exclude using gist (resource_id with =, during with &&)
);

create table waitlist_entry (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  patient_id uuid not null references patient,
  doctor_id uuid references doctor, -- null waits for any doctor
  visit_type_id uuid not null references visit_type,
  wanted_from timestamptz,
  wanted_until timestamptz,
  earliest_minute integer,
  latest_minute integer,
  status text not null,
  offer_id uuid references booking,
  joined_by_staff boolean not null
);
create index waitlist_clinic on waitlist_entry (clinic_id, status, id);
create index waitlist_patient on waitlist_entry (patient_id);

-- Written in the transaction of the change that it tells of.
create table event (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  event_type text not null,
  occurred_at timestamptz not null,
  actor_id text,
  actor_name text not null,
  actor_is_staff boolean not null,
  imported boolean not null,
  patient_id uuid not null,
  booking_id uuid references booking,
  waitlist_entry_id uuid,
  status text,
  doctor_id uuid,
  starts_at timestamptz,
  ends_at timestamptz,
  previous_doctor_id uuid,
  previous_starts_at timestamptz,
  overridden boolean not null
);
create index event_booking on event (booking_id, id) where booking_id is not null;
create index event_patient on event (patient_id);

create table idempotency_key (
  key text primary key,
  fingerprint text not null,
  resource_id uuid not null,
  shown_once text not null,
  created_at timestamptz not null
);
create index idempotency_key_age on idempotency_key (created_at);
