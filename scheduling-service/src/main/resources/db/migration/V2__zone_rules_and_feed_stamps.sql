-- The zone rules that the clinic's instants are worked out with, and the release of the zone data that they are from.
alter table clinic add column wall_clock text, add column zone_data text;

alter table change
  add column doctors_follow boolean not null default false, -- some doctors of this clinic are still ahead of it in the feed
  add column retry_at timestamptz; -- set aside until then, because it could not be published
create index change_doctors_follow on change (subject_id) where doctors_follow;
create index change_retry on change (retry_at) where retry_at is not null;

-- A random mark for each position that was given out. After a restore the same positions get other marks, which
-- tells a reader that the feed is not the one that it has read.
create table change_stamp (
  position bigint primary key,
  stamp uuid not null default gen_random_uuid(),
  stamped_at timestamptz not null default now()
);
insert into change_stamp (position) select position from change;

-- A trigger, so that a replica of release 0.1 stamps its changes too.
create function stamp_change() returns trigger language plpgsql as $$
begin
  insert into change_stamp (position) values (new.position)
  on conflict (position) do update set stamp = excluded.stamp, stamped_at = excluded.stamped_at;
  return null;
end
$$;
create trigger change_moved after insert or update of position on change for each row execute function stamp_change();
