-- Flyway runs this at the start of each migration's transaction.
--
-- A migration locks tables one by one, in another order than the requests of a replica that is still serving, and the
-- two would deadlock. So it takes all tables first. If one is not free soon, it lets go of all, and tries that one first.
do $$
declare
  tables regclass[] := array(
    select oid from pg_class
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> 'flyway_schema_history');
  busy regclass;
  usual_timeout text := current_setting('lock_timeout');
begin
  for attempt in 1..100 loop
    begin
      -- At first too short for a request to be taken for deadlocked. In the end long enough for autovacuum to yield.
      perform set_config('lock_timeout', (25 * attempt)::text, true);
      foreach busy in array tables loop
        execute format('lock table %s in access exclusive mode', busy);
      end loop;
      perform set_config('lock_timeout', usual_timeout, true);
      return;
    exception when lock_not_available or deadlock_detected then
      tables := busy || array_remove(tables, busy);
      perform pg_sleep(0.1);
    end;
  end loop;
  raise exception 'Cannot migrate, because another session keeps using the table %', busy;
end
$$;
