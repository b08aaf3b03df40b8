-- The feed.

-- Events that have no position yet. This one small row is all that the feed costs a change's own transaction.
create table new_event (
  written bigint generated always as identity primary key,
  event_id uuid not null,
  clinic_id uuid not null
);

-- A trigger, so that no write path can leave an event out of the feed.
create function note_new_event() returns trigger language plpgsql as $$
begin
  insert into new_event (event_id, clinic_id) values (new.id, new.clinic_id);
  return null;
end
$$;
create trigger event_written after insert on event for each row execute function note_new_event();
insert into new_event (event_id, clinic_id) select id, clinic_id from event order by id;

create table feed_head (position bigint not null);
insert into feed_head values (0);

-- Retention deletes these rows and never the events, which are also the bookings' histories.
create table feed_entry (
  position bigint primary key,
  clinic_id uuid not null,
  event_id uuid not null,
  published_at timestamptz not null
);
create index feed_entry_clinic on feed_entry (clinic_id, position);
create index feed_entry_age on feed_entry using brin (published_at);

-- The last position that retention has taken from each clinic's feed.
create table feed_horizon (
  clinic_id uuid primary key,
  position bigint not null
);

-- Webhooks.

create table webhook (
  id uuid primary key,
  version bigint not null,
  clinic_id uuid not null references clinic,
  client_id text, -- the OAuth client that made it
  url text not null,
  event_types text[] not null, -- empty means all
  active boolean not null,
  sealed_secret text not null,
  sealed_old_secret text,
  old_secret_until timestamptz,
  leased_until timestamptz not null default 'epoch' -- one replica at a time sends to it
);
create index webhook_clinic on webhook (clinic_id);

-- One attempt. It holds neither what was sent nor what came back, so it has nothing to erase.
create table delivery (
  id uuid primary key,
  version bigint not null,
  webhook_id uuid not null references webhook on delete cascade,
  event_id uuid not null references event,
  position bigint not null,
  attempt integer not null,
  status text not null,
  due_at timestamptz not null,
  give_up_at timestamptz not null,
  attempted_at timestamptz,
  response_status integer,
  error text
);
create index delivery_list on delivery (webhook_id, id);
create index delivery_event on delivery (event_id);
create index delivery_due on delivery (webhook_id, due_at, position) where status = 'PENDING';
create unique index delivery_pending on delivery (webhook_id, event_id) where status = 'PENDING';

-- Calendars. A subscription's secret is worked out from its id and the service's secret.

create table calendar_subscription (
  id uuid primary key,
  version bigint not null,
  doctor_id uuid references doctor,
  patient_id uuid references patient,
  clinic_id uuid not null references clinic,
  label text,
  created_at timestamptz not null,
  check (num_nonnulls(doctor_id, patient_id) = 1)
);
create index calendar_subscription_doctor on calendar_subscription (doctor_id);
create index calendar_subscription_patient on calendar_subscription (patient_id);

-- Mail. Addresses and words are looked up when a message is sent, so these rows hold none.

create table queued_mail (
  id bigint generated always as identity primary key,
  booking_id uuid not null,
  event_id uuid not null,
  reminder boolean not null,
  queued_at timestamptz not null,
  due_at timestamptz not null,
  attempts integer not null default 0
);
create index queued_mail_due on queued_mail (due_at, id);
create index queued_mail_booking on queued_mail (booking_id, id);

-- It has no due time of its own, so that a change to the clinic's setting applies to every visit.
create table reminder (
  booking_id uuid primary key,
  event_id uuid not null, -- the event that gave the visit its time
  clinic_id uuid not null,
  starts_at timestamptz not null,
  planned_at timestamptz not null
);
create index reminder_due on reminder (clinic_id, starts_at);
