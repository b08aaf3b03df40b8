-- An admin cannot undo a deactivation that is the operator's.
alter table account add column deactivated_by_operator boolean not null default false;

-- The address without its +tag, and whether many unverified accounts had that mailbox when this one took it.
alter table account add column mailbox text;
alter table account add column crowded_mailbox boolean not null default false;
create index account_mailbox on account (mailbox) where not email_verified;

-- Set on the links that count against their mailbox's cap.
alter table mailed_link add column mailbox text;
create index mailed_link_mailbox on mailed_link (mailbox) where mailbox is not null;

-- The accounts, clients and keys that may have lost a right, and the accounts that have verified an address.
-- Booking acts on each row, and deletes it.
create table rights_change (
  id         bigint generated always as identity primary key,
  holder     uuid        not null,
  changed_at timestamptz not null default now()
);

-- Triggers, so that no write path can leave one out. The argument names the holder's column.
create function note_rights_change() returns trigger language plpgsql as $$
begin
  insert into rights_change (holder) values ((to_jsonb(old) ->> tg_argv[0])::uuid);
  return null;
end
$$;
create trigger account_rights_changed after update on account for each row
  when (old.generation <> new.generation or old.operator <> new.operator or old.email_verified < new.email_verified)
  execute function note_rights_change('id');
create trigger membership_changed after update or delete on membership for each row execute function note_rights_change('account_id');
create trigger client_removed after delete on client for each row execute function note_rights_change('id');
create trigger access_key_revoked after delete on access_key for each row execute function note_rights_change('id');
