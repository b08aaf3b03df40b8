-- No foreign keys, so that writing the log locks no patient.
create table access_entry (
  id          uuid primary key,
  clinic_id   uuid        not null,
  occurred_at timestamptz not null,
  what        text        not null,
  actor_id    text,
  actor_name  text        not null,
  username    text,
  by_staff    boolean     not null,
  client_id   uuid, -- the software through which a person acted
  client_name text,
  patient_id  uuid,
  -- An export of many patients has none. It has the id of the clinic's newest record, and may have held any up to that.
  held_up_to  uuid,
  check ((patient_id is null) <> (held_up_to is null))
);
create index access_entry_patient on access_entry (patient_id, occurred_at) where patient_id is not null;
create index access_entry_export on access_entry (clinic_id, occurred_at) where patient_id is null;
create index access_entry_clinic on access_entry (clinic_id, occurred_at);
create index access_entry_actor on access_entry (actor_id, occurred_at);

-- What a patient was mailed or texted, without its links.
create table sent_message (
  id         bigint generated always as identity primary key,
  patient_id uuid        not null,
  sent_at    timestamptz not null,
  subject    text, -- null for a text
  body       text        not null
);
create index sent_message_patient on sent_message (patient_id, id);
create index sent_message_age on sent_message (sent_at);

alter table maker_right drop constraint maker_right_holder_check;
alter table maker_right add constraint maker_right_holder_check
  check (holder in ('ACCOUNT', 'CLIENT', 'ACCESS_KEY', 'GRANT', 'OUTSIDE_IDENTITY'));
