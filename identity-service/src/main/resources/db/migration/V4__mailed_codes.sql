-- Whether the account has given up a verified address for one that is not verified yet.
alter table account add column address_replaced boolean not null default false;

alter table mailed_link add column language text;

-- One row for each code, guess or use that counts against a cap. The key is a keyed digest.
create table mail_tally (
  key          text        not null,
  counts_until timestamptz not null
);
create index mail_tally_key on mail_tally (key, counts_until);
