-- lower() depends on the database's locale: in C it leaves Ü alone, and in Turkish it turns I into ı.
-- fold_case() gives the same answer in any. A server that was built without ICU can offer only lower().
do $$
begin
  if exists (select from pg_collation where collname = 'und-x-icu') and getdatabaseencoding() = 'UTF8' then
    create function fold_case(text) returns text language sql immutable parallel safe
      as $f$ select translate(lower(translate($1, U&'\0130', 'i') collate "und-x-icu"), U&'\03C2', U&'\03C3') collate "C" $f$;
  else
    create function fold_case(text) returns text language sql immutable parallel safe as 'select lower($1)';
  end if;
end
$$;

create index doctor_folded_reference on doctor (clinic_id, fold_case(reference));
create index patient_folded_reference on patient (clinic_id, fold_case(reference)) where reference is not null;
create index patient_folded_name_and_birth on patient (fold_case(name), coalesce(birth_date, 'infinity'), clinic_id);

-- The released unique indexes use lower(). A second one could not be built over values that they have let in,
-- so this checks a value when it changes. The arguments are the column, and the index that it stands in for.
create function require_unique_in_clinic() returns trigger language plpgsql as $$
declare
  given text := to_jsonb(new) ->> tg_argv[0];
  taken boolean;
begin
  if fold_case(given) = fold_case(to_jsonb(old) ->> tg_argv[0]) then
    return new;
  end if;
  perform pg_advisory_xact_lock(hashtextextended(tg_argv[1] || new.clinic_id, 0));
  execute format('select exists (select from %I.%I where clinic_id = $1 and fold_case(%I) = fold_case($2) and id <> $3)',
    tg_table_schema, tg_table_name, tg_argv[0]) into taken using new.clinic_id, given, new.id;
  if taken then
    raise unique_violation using message = format('duplicate key value violates unique constraint "%s"', tg_argv[1]);
  end if;
  return new;
end
$$;

-- For plain ASCII the released index is enough, except in Turkish.
create trigger patient_reference before insert or update of reference on patient for each row
  when (octet_length(new.reference) > length(new.reference) or lower('I') <> 'i')
  execute function require_unique_in_clinic('reference', 'patient_reference');
