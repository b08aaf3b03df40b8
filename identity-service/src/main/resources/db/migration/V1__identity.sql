create table account (
  id             uuid primary key,
  version        bigint  not null,
  username       text    collate "C" not null,
  email          text,
  email_key      text    constraint account_email_unique unique,
  email_verified boolean not null,
  name           text    not null,
  first_name     text    not null,
  last_name      text    not null,
  password_hash  text    not null,
  -- Rises with each new password and each deactivation. Whatever was issued under a lower number is void.
  generation     integer not null,
  active         boolean not null,
  operator       boolean not null,
  -- The clinic that created the account, if one did.
  home_clinic    uuid
);
create unique index account_username_unique on account (lower(username));
create index on account (home_clinic) where home_clinic is not null;
create index on account (id) where operator;

create table membership (
  account_id uuid not null references account,
  clinic     uuid not null,
  role       text not null check (role in ('STAFF', 'ADMIN')),
  primary key (account_id, clinic)
);
create index on membership (clinic);

create table client (
  id            uuid primary key,
  version       bigint not null,
  clinic        uuid   not null,
  name          text   not null,
  scope         text   not null,
  redirect_uris text[] not null,
  secret_hash   text   not null
);
create index on client (clinic, id);

create table access_key (
  id         uuid primary key,
  version    bigint      not null,
  account_id uuid        not null references account,
  generation integer     not null,
  clinic     uuid        not null,
  name       text        not null,
  scope      text        not null,
  key_hash   text        not null unique,
  created_at timestamptz not null
);
create index on access_key (account_id, id);

create table signing_key (
  id            text primary key,
  encrypted_jwk text        not null,
  signs_from    timestamptz not null
);

create table authorization_code (
  code_hash    text primary key,
  -- Until the person consents, the hash is that of the consent page's ticket, which buys no token.
  approved     boolean     not null,
  account_id   uuid        not null references account,
  generation   integer     not null,
  client_id    text        not null,
  scope        text        not null,
  -- Of the whole authorization request's redirect URI, so that no URL of ours is stored.
  redirect_hash text       not null,
  challenge    text        not null,
  expires_at   timestamptz not null
);

-- One row for all the refresh tokens that descend from one sign-in.
create table token_family (
  handle_hash text primary key,
  token_hash  text        not null,
  account_id  uuid        not null references account,
  generation  integer     not null,
  client_id   text        not null,
  scope       text        not null,
  expires_at  timestamptz not null
);
create index on token_family (expires_at);

-- A single-use link, and until it is sent, the order to send it.
create table mailed_link (
  id           uuid primary key,
  purpose      text        not null,
  account_id   uuid        references account,
  generation   integer     not null,
  address      text        not null,
  token_hash   text        unique,
  requested_at timestamptz not null,
  send_after   timestamptz
);
create index on mailed_link (account_id);
create index on mailed_link (send_after) where send_after is not null;

create table failed_guesses (
  key         text primary key,
  forgiven_at timestamptz not null
);

create table known_address (
  key       text primary key,
  last_seen timestamptz not null
);

create table idempotency_key (
  key         text primary key,
  fingerprint text        not null,
  resource_id uuid        not null,
  shown_once  text        not null,
  created_at  timestamptz not null
);
