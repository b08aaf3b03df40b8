create table task (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  kind text not null,
  dry_run boolean not null,
  date_order text,
  charset text, -- as the upload declared it
  actor_id text,
  actor_name text not null,
  status text not null,
  created_at timestamptz not null,
  claimed_until timestamptz,
  finished_at timestamptz,
  attempts integer not null, -- claims since the last progress
  total_rows integer,
  encoding text, -- as the file was read
  ignored_columns text not null,
  added integer not null,
  unchanged integer not null,
  rejected integer not null,
  error_count integer not null
);
create index task_clinic on task (clinic_id, id);
create index task_open on task (id) where finished_at is null;

-- Deleted in the transaction that ends the task.
create table task_file (
  task_id uuid primary key references task,
  content bytea not null
);

create table task_error (
  id uuid primary key,
  version bigint not null,
  task_id uuid not null references task on delete cascade,
  place integer not null,
  line integer,
  column_name text,
  detail text not null
);
create index task_error_page on task_error (task_id, id);
create index task_error_place on task_error (task_id, place);

-- How an import knows its rows again: patients without a reference, and visits that have moved since.
create index patient_name_and_birth on patient (lower(name), coalesce(birth_date, 'infinity'), clinic_id);
create index event_imported_booking on event (patient_id, starts_at) where imported and booking_id is not null;
