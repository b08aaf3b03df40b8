alter table clinic
  add column phone text,
  add column email text,
  add column language text,
  add column slug text,
  -- As scheduling publishes them, in JSON.
  add column questions text;

alter table visit_type add column staff_only boolean not null default false;

alter table booking
  -- In JSON, each with the wording that was asked.
  add column answers text,
  add column attendance_confirmed boolean not null default false;

alter table patient
  add column language text,
  add column contact_by text not null default 'EMAIL',
  add column text_failure text;

alter table task add column language text;

create table queued_text (
  id bigint generated always as identity primary key,
  clinic_id uuid not null,
  booking_id uuid not null,
  event_id uuid not null,
  reminder boolean not null,
  due_at timestamptz not null,
  -- Set when the text first counts against the caps, which is before its first try.
  first_tried_at timestamptz,
  failures integer not null default 0,
  -- Whether a try has ended without an answer, and so may have been sent.
  in_doubt boolean not null default false
);
create index queued_text_due on queued_text (due_at, id);
create index queued_text_booking on queued_text (booking_id);
