-- Rights.

-- What a calendar URL, an invitation, a webhook or queued work relies on. Each row is checked with
-- identity when it is new, when identity tells of a change to its holder, and once a day.
create table maker_right (
  id bigint generated always as identity primary key,
  thing_id uuid not null,
  holder text not null check (holder in ('ACCOUNT', 'CLIENT', 'ACCESS_KEY')),
  holder_id uuid not null,
  generation integer,
  clinic_id uuid,
  role text,
  check_at timestamptz, -- null waits for a change
  changes integer not null default 0, -- so that a check which began before a change does not settle it
  needed_until timestamptz
);
create index maker_right_thing on maker_right (thing_id);
create index maker_right_holder on maker_right (holder_id);
create index maker_right_due on maker_right (check_at);

-- These wait for a change, so that the upgrade itself switches none off.
insert into maker_right (thing_id, holder, holder_id)
select id, 'CLIENT', cast(client_id as uuid) from webhook where client_id ~ '^[0-9a-f-]{36}$';

alter table webhook add column made_by text;
alter table webhook add column maker_left boolean not null default false;
alter table calendar_subscription add column made_by text;
create index patient_invitation on patient (invitation) where invitation is not null;

-- Accounts at a clinic.

alter table patient add column blocked boolean not null default false;
alter table patient add column former_account_id uuid;

-- Accounts of one mailbox share the cap on bookings. The mailbox is a keyed digest.
create table account_mailbox (
  account_id uuid not null,
  clinic_id uuid not null,
  mailbox text not null, -- with which it last booked
  later_mailbox text, -- one that it has verified since
  primary key (account_id, clinic_id)
);
create index account_mailbox_shared on account_mailbox (mailbox, clinic_id);
create index account_later_mailbox_shared on account_mailbox (later_mailbox, clinic_id) where later_mailbox is not null;

-- What an erasure looks for.
create index event_patient_side_actor on event (actor_id, clinic_id) where actor_id is not null and not actor_is_staff;
create index booking_request_clinic on booking_request (clinic_id);

-- Mail.

-- Who gave the address. It is null where release 0.1 stored it.
alter table patient add column email_source text;
alter table patient add column mail_refused boolean not null default false;

-- Mail that is not about a visit. Like queued_mail, it holds no address and no words.
create table queued_notice (
  id bigint generated always as identity primary key,
  kind text not null,
  clinic_id uuid not null,
  subject_id uuid not null, -- a patient or a webhook
  address_digest text,
  queued_at timestamptz not null,
  due_at timestamptz not null,
  attempts integer not null default 0
);

-- One row for each message that counts against a cap. The key is a keyed digest.
create table mail_tally (
  key text not null,
  counts_until timestamptz not null
);
create index mail_tally_key on mail_tally (key, counts_until);

-- Clinics take turns in these queues.
create index booking_request_turn on booking_request (clinic_id, id) where status = 'QUEUED';
create index new_event_turn on new_event (clinic_id, written);
