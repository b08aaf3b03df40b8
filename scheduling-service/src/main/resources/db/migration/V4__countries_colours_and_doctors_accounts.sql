alter table clinic add column country text;

alter table visit_type
  add column colour text,
  add column move_needs_approval boolean not null default false;

alter table doctor add column account_id uuid;
