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
