alter table clinic
  add column phone text,
  add column email text,
  add column website text,
  add column privacy_url text,
  add column language text,
  add column colour text,
  add column slug text,
  add column embed_origins text[],
  -- A digest of the logo, which its URL carries.
  add column logo_tag text;

-- Every slug that a clinic has had, so that a printed link never leads to another clinic.
create table clinic_slug (
  slug      text constraint clinic_slug_unique primary key,
  clinic_id uuid not null references clinic
);
create index on clinic_slug (clinic_id);

create table clinic_logo (
  clinic_id  uuid primary key references clinic,
  media_type text  not null,
  content    bytea not null
);

alter table visit_type
  add column description text,
  add column staff_only boolean not null default false;

create table question (
  id          uuid primary key,
  version     bigint  not null,
  clinic_id   uuid    not null references clinic,
  key         text    collate "C" not null,
  prompt      text    not null,
  kind        text    not null,
  choices     text[]  not null,
  expected    boolean not null,
  visit_types uuid[]  not null
);
create unique index question_key on question (clinic_id, lower(key));
