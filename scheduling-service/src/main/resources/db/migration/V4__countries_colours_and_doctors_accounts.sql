alter table clinic add column country text;

alter table visit_type
  add column colour text,
  add column move_needs_approval boolean not null default false;

alter table doctor add column account_id uuid;
create unique index doctor_account on doctor (clinic_id, account_id) where account_id is not null;
