-- Bookings that were accepted with 202. The table is the queue.
create table booking_request (
  id uuid primary key,
  version bigint not null,
  subject text not null,
  clinic_id uuid not null,
  patient_id uuid,
  conversation_id uuid,
  -- The form's values but the reason: ids, a time and switches.
  answers text not null,
  reason text,
  -- The caller's claims, until the request is decided.
  claims text,
  status text not null check (status in ('QUEUED', 'BOOKED', 'REFUSED')),
  failures integer not null,
  booking_id uuid,
  made boolean not null,
  refusal text,
  created_at timestamptz not null
);
create index booking_request_queue on booking_request (id) where status = 'QUEUED';
create index booking_request_patient on booking_request (patient_id) where reason is not null;
create index booking_request_age on booking_request (created_at);
