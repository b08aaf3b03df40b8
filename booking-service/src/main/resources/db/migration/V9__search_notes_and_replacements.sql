-- Patient search. The database works out its keys from released columns, so they are also right for rows that
-- release 0.1 has written, or writes during an upgrade.

-- Letters are escaped, so that this also runs in a database whose encoding lacks them.
do $$
begin
  if getdatabaseencoding() = 'UTF8' then
    -- How people spell a name where the keyboard lacks its letters: Mueller, Soeren, Djordje, Shimon.
    create function spelled_out(name text) returns text language plpgsql immutable parallel safe as $f$
    declare
      vowels text := normalize(name, nfc);
      hushes text := vowels;
    begin
      if octet_length(name) = length(name) then
        return '';
      end if;
      vowels := regexp_replace(vowels, '[\u00e4\u00c4\u00e6\u00c6]', 'ae', 'g'); -- a with diaeresis, ash
      vowels := regexp_replace(vowels, '[\u00f6\u00d6\u00f8\u00d8]', 'oe', 'g'); -- o with diaeresis or stroke
      vowels := regexp_replace(vowels, '[\u00fc\u00dc]', 'ue', 'g'); -- u with diaeresis
      vowels := regexp_replace(vowels, '[\u00e5\u00c5]', 'aa', 'g'); -- a with ring
      vowels := regexp_replace(vowels, '[\u0111\u0110]', 'dj', 'g'); -- d with stroke
      hushes := regexp_replace(hushes, '[\u0160\u0161\u015e\u015f\u0218\u0219]', 'sh', 'g'); -- s with caron, cedilla or comma
      hushes := regexp_replace(hushes, '[\u010c\u010d\u0106\u0107\u00c7\u00e7]', 'ch', 'g'); -- c with caron, acute or cedilla
      hushes := regexp_replace(hushes, '[\u017d\u017e]', 'zh', 'g'); -- z with caron
      -- Then the other accents go, and sharp s, l with stroke and dotless i become plain.
      return translate(replace(lower(regexp_replace(
        normalize(concat_ws(' ', vowels, nullif(hushes, normalize(name, nfc))), nfd), '[\u0300-\u036f]', '', 'g') collate "C"),
        U&'\00DF', 'ss'), U&'\0141\0142\0131', 'lli');
    end
    $f$;
    -- Every kind of hyphen becomes the plain one. Persian yeh and kaf become Arabic. Apostrophes and full stops go.
    create function plain_letters(text) returns text language sql immutable parallel safe
      as $f$ select translate($1, U&'\2010\2011\2013\06CC\06A9\2018\2019\02BB\02BC''`.', U&'---\064A\0643') $f$;
    -- Arabic and Persian digits count too.
    create function digits_of(text) returns text language sql immutable parallel safe as $f$
      select regexp_replace(translate(normalize($1, nfkc),
        U&'\0660\0661\0662\0663\0664\0665\0666\0667\0668\0669\06F0\06F1\06F2\06F3\06F4\06F5\06F6\06F7\06F8\06F9',
        '01234567890123456789'), '[^0-9]', '', 'g')
    $f$;
  else
    create function spelled_out(name text) returns text language sql immutable parallel safe as $f$ select '' $f$;
    create function plain_letters(text) returns text language sql immutable parallel safe
      as $f$ select translate($1, '`''.', '') $f$;
    create function digits_of(text) returns text language sql immutable parallel safe
      as $f$ select regexp_replace($1, '[^0-9]', '', 'g') $f$;
  end if;
end
$$;

-- Every spelling of the name's words, with a space before and after each.
create function name_spellings(name text, folded text) returns text
  language plpgsql immutable parallel safe set search_path from current as $$
declare
  plain text := translate(plain_letters(folded || ' ' || spelled_out(name)), ',', ' ');
  apart text := translate(plain, '-', ' ');
  -- Smithjones for Smith-Jones, and Vanderberg for van der Berg.
  joined text := regexp_replace(replace(plain, '-', ''), '\m(al|bin|d|da|de|del|della|den|der|di|du|el|la|le|mac|mc|o|st|ten|ter|van|von) ', '\1', 'g');
  -- Chinese, Japanese and Arabic names are written with and without their spaces.
  unspaced text := regexp_replace(apart, '([^ -~]) (?=[^ -~])', '\1', 'g');
  -- Muller for a Mueller who was entered on such a keyboard, and Papadopoulos for the folded Papadopoylos.
  short text := replace(replace(replace(replace(replace(replace(apart, 'ae', 'a'), 'oe', 'o'), 'ue', 'u'), 'aa', 'a'), 'dj', 'd'), 'oy', 'ou');
begin
  return concat_ws(' ', '', apart, nullif(joined, apart), nullif(unspaced, apart), nullif(short, apart), '');
end
$$;

alter table patient
  add column note text,
  add column linked_unverified boolean not null default false,
  add column name_key text generated always as (name_spellings(name, search_text)) stored,
  add column phone_key text generated always as (digits_of(phone)) stored,
  add column email_key text generated always as (fold_case(email)) stored;

create index patient_keys on patient
  using gin (clinic_id, name_key gin_trgm_ops, phone_key gin_trgm_ops, email_key gin_trgm_ops) with (gin_pending_list_limit = 256);
create index patient_birth on patient (clinic_id, birth_date) where birth_date is not null;

-- Visits.

alter table booking
  add column note text,
  add column cancel_reason text,
  add column arrived_at timestamptz,
  add column replaces_id uuid references booking, -- the visit that moves here, if this offer or request is accepted
  add column replacement_id uuid references booking; -- the offer or request that is open for this visit
create index booking_open_replacement on booking (clinic_id) where replaces_id is not null and status in ('HELD', 'REQUESTED');
create index booking_stranded on booking (clinic_id, starts_at) where needs_attention;
create index booking_requested on booking (clinic_id, starts_at) where status = 'REQUESTED';

update booking b set arrived_at = (select max(occurred_at) from event where booking_id = b.id and event_type = 'booking.arrived')
where status = 'ARRIVED';

-- The visit whose patient waits for an earlier time.
alter table waitlist_entry add column replaces_id uuid references booking;
create index waitlist_replaces on waitlist_entry (replaces_id) where replaces_id is not null;

alter table clinic add column country text;
alter table visit_type add column move_needs_approval boolean not null default false;
