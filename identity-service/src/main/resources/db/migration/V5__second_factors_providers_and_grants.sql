-- The secret is encrypted. factor_since is the generation that confirming it began, and null until then.
alter table account add column factor_secret text;
alter table account add column factor_since integer;
alter table account add column factor_step bigint;
alter table account add column recovery_codes text[];
-- So that the setting which resets an operator's factor acts once, however many starts it stays for.
alter table account add column factor_reset_by_setting boolean not null default false;
create trigger account_factor_removed after update on account for each row
  when (old.factor_since is not null and new.factor_since is null) execute function note_rights_change('id');

-- A copy of what scheduling stores, for the clinics that ask anything.
create table sign_in_policy (
  clinic                uuid primary key,
  require_second_factor boolean not null,
  idle_minutes          integer
);

create table identity_provider (
  id                      uuid primary key,
  version                 bigint  not null,
  clinic                  uuid    not null,
  clinic_name             text    not null,
  name                    text    not null,
  issuer                  text    not null,
  client_id               text    not null,
  encrypted_secret        text    not null,
  counts_as_second_factor boolean not null,
  constraint identity_provider_issuer unique (clinic, issuer)
);

-- Who an account is at a provider.
create table outside_identity (
  id          uuid primary key,
  version     bigint      not null,
  provider_id uuid        not null references identity_provider on delete cascade,
  subject     text        not null,
  account_id  uuid        not null references account,
  -- The account's, when its owner last showed all that it takes to sign in.
  generation  integer     not null,
  linked_at   timestamptz not null,
  unique (provider_id, subject),
  unique (account_id, provider_id)
);
create trigger outside_identity_removed after delete on outside_identity for each row execute function note_rights_change('id');

-- A browser that has been sent to a provider, and has not come back yet.
create table provider_visit (
  state_hash   text primary key,
  browser_hash text        not null,
  provider_id  uuid        not null,
  purpose      text        not null, -- encrypted
  expires_at   timestamptz not null
);

alter table authorization_code add column outside_identity uuid;
alter table authorization_code add column vouched boolean not null default false;
alter table token_family add column outside_identity uuid;
alter table token_family add column vouched boolean not null default false;
create index token_family_account on token_family (account_id);

-- A person's consent to a clinic's client. It counts while its generation is the account's.
create table app_grant (
  id         uuid primary key,
  version    bigint      not null,
  account_id uuid        not null references account,
  client_id  uuid        not null references client on delete cascade,
  generation integer     not null,
  scope      text        not null,
  allowed_at timestamptz, -- null where an earlier release took the consent
  unique (account_id, client_id)
);
create index app_grant_client on app_grant (client_id);
create trigger app_grant_revoked after delete on app_grant for each row execute function note_rights_change('id');
insert into app_grant (id, version, account_id, client_id, generation, scope)
  select gen_random_uuid(), 0, a.id, c.id, a.generation, case when count(distinct f.scope) = 1 then min(f.scope) else 'FULL' end
  from token_family f
  join account a on a.id = f.account_id and a.generation = f.generation
  join client c on c.id::text = f.client_id
  where f.expires_at > now()
  group by a.id, c.id;

create table staff_invitation (
  id               uuid primary key,
  version          bigint      not null,
  clinic           uuid, -- null for the role operator
  clinic_name      text,
  role             text        not null,
  email            text        not null,
  name             text        not null,
  token_hash       text        not null unique,
  maker_id         uuid        not null references account,
  maker_generation integer     not null,
  expires_at       timestamptz not null
);
create index staff_invitation_clinic on staff_invitation (clinic, id);

-- Mail that is written already. It is encrypted, because it may hold a link that is a secret.
create table queued_mail (
  id         uuid primary key,
  encrypted  text        not null,
  queued_at  timestamptz not null,
  send_after timestamptz not null
);
create index queued_mail_due on queued_mail (send_after);
