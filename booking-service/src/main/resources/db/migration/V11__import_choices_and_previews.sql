alter table task
  add column preview boolean not null default false,
  add column fill_blanks boolean not null default false,
  add column create_patients boolean not null default false,
  -- These five are JSON.
  add column chosen_columns text,
  add column chosen_statuses text,
  add column read_columns text,
  add column warnings text,
  add column samples text, -- holds patients' details, and goes with the file
  add column kept_until timestamptz,
  add column updated integer not null default 0,
  add column skipped integer not null default 0,
  add column patients_added integer not null default 0;
create index task_kept on task (kept_until) where kept_until is not null;

alter table task_error add column skipped boolean not null default false;

-- The file of a preview, while it waits for a person. It is not in task_file, whose rows would keep
-- release 0.1 from deleting old tasks.
create table kept_file (
  task_id uuid primary key references task on delete cascade,
  content bytea not null
);

-- A name's words in alphabetical order, without accents and letter case, so that "Müller, Ann" finds Ann Muller.
do $$
begin
  if getdatabaseencoding() = 'UTF8' then
    create function without_accents(text) returns text language sql immutable parallel safe
      as $f$ select replace(regexp_replace(normalize($1, nfd), '[\u0300-\u036f]', '', 'g'), U&'\00DF', 'ss') $f$;
  else
    create function without_accents(text) returns text language sql immutable parallel safe as 'select $1';
  end if;
end
$$;

create function name_words(name text) returns text
  language plpgsql immutable parallel safe set search_path from current as $$
begin
  return array_to_string(array(
    select word from unnest(string_to_array(translate(plain_letters(without_accents(fold_case(name))), ',-', '  '), ' ')) word
    where word <> '' order by word collate "C"), ' ');
end
$$;

create index patient_name_words on patient (name_words(name), clinic_id, coalesce(birth_date, 'infinity'))
  where not erased and merged_into is null;
