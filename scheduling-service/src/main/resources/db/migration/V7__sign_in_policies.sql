-- What a clinic asks of its staff's sign-in. Identity keeps a copy, and enforces it.
alter table clinic add column require_second_factor boolean not null default false;
alter table clinic add column idle_minutes integer;
create index clinic_sign_in_policy on clinic (id) where require_second_factor or idle_minutes is not null;
