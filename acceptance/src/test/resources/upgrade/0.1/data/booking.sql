SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE EXTENSION IF NOT EXISTS btree_gin WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS btree_gist WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
CREATE FUNCTION public.note_new_event() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  insert into new_event (event_id, clinic_id) values (new.id, new.clinic_id);
  return null;
end
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.booking (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    doctor_id uuid NOT NULL,
    patient_id uuid NOT NULL,
    visit_type_id uuid NOT NULL,
    status text NOT NULL,
    status_by text,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    buffer_before_minutes integer NOT NULL,
    buffer_after_minutes integer NOT NULL,
    reason text,
    expires_at timestamp with time zone,
    overridden boolean NOT NULL,
    placed_outside_hours boolean NOT NULL,
    placed_in_time_off boolean NOT NULL,
    needs_attention boolean NOT NULL,
    booked_by text NOT NULL,
    conversation_id uuid,
    waitlist_entry_id uuid,
    CONSTRAINT booking_check CHECK ((ends_at > starts_at))
);
CREATE TABLE public.booking_request (
    id uuid NOT NULL,
    version bigint NOT NULL,
    subject text NOT NULL,
    clinic_id uuid NOT NULL,
    patient_id uuid,
    conversation_id uuid,
    answers text NOT NULL,
    reason text,
    claims text,
    status text NOT NULL,
    failures integer NOT NULL,
    booking_id uuid,
    made boolean NOT NULL,
    refusal text,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT booking_request_status_check CHECK ((status = ANY (ARRAY['QUEUED'::text, 'BOOKED'::text, 'REFUSED'::text])))
);
CREATE TABLE public.calendar_subscription (
    id uuid NOT NULL,
    version bigint NOT NULL,
    doctor_id uuid,
    patient_id uuid,
    clinic_id uuid NOT NULL,
    label text,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT calendar_subscription_check CHECK ((num_nonnulls(doctor_id, patient_id) = 1))
);
CREATE TABLE public.clinic (
    id uuid NOT NULL,
    name text NOT NULL,
    time_zone text NOT NULL,
    address text,
    max_bookings_per_account integer NOT NULL,
    min_notice_minutes integer NOT NULL,
    horizon_days integer NOT NULL,
    cancel_cutoff_minutes integer NOT NULL,
    reschedule_cutoff_minutes integer NOT NULL,
    hold_minutes integer NOT NULL,
    offer_minutes integer NOT NULL,
    reminder_minutes integer NOT NULL,
    "position" bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.delivery (
    id uuid NOT NULL,
    version bigint NOT NULL,
    webhook_id uuid NOT NULL,
    event_id uuid NOT NULL,
    "position" bigint NOT NULL,
    attempt integer NOT NULL,
    status text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    give_up_at timestamp with time zone NOT NULL,
    attempted_at timestamp with time zone,
    response_status integer,
    error text
);
CREATE TABLE public.doctor (
    id uuid NOT NULL,
    clinic_id uuid NOT NULL,
    name text NOT NULL,
    reference text,
    specialty text,
    active boolean NOT NULL,
    visit_types uuid[] NOT NULL,
    "position" bigint NOT NULL,
    timetable text DEFAULT '{}'::text NOT NULL
);
CREATE TABLE public.event (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    event_type text NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    actor_id text,
    actor_name text NOT NULL,
    actor_is_staff boolean NOT NULL,
    imported boolean NOT NULL,
    patient_id uuid NOT NULL,
    booking_id uuid,
    waitlist_entry_id uuid,
    status text,
    doctor_id uuid,
    starts_at timestamp with time zone,
    ends_at timestamp with time zone,
    previous_doctor_id uuid,
    previous_starts_at timestamp with time zone,
    overridden boolean NOT NULL
);
CREATE TABLE public.feed_entry (
    "position" bigint NOT NULL,
    clinic_id uuid NOT NULL,
    event_id uuid NOT NULL,
    published_at timestamp with time zone NOT NULL
);
CREATE TABLE public.feed_head (
    "position" bigint NOT NULL
);
CREATE TABLE public.feed_horizon (
    clinic_id uuid NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.idempotency_key (
    key text NOT NULL,
    fingerprint text NOT NULL,
    resource_id uuid NOT NULL,
    shown_once text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.new_event (
    written bigint NOT NULL,
    event_id uuid NOT NULL,
    clinic_id uuid NOT NULL
);
ALTER TABLE public.new_event ALTER COLUMN written ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.new_event_written_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.patient (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    name text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    reference text,
    email text,
    phone text,
    birth_date date,
    search_text text NOT NULL,
    account_id uuid,
    own boolean NOT NULL,
    erased boolean NOT NULL,
    merged_into uuid,
    invitation uuid,
    invited_until timestamp with time zone
);
CREATE TABLE public.queued_mail (
    id bigint NOT NULL,
    booking_id uuid NOT NULL,
    event_id uuid NOT NULL,
    reminder boolean NOT NULL,
    queued_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL
);
ALTER TABLE public.queued_mail ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.queued_mail_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.reminder (
    booking_id uuid NOT NULL,
    event_id uuid NOT NULL,
    clinic_id uuid NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    planned_at timestamp with time zone NOT NULL
);
CREATE TABLE public.reservation (
    booking_id uuid NOT NULL,
    resource_id uuid NOT NULL,
    during tstzrange NOT NULL,
    expires_at timestamp with time zone,
    CONSTRAINT reservation_during_check CHECK ((NOT isempty(during)))
);
CREATE TABLE public.schedule_cursor (
    "position" bigint NOT NULL
);
CREATE TABLE public.task (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    kind text NOT NULL,
    dry_run boolean NOT NULL,
    date_order text,
    charset text,
    actor_id text,
    actor_name text NOT NULL,
    status text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    claimed_until timestamp with time zone,
    finished_at timestamp with time zone,
    attempts integer NOT NULL,
    total_rows integer,
    encoding text,
    ignored_columns text NOT NULL,
    added integer NOT NULL,
    unchanged integer NOT NULL,
    rejected integer NOT NULL,
    error_count integer NOT NULL
);
CREATE TABLE public.task_error (
    id uuid NOT NULL,
    version bigint NOT NULL,
    task_id uuid NOT NULL,
    place integer NOT NULL,
    line integer,
    column_name text,
    detail text NOT NULL
);
CREATE TABLE public.task_file (
    task_id uuid NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.visit_type (
    id uuid NOT NULL,
    clinic_id uuid NOT NULL,
    name text NOT NULL,
    minutes integer NOT NULL,
    buffer_before_minutes integer NOT NULL,
    buffer_after_minutes integer NOT NULL,
    needs_approval boolean NOT NULL,
    active boolean NOT NULL
);
CREATE TABLE public.waitlist_entry (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    patient_id uuid NOT NULL,
    doctor_id uuid,
    visit_type_id uuid NOT NULL,
    wanted_from timestamp with time zone,
    wanted_until timestamp with time zone,
    earliest_minute integer,
    latest_minute integer,
    status text NOT NULL,
    offer_id uuid,
    joined_by_staff boolean NOT NULL
);
CREATE TABLE public.webhook (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    client_id text,
    url text NOT NULL,
    event_types text[] NOT NULL,
    active boolean NOT NULL,
    sealed_secret text NOT NULL,
    sealed_old_secret text,
    old_secret_until timestamp with time zone,
    leased_until timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL
);
INSERT INTO public.booking VALUES ('01a2a7ca-d8d6-70b7-ba1d-3374f6af2084', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', 'BOOKED', NULL, '2100-01-05 08:00:00+00', '2100-01-05 08:30:00+00', 0, 5, 'A cough
and a cold', NULL, true, true, false, false, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', NULL, NULL);
INSERT INTO public.booking VALUES ('01a2a7ca-d962-7481-a9c0-016ecf733a28', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', 'CANCELLED', 'cancel', '2100-01-05 09:00:00+00', '2100-01-05 09:30:00+00', 0, 5, 'A cough
and a cold', NULL, true, true, false, false, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', NULL, NULL);
INSERT INTO public.booking VALUES ('01a2a7ca-da00-77aa-83a8-f29b0485cc4b', 2, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', 'COMPLETED', 'complete', '2100-01-05 10:00:00+00', '2100-01-05 10:30:00+00', 0, 5, 'A cough
and a cold', NULL, true, true, false, false, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', NULL, NULL);
INSERT INTO public.booking VALUES ('01a2a7ca-dac0-74c0-92c2-965159700858', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', 'BOOKED', NULL, '2100-01-06 11:00:00+00', '2100-01-06 11:30:00+00', 0, 5, 'A cough
and a cold', NULL, true, true, false, false, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', NULL, NULL);
INSERT INTO public.booking VALUES ('01a2a7ca-db97-7736-af75-887f4313d26e', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7ca-d737-70c3-ae2b-798686a2ae18', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', 'HELD', NULL, '2100-01-05 13:00:00+00', '2100-01-05 13:30:00+00', 0, 5, 'A cough
and a cold', '2026-12-25 11:23:39+00', true, true, false, false, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', NULL, NULL);
INSERT INTO public.booking VALUES ('01a2a7cc-79e6-7251-a900-4354f72358c8', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7cc-79a0-76e0-97f1-f994e7a05404', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', 'CANCELLED', 'cancel', '2100-01-05 14:00:00+00', '2100-01-05 14:30:00+00', 0, 5, 'A cough
and a cold', NULL, true, true, false, false, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', NULL, NULL);
INSERT INTO public.booking_request VALUES ('01a2a7cc-81e6-7553-a986-81b77a3a0cf1', 0, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d737-70c3-ae2b-798686a2ae18', NULL, '{"slot":"2100-01-05T15:00:00Z","hold":false,"override":true,"clinic":"01a2a7ca-beff-72f9-a496-e3e5314e3801","patient":"01a2a7ca-d737-70c3-ae2b-798686a2ae18","doctor":"01a2a7ca-c228-759f-b79c-f48f4227c4ee","visitType":"01a2a7ca-c0fd-7200-bfd7-0094d781b739"}', 'A cough
and a cold', '{"claims":{"sub":"01a2a7ca-c514-7371-8cd6-48c3ef638dca","kind":"account","scope":"full clinic:01a2a7ca-beff-72f9-a496-e3e5314e3801","name":"Ada Admin","roles":["admin:01a2a7ca-beff-72f9-a496-e3e5314e3801"],"email":"admin@example.org","email_verified":false}}', 'QUEUED', 0, NULL, false, NULL, '2026-12-24 11:25:27.398+00');
INSERT INTO public.calendar_subscription VALUES ('01a2a7ca-e09f-7216-8f5c-de95fd7f8388', 0, '01a2a7ca-c228-759f-b79c-f48f4227c4ee', NULL, '01a2a7ca-beff-72f9-a496-e3e5314e3801', NULL, '2026-12-24 11:23:40.575+00');
INSERT INTO public.calendar_subscription VALUES ('01a2a7ca-e105-758a-96ca-cb22d0273d0f', 0, NULL, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-beff-72f9-a496-e3e5314e3801', NULL, '2026-12-24 11:23:40.677+00');
INSERT INTO public.clinic VALUES ('01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Praxis Süd', 'Europe/Berlin', '1 Beispielweg
Berlin', 10, 0, 7, 60, 0, 1440, 30, 1440, 7);
INSERT INTO public.delivery VALUES ('01a2a7cc-7ab6-702a-bf3d-7ec6cfddfcf6', 1, '01a2a7ca-e150-71b9-a548-f62376b19d90', '01a2a7cc-7a03-71a9-9d40-5932343d30dd', 25, 1, 'FAILED', '2026-12-24 11:25:25.554+00', '2026-12-27 11:25:25.554+00', '2026-12-24 11:25:26.021+00', 500, 'The receiver answered 500.');
INSERT INTO public.delivery VALUES ('01a2a7cc-7dec-717f-8ed5-b0c0a864431d', 0, '01a2a7ca-e150-71b9-a548-f62376b19d90', '01a2a7cc-7a03-71a9-9d40-5932343d30dd', 25, 2, 'PENDING', '2026-12-24 11:25:30.879+00', '2026-12-27 11:25:25.554+00', NULL, NULL, NULL);
INSERT INTO public.doctor VALUES ('01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Zoë O''Neill', 'zoe', 'General practice', true, '{}', 7, '{"active":true,"slotMinutes":15,"knownUntil":1799967600,"periods":[[1797886800,1797915600],[1798146000,1798174800],[1798491600,1798520400],[1798750800,1798779600],[1799096400,1799125200],[1799355600,1799384400],[1799701200,1799730000],[1799960400,1799989200]],"away":[[4120754400,4121964000]]}');
INSERT INTO public.event VALUES ('01a2a7ca-cf05-711e-a4a3-4f40cf3d4681', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:23:36.069+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d148-7602-a009-c80f724eb86b', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.invited', '2026-12-24 11:23:36.648+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d200-7597-a0b3-784bdd24243c', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.linked', '2026-12-24 11:23:36.832+00', '01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', 'Lena Müller', false, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d28d-738f-b74b-38c468652b87', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:23:36.973+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d28c-70b0-8472-67a571f535ed', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d380-771b-9c31-46bb1243f6f5', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.erased', '2026-12-24 11:23:37.216+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d28c-70b0-8472-67a571f535ed', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d41f-7622-93f9-ccf57024b710', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:23:37.375+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d41e-732f-acd6-b15fdfa95684', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d490-701b-9c72-7078b30e8052', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.merged', '2026-12-24 11:23:37.488+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d41e-732f-acd6-b15fdfa95684', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d491-76ba-8db9-541b00537de4', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.updated', '2026-12-24 11:23:37.489+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d513-7697-bda0-65536906c51b', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:23:37.619+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d513-7697-bda0-65536906c51a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d53a-7451-b427-b30ef9d135b5', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.invited', '2026-12-24 11:23:37.658+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d513-7697-bda0-65536906c51a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d737-70c3-ae2b-798686a2ae19', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:23:38.167+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, true, '01a2a7ca-d737-70c3-ae2b-798686a2ae18', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d7d3-760e-bb17-a85a4735070b', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:23:38.323+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d7d3-760e-bb17-a85a4735070a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-d8d7-7797-a763-6f4350379e17', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.booked', '2026-12-24 11:23:38.583+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-d8d6-70b7-ba1d-3374f6af2084', NULL, 'booked', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 08:00:00+00', '2100-01-05 08:30:00+00', NULL, NULL, true);
INSERT INTO public.event VALUES ('01a2a7ca-d963-7625-8043-1fcda5b34aa6', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.booked', '2026-12-24 11:23:38.723+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-d962-7481-a9c0-016ecf733a28', NULL, 'booked', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 09:00:00+00', '2100-01-05 09:30:00+00', NULL, NULL, true);
INSERT INTO public.event VALUES ('01a2a7ca-d997-7195-8449-cca6efb249cd', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.cancelled', '2026-12-24 11:23:38.775+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-d962-7481-a9c0-016ecf733a28', NULL, 'cancelled', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 09:00:00+00', '2100-01-05 09:30:00+00', NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-da01-7011-9bf0-781255355a3f', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.booked', '2026-12-24 11:23:38.881+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-da00-77aa-83a8-f29b0485cc4b', NULL, 'booked', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 10:00:00+00', '2100-01-05 10:30:00+00', NULL, NULL, true);
INSERT INTO public.event VALUES ('01a2a7ca-da27-73a5-8218-60397a1e38f7', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.arrived', '2026-12-24 11:23:38.919+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-da00-77aa-83a8-f29b0485cc4b', NULL, 'arrived', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 10:00:00+00', '2100-01-05 10:30:00+00', NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-da57-7773-a8fa-c524cd9ff2bc', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.completed', '2026-12-24 11:23:38.967+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-da00-77aa-83a8-f29b0485cc4b', NULL, 'completed', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 10:00:00+00', '2100-01-05 10:30:00+00', NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7ca-dac0-74c0-92c2-965159700859', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.booked', '2026-12-24 11:23:39.072+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-dac0-74c0-92c2-965159700858', NULL, 'booked', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 11:00:00+00', '2100-01-05 11:30:00+00', NULL, NULL, true);
INSERT INTO public.event VALUES ('01a2a7ca-db2e-7179-830c-fd1bde6e6040', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.rescheduled', '2026-12-24 11:23:39.182+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-dac0-74c0-92c2-965159700858', NULL, 'booked', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-06 11:00:00+00', '2100-01-06 11:30:00+00', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 11:00:00+00', true);
INSERT INTO public.event VALUES ('01a2a7ca-db98-723f-9f7b-cca8f52f057c', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.held', '2026-12-24 11:23:39.288+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-d737-70c3-ae2b-798686a2ae18', '01a2a7ca-db97-7736-af75-887f4313d26e', NULL, 'held', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 13:00:00+00', '2100-01-05 13:30:00+00', NULL, NULL, true);
INSERT INTO public.event VALUES ('01a2a7ca-dc46-7109-a004-627148ecf160', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'waitlist.joined', '2026-12-24 11:23:39.462+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', NULL, '01a2a7ca-dc43-702e-87d8-fd53be3493c6', 'waiting', NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7cc-79a1-773f-8342-dd5ff99d6d20', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:25:25.281+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7cc-79a0-76e0-97f1-f994e7a05404', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7cc-79e6-7251-a900-4354f72358c9', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.booked', '2026-12-24 11:25:25.35+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7cc-79a0-76e0-97f1-f994e7a05404', '01a2a7cc-79e6-7251-a900-4354f72358c8', NULL, 'booked', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 14:00:00+00', '2100-01-05 14:30:00+00', NULL, NULL, true);
INSERT INTO public.event VALUES ('01a2a7cc-7a03-71a9-9d40-5932343d30dd', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'booking.cancelled', '2026-12-24 11:25:25.379+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7cc-79a0-76e0-97f1-f994e7a05404', '01a2a7cc-79e6-7251-a900-4354f72358c8', NULL, 'cancelled', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-01-05 14:00:00+00', '2100-01-05 14:30:00+00', NULL, NULL, false);
INSERT INTO public.event VALUES ('01a2a7cc-8189-713c-9ea3-57cc19d3d006', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'patient.created', '2026-12-24 11:25:27.305+00', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', true, false, '01a2a7cc-8189-713c-9ea3-57cc19d3d005', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.feed_entry VALUES (2, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d148-7602-a009-c80f724eb86b', '2026-12-24 11:23:36.747+00');
INSERT INTO public.feed_entry VALUES (3, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d200-7597-a0b3-784bdd24243c', '2026-12-24 11:23:36.979+00');
INSERT INTO public.feed_entry VALUES (4, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d28d-738f-b74b-38c468652b87', '2026-12-24 11:23:37.216+00');
INSERT INTO public.feed_entry VALUES (5, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d380-771b-9c31-46bb1243f6f5', '2026-12-24 11:23:37.453+00');
INSERT INTO public.feed_entry VALUES (6, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d41f-7622-93f9-ccf57024b710', '2026-12-24 11:23:37.453+00');
INSERT INTO public.feed_entry VALUES (7, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d490-701b-9c72-7078b30e8052', '2026-12-24 11:23:37.679+00');
INSERT INTO public.feed_entry VALUES (8, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d491-76ba-8db9-541b00537de4', '2026-12-24 11:23:37.679+00');
INSERT INTO public.feed_entry VALUES (9, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d513-7697-bda0-65536906c51b', '2026-12-24 11:23:37.679+00');
INSERT INTO public.feed_entry VALUES (10, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d53a-7451-b427-b30ef9d135b5', '2026-12-24 11:23:37.679+00');
INSERT INTO public.feed_entry VALUES (11, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d737-70c3-ae2b-798686a2ae19', '2026-12-24 11:23:38.308+00');
INSERT INTO public.feed_entry VALUES (12, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d7d3-760e-bb17-a85a4735070b', '2026-12-24 11:23:38.368+00');
INSERT INTO public.feed_entry VALUES (13, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d8d7-7797-a763-6f4350379e17', '2026-12-24 11:23:38.747+00');
INSERT INTO public.feed_entry VALUES (14, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d963-7625-8043-1fcda5b34aa6', '2026-12-24 11:23:38.747+00');
INSERT INTO public.feed_entry VALUES (15, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-d997-7195-8449-cca6efb249cd', '2026-12-24 11:23:38.96+00');
INSERT INTO public.feed_entry VALUES (16, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-da01-7011-9bf0-781255355a3f', '2026-12-24 11:23:38.96+00');
INSERT INTO public.feed_entry VALUES (17, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-da27-73a5-8218-60397a1e38f7', '2026-12-24 11:23:38.96+00');
INSERT INTO public.feed_entry VALUES (18, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-da57-7773-a8fa-c524cd9ff2bc', '2026-12-24 11:23:39.183+00');
INSERT INTO public.feed_entry VALUES (19, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-dac0-74c0-92c2-965159700859', '2026-12-24 11:23:39.183+00');
INSERT INTO public.feed_entry VALUES (20, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-db2e-7179-830c-fd1bde6e6040', '2026-12-24 11:23:39.408+00');
INSERT INTO public.feed_entry VALUES (21, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-db98-723f-9f7b-cca8f52f057c', '2026-12-24 11:23:39.408+00');
INSERT INTO public.feed_entry VALUES (22, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-dc46-7109-a004-627148ecf160', '2026-12-24 11:23:39.636+00');
INSERT INTO public.feed_entry VALUES (23, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7cc-79a1-773f-8342-dd5ff99d6d20', '2026-12-24 11:25:25.337+00');
INSERT INTO public.feed_entry VALUES (24, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7cc-79e6-7251-a900-4354f72358c9', '2026-12-24 11:25:25.549+00');
INSERT INTO public.feed_entry VALUES (25, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7cc-7a03-71a9-9d40-5932343d30dd', '2026-12-24 11:25:25.549+00');
INSERT INTO public.feed_head VALUES (25);
INSERT INTO public.feed_horizon VALUES ('01a2a7ca-beff-72f9-a496-e3e5314e3801', 1);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'patients bookings and waitlist', 'SQL', 'db/migration/V1__patients_bookings_and_waitlist.sql', 353761152, 'frontdesk_booking', '2026-12-24 11:23:17.79197', 253, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'import tasks', 'SQL', 'db/migration/V2__import_tasks.sql', -41642859, 'frontdesk_booking', '2026-12-24 11:23:18.234432', 50, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'booking requests', 'SQL', 'db/migration/V3__booking_requests.sql', 1321682959, 'frontdesk_booking', '2026-12-24 11:23:18.369929', 23, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'feed webhooks calendars and mail', 'SQL', 'db/migration/V4__feed_webhooks_calendars_and_mail.sql', -177096580, 'frontdesk_booking', '2026-12-24 11:23:18.433665', 147, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'roster versions and search by clinic', 'SQL', 'db/migration/V5__roster_versions_and_search_by_clinic.sql', 488665087, 'frontdesk_booking', '2026-12-24 11:23:18.65697', 86, true);
INSERT INTO public.idempotency_key VALUES ('a94_AOJi-jvExPmCCSOV7CyVXiMq-p07Lh_PSXe3F9U', 'gqcKxQNRdXun_Wv1ROBHDms-N7BmCLotcugWQYm9phw', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..rT4bbdM4jdxE6dNi.mOk.4Q-qn7paDaf2nC2cATGQfw', '2026-12-24 11:23:36.08+00');
INSERT INTO public.idempotency_key VALUES ('x9eO2o-QIBaploRnC2rbILlDHiQcYNlz-Rn5rEb_e-Y', 'CDb4GdBlD3ygLcS0E1EzXWi7JOVNJdkTkQZgQK0uRTY', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..9lFIa4ZQ-3dbDzGh.cjA.1AtIP0a9DveIdcxpKL3sNw', '2026-12-24 11:23:36.65+00');
INSERT INTO public.idempotency_key VALUES ('6e1DBp8eetTkKFu-AqbydrMSbjDZ3SUBKIDgAUAuj6c', 'FdaEvE1r_LxB6vf-ndpi_K_5QPnsSkapFtLi46hEuPE', '01a2a7ca-d28c-70b0-8472-67a571f535ed', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..rNqE1TIRTrQI4qOR.-tA.DeCaejwhA2VmRrZeGjuDsQ', '2026-12-24 11:23:36.985+00');
INSERT INTO public.idempotency_key VALUES ('FmDpbcFGvNzlQZqkA5MOBUctYIRRfgyJM-0Vtt2KYzI', 'M_CwFBEDnse84d6_M4Y-zeapzVrCzxSu-EdkhnjZ9To', '01a2a7ca-d41e-732f-acd6-b15fdfa95684', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..WWSOVaJxZ_SgHgNU.uLM.XA3zjM3vi-KVVAqfUPPruw', '2026-12-24 11:23:37.383+00');
INSERT INTO public.idempotency_key VALUES ('WHzoFzT9BjxSbF1Mg2Zk1gp6XqN_5Q2z42ydOWFH9ro', 'pa6lY1Uvza6H2iqRtfSfZy0mIAZNW8rA_P8eCN8I5-w', '01a2a7ca-d513-7697-bda0-65536906c51a', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..ptFEmnRJMSq6WD37.TtM.bDUefxdugEX50lVy3-rdog', '2026-12-24 11:23:37.627+00');
INSERT INTO public.idempotency_key VALUES ('nRLkVoDqcI4lvzaUa7iMxYTFqVOlLAp3y98pEcwmPSc', '2PSi6BnObtHHEZ1U_pPjECbJeVnyo-ze_5ENVZKCbYM', '01a2a7ca-d513-7697-bda0-65536906c51a', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..CV31fj_PQawoc58d._0o.4OktwUEBJxmz8DkNbH73HA', '2026-12-24 11:23:37.659+00');
INSERT INTO public.idempotency_key VALUES ('YPDNy-UlsP1dpQq_gDJm8A2i2roOvLm-4nlOO_tUdwA', 'CKQrCbmlv-aU3JHw7g0ytjFkSn2JGJH7r1Cc5B-DeR4', '01a2a7ca-d5a2-77f6-8e45-92487b18033d', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..BNUJ4Cat3g4FaRY2.wfc.xE8lJmxlegJeS0tnhve9Eg', '2026-12-24 11:23:37.787+00');
INSERT INTO public.idempotency_key VALUES ('pQMPXNqaG34JSkpuhE_VlgUp76mrAF2MYZ9l7z5mMoY', 'b5Rbrk6yNdYttccfgUIWIpJordX5MLoAhA34Xh1GYU0', '01a2a7ca-d7d3-760e-bb17-a85a4735070a', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..rIAUiNkHOdlok2BE.Ynk.7PfwnHVvSi_ch64o30tcrw', '2026-12-24 11:23:38.331+00');
INSERT INTO public.idempotency_key VALUES ('mQryyJxodohzfV_faTDY8dfEIIftm3B85krB_ulElNk', 'C8xPG9kxSdPo_3lbKBs-Y8QUMdnx5mf1y8eY-nKlZwE', '01a2a7ca-d8d6-70b7-ba1d-3374f6af2084', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..LXGPGE5P5rYTYDGi.42Y.VMV5q4jKjOxQnt-0TpkiHQ', '2026-12-24 11:23:38.601+00');
INSERT INTO public.idempotency_key VALUES ('FYkD6aLrGbnHeC8c0kJXryzDnMyAs5nqejwY6Er10Jo', '69Z1nRHhHbUdNqMCs0xXGzO-Yz1FCLXpRWs7sz0Trk8', '01a2a7ca-d962-7481-a9c0-016ecf733a28', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..9Xsg3pNPkOrYnx6X.31o.MPprrPI4DvM699bCyrjnAg', '2026-12-24 11:23:38.729+00');
INSERT INTO public.idempotency_key VALUES ('mzEoifmkm33XTENUGceMRYq9QIoQUkEHQSUim408plE', 'knI2hESPVEh2_dN_7mcljU-MQ4ZGvFlfB7f96vC2gCs', '01a2a7ca-da00-77aa-83a8-f29b0485cc4b', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..pxCxJtEbYCdinQaB.PqU.66_i2Q8tNOz0TLzLRG3GmA', '2026-12-24 11:23:38.884+00');
INSERT INTO public.idempotency_key VALUES ('zoJ8dUhpAMJzsFJTwh3ssd6sKCeE247tJHUSJkFUJ9M', 'ARzhkknn_Xvvi8Lx_VqAwv5OMCvR25sgMxvnvVciTb4', '01a2a7ca-dac0-74c0-92c2-965159700858', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..UPK9X2rZHQxP6iQh.U5g.qa40ZgbotBg2h7D7853nqw', '2026-12-24 11:23:39.081+00');
INSERT INTO public.idempotency_key VALUES ('rc-ItsSAd8yG0Znkod68uCA8Pg7rM82MWJHt7glYQrY', '8yA9O99-m5XjQzEWk5uAnid1YVhsClY5nCc8ueeGh-Y', '01a2a7ca-db97-7736-af75-887f4313d26e', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..uc7B3ZI0cVR_meHx.z3s.YlnrzBOf6QBeO-p_gh3e6Q', '2026-12-24 11:23:39.299+00');
INSERT INTO public.idempotency_key VALUES ('vzozAmJNlXPILclqZCmb8bXZ1Es4vPkO6VDxyyDFpQI', 'SA5KujmVA-z5MTx2hFdNm9hKQWHCU-CAMFsuNQmwOy0', '01a2a7ca-dc43-702e-87d8-fd53be3493c6', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..Jr5Me6WPD4bx752O.NYk.dIRUcGhZVQ3Vmx2811YRjw', '2026-12-24 11:23:39.47+00');
INSERT INTO public.idempotency_key VALUES ('se03OwmroMXvfdQVdNjgkxp0N6yk1oYAL7wTjrRxDIY', '9SwBs3Hd-v9n6JNd-dr4kNZtuxXC3TbTb00CjwhP3XY', '01a2a7ca-e09f-7216-8f5c-de95fd7f8388', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..L5_cChkn0sQDvTMy._-Q.rCjEjbRr-VpvgCF_sFdg3Q', '2026-12-24 11:23:40.577+00');
INSERT INTO public.idempotency_key VALUES ('dxK2pBFABRzJyqttzBbNYZK4DS3mZYdXPoyRNgGeeMM', 'tRZ_Iq4I9zjBRaZyoYVSFMEmN9exkC9mz2gecYN4rtM', '01a2a7ca-e105-758a-96ca-cb22d0273d0f', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..aESFUtEwExKaf4jl.SBQ.xRVr3wWloqSetLpeG5TSAw', '2026-12-24 11:23:40.678+00');
INSERT INTO public.idempotency_key VALUES ('wS0zYMIg_EK-3fQm1DcbfBcYQkKXFK0dTXhva8_33Kw', 'bVGcabBhMxb3KpxxMv5BPhxnI3KwZeyBfLPPTLfNNNo', '01a2a7ca-e150-71b9-a548-f62376b19d90', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..9pS2lwFU_7j8VoFv.qbchBA0sVJxnzNJ1s108b8P3meWHTU7xB3KkcdlLq_-sHFFSvVBXGCyfUgAGWxX4ToHLgKjS2px-UKbGDZZT.Z78PO-AKOn8fPpYcNJsv7A', '2026-12-24 11:23:40.757+00');
INSERT INTO public.idempotency_key VALUES ('aB5iqobL6nF-DMwmTDlvhQUuEi-NkiIMvGdSvpPNWhY', 'RFOS8xfpweaqoFBcCFdFzNwQL328jsWiZLnZxn-RXBQ', '01a2a7cc-79a0-76e0-97f1-f994e7a05404', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..-Qn5Iev_QKtKB2oj.3xY.5CHfLr3q8ijDFqgaWBM0iQ', '2026-12-24 11:25:25.285+00');
INSERT INTO public.idempotency_key VALUES ('xHKHYwZZTDREU_ECPCQGcpYSWvGKc1t5vOm1kF2D1No', 'ThxSvOSdEKYeK_v9rC4YS3lUzVWLinG2l5fE3WszCsM', '01a2a7cc-79e6-7251-a900-4354f72358c8', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..xEXtOv1jpH3FKimD.61M.rwp4BPLDxMFbxbboR5AN4g', '2026-12-24 11:25:25.354+00');
INSERT INTO public.idempotency_key VALUES ('7uxuho41ssKA0GT08-FOfTv_cB-JQOEA6ECZB7-nJdU', 'nVVJ2I_T8y_b-Y8HDSaYwlJdbZixJvQ9CdW7X8dMTGc', '01a2a7cc-8189-713c-9ea3-57cc19d3d005', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..6MIScsmCeWHUet8h.Mso.u4BX4lu5czYCOtjzRBogyA', '2026-12-24 11:25:27.307+00');
INSERT INTO public.idempotency_key VALUES ('ik4xbpwVlal4j6sG-iJ1FkYx78YilX0D5lw-1nmlKdY', 'JS3ugAepzW5GW39uMHVc5X7n5DysEpQimHHwqO3iJ1A', '01a2a7cc-81b1-74a2-9e94-9f49ae268f36', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..UsMV-sA8rYFaV5N5.fz8.UuZljckY1CcXmmJSxfZpdA', '2026-12-24 11:25:27.35+00');
INSERT INTO public.new_event OVERRIDING SYSTEM VALUE VALUES (26, '01a2a7cc-8189-713c-9ea3-57cc19d3d006', '01a2a7ca-beff-72f9-a496-e3e5314e3801');
INSERT INTO public.patient VALUES ('01a2a7ca-cefe-76e9-8a3e-00077bf59485', 2, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Lena Müller', 'Lena', 'Müller', 'P1', NULL, '+49 30 000000', '1990-02-28', 'lena muller p1', '01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', true, false, NULL, NULL, NULL);
INSERT INTO public.patient VALUES ('01a2a7ca-d28c-70b0-8472-67a571f535ed', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Erased patient', 'Erased', 'patient', NULL, NULL, NULL, NULL, 'erased patient', NULL, false, true, NULL, NULL, NULL);
INSERT INTO public.patient VALUES ('01a2a7ca-d41e-732f-acd6-b15fdfa95684', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Merged patient', 'Merged', 'patient', NULL, NULL, NULL, NULL, 'merged patient', NULL, false, false, '01a2a7ca-cefe-76e9-8a3e-00077bf59485', NULL, NULL);
INSERT INTO public.patient VALUES ('01a2a7ca-d513-7697-bda0-65536906c51a', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Max Müller', 'Max', 'Müller', NULL, NULL, NULL, NULL, 'max muller', NULL, false, false, NULL, '01a2a7ca-d53a-7451-b427-b30ef9d135b4', '2027-01-07 11:23:37.656+00');
INSERT INTO public.patient VALUES ('01a2a7ca-d737-70c3-ae2b-798686a2ae18', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Imported Person', 'Imported', 'Person', 'P2', NULL, NULL, NULL, 'imported person p2', NULL, false, false, NULL, NULL, NULL);
INSERT INTO public.patient VALUES ('01a2a7ca-d7d3-760e-bb17-a85a4735070a', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Only Once', 'Only', 'Once', NULL, NULL, NULL, NULL, 'only once', NULL, false, false, NULL, NULL, NULL);
INSERT INTO public.patient VALUES ('01a2a7cc-79a0-76e0-97f1-f994e7a05404', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Nora Neu', 'Nora', 'Neu', 'P4', 'nora@example.org', NULL, NULL, 'nora neu p4', NULL, false, false, NULL, NULL, NULL);
INSERT INTO public.patient VALUES ('01a2a7cc-8189-713c-9ea3-57cc19d3d005', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Last Minute', 'Last', 'Minute', NULL, NULL, NULL, NULL, 'last minute', NULL, false, false, NULL, NULL, NULL);
INSERT INTO public.queued_mail OVERRIDING SYSTEM VALUE VALUES (8, '01a2a7cc-79e6-7251-a900-4354f72358c8', '01a2a7cc-7a03-71a9-9d40-5932343d30dd', false, '2026-12-24 11:25:25.552+00', '2026-12-24 11:25:25.552+00', 0);
INSERT INTO public.queued_mail OVERRIDING SYSTEM VALUE VALUES (7, '01a2a7cc-79e6-7251-a900-4354f72358c8', '01a2a7cc-79e6-7251-a900-4354f72358c9', false, '2026-12-24 11:25:25.552+00', '2026-12-24 11:25:31.064+00', 1);
INSERT INTO public.reminder VALUES ('01a2a7ca-d8d6-70b7-ba1d-3374f6af2084', '01a2a7ca-d8d7-7797-a763-6f4350379e17', '01a2a7ca-beff-72f9-a496-e3e5314e3801', '2100-01-05 08:00:00+00', '2026-12-24 11:23:38.583+00');
INSERT INTO public.reminder VALUES ('01a2a7ca-d962-7481-a9c0-016ecf733a28', '01a2a7ca-d963-7625-8043-1fcda5b34aa6', '01a2a7ca-beff-72f9-a496-e3e5314e3801', '2100-01-05 09:00:00+00', '2026-12-24 11:23:38.723+00');
INSERT INTO public.reminder VALUES ('01a2a7ca-da00-77aa-83a8-f29b0485cc4b', '01a2a7ca-da01-7011-9bf0-781255355a3f', '01a2a7ca-beff-72f9-a496-e3e5314e3801', '2100-01-05 10:00:00+00', '2026-12-24 11:23:38.881+00');
INSERT INTO public.reminder VALUES ('01a2a7ca-dac0-74c0-92c2-965159700858', '01a2a7ca-db2e-7179-830c-fd1bde6e6040', '01a2a7ca-beff-72f9-a496-e3e5314e3801', '2100-01-06 11:00:00+00', '2026-12-24 11:23:39.182+00');
INSERT INTO public.reminder VALUES ('01a2a7cc-79e6-7251-a900-4354f72358c8', '01a2a7cc-79e6-7251-a900-4354f72358c9', '01a2a7ca-beff-72f9-a496-e3e5314e3801', '2100-01-05 14:00:00+00', '2026-12-24 11:25:25.35+00');
INSERT INTO public.reservation VALUES ('01a2a7ca-d8d6-70b7-ba1d-3374f6af2084', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '["2100-01-05 08:00:00+00","2100-01-05 08:35:00+00")', NULL);
INSERT INTO public.reservation VALUES ('01a2a7ca-d8d6-70b7-ba1d-3374f6af2084', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '["2100-01-05 08:00:00+00","2100-01-05 08:30:00+00")', NULL);
INSERT INTO public.reservation VALUES ('01a2a7ca-da00-77aa-83a8-f29b0485cc4b', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '["2100-01-05 10:00:00+00","2100-01-05 10:35:00+00")', NULL);
INSERT INTO public.reservation VALUES ('01a2a7ca-da00-77aa-83a8-f29b0485cc4b', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '["2100-01-05 10:00:00+00","2100-01-05 10:30:00+00")', NULL);
INSERT INTO public.reservation VALUES ('01a2a7ca-dac0-74c0-92c2-965159700858', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '["2100-01-06 11:00:00+00","2100-01-06 11:35:00+00")', NULL);
INSERT INTO public.reservation VALUES ('01a2a7ca-dac0-74c0-92c2-965159700858', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '["2100-01-06 11:00:00+00","2100-01-06 11:30:00+00")', NULL);
INSERT INTO public.reservation VALUES ('01a2a7ca-db97-7736-af75-887f4313d26e', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '["2100-01-05 13:00:00+00","2100-01-05 13:35:00+00")', '2026-12-25 11:23:39+00');
INSERT INTO public.reservation VALUES ('01a2a7ca-db97-7736-af75-887f4313d26e', '01a2a7ca-d737-70c3-ae2b-798686a2ae18', '["2100-01-05 13:00:00+00","2100-01-05 13:30:00+00")', '2026-12-25 11:23:39+00');
INSERT INTO public.schedule_cursor VALUES (7);
INSERT INTO public.task VALUES ('01a2a7ca-d5a2-77f6-8e45-92487b18033d', 3, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'IMPORT_PATIENTS', false, NULL, NULL, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', 'COMPLETED', '2026-12-24 11:23:37.762+00', NULL, '2026-12-24 11:23:38.183+00', 0, 2, 'UTF-8', '', 1, 0, 1, 1);
INSERT INTO public.task VALUES ('01a2a7cc-81b1-74a2-9e94-9f49ae268f36', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'IMPORT_PATIENTS', false, NULL, NULL, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'Ada Admin', 'QUEUED', '2026-12-24 11:25:27.345+00', NULL, NULL, 0, NULL, NULL, '', 0, 0, 0, 0);
INSERT INTO public.task_error VALUES ('01a2a7ca-d747-7464-a322-634c65e92b14', 0, '01a2a7ca-d5a2-77f6-8e45-92487b18033d', 0, 3, 'name', 'Give a name, or firstName and lastName.');
INSERT INTO public.task_file VALUES ('01a2a7cc-81b1-74a2-9e94-9f49ae268f36', '\x6e616d652c7265666572656e63650a51756575656420506572736f6e2c50350a');
INSERT INTO public.visit_type VALUES ('01a2a7ca-c0fd-7200-bfd7-0094d781b739', '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Check-up', 30, 0, 5, false, true);
INSERT INTO public.visit_type VALUES ('01a2a7ca-c15e-72be-bea0-c867d9f75435', '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Procedure', 45, 0, 0, true, false);
INSERT INTO public.waitlist_entry VALUES ('01a2a7ca-dc43-702e-87d8-fd53be3493c6', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-cefe-76e9-8a3e-00077bf59485', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', NULL, NULL, 780, 840, 'WAITING', NULL, true);
INSERT INTO public.webhook VALUES ('01a2a7ca-e150-71b9-a548-f62376b19d90', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', NULL, 'http://127.0.0.1:40797/hook', '{booking.cancelled}', true, 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..K0VtdEP9QjEy2o59.6pvY9nRXmemS5oE0oq6Y8xHeVou3mO3prcGD5IWT5xt3oKEICT71Ky98WqvMjJX50aM.FC28OoeqeluKImfswNxbgA', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..jTAgqX5PH9tUersh.m9-q7l67_I6COwNPRvblS_pJ8F1RfiWiJtdf80OL0vcek9pgOikS_4eNh9RfGchNQSo.hfjmSh0-VeO6XOXIxqrfXA', '2026-12-25 11:23:40.786+00', '1970-01-01 00:00:00+00');
SELECT pg_catalog.setval('public.new_event_written_seq', 26, true);
SELECT pg_catalog.setval('public.queued_mail_id_seq', 8, true);
ALTER TABLE ONLY public.booking
    ADD CONSTRAINT booking_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.booking_request
    ADD CONSTRAINT booking_request_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.calendar_subscription
    ADD CONSTRAINT calendar_subscription_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.clinic
    ADD CONSTRAINT clinic_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.doctor
    ADD CONSTRAINT doctor_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.feed_entry
    ADD CONSTRAINT feed_entry_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.feed_horizon
    ADD CONSTRAINT feed_horizon_pkey PRIMARY KEY (clinic_id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.new_event
    ADD CONSTRAINT new_event_pkey PRIMARY KEY (written);
ALTER TABLE ONLY public.reservation
    ADD CONSTRAINT no_double_booking EXCLUDE USING gist (resource_id WITH =, during WITH &&);
ALTER TABLE ONLY public.patient
    ADD CONSTRAINT patient_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.queued_mail
    ADD CONSTRAINT queued_mail_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.reminder
    ADD CONSTRAINT reminder_pkey PRIMARY KEY (booking_id);
ALTER TABLE ONLY public.reservation
    ADD CONSTRAINT reservation_pkey PRIMARY KEY (booking_id, resource_id);
ALTER TABLE ONLY public.task_error
    ADD CONSTRAINT task_error_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.task_file
    ADD CONSTRAINT task_file_pkey PRIMARY KEY (task_id);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.visit_type
    ADD CONSTRAINT visit_type_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.waitlist_entry
    ADD CONSTRAINT waitlist_entry_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (id);
CREATE INDEX booking_clinic ON public.booking USING btree (clinic_id, starts_at, id);
CREATE UNIQUE INDEX booking_conversation ON public.booking USING btree (conversation_id) WHERE (conversation_id IS NOT NULL);
CREATE INDEX booking_doctor ON public.booking USING btree (doctor_id, starts_at, id);
CREATE INDEX booking_hold ON public.booking USING btree (doctor_id, expires_at) WHERE ((expires_at IS NOT NULL) AND (status = 'HELD'::text));
CREATE INDEX booking_offer ON public.booking USING btree (waitlist_entry_id) WHERE (waitlist_entry_id IS NOT NULL);
CREATE INDEX booking_patient ON public.booking USING btree (patient_id, starts_at, id);
CREATE INDEX booking_request_age ON public.booking_request USING btree (created_at);
CREATE INDEX booking_request_patient ON public.booking_request USING btree (patient_id) WHERE (reason IS NOT NULL);
CREATE INDEX booking_request_queue ON public.booking_request USING btree (id) WHERE (status = 'QUEUED'::text);
CREATE INDEX calendar_subscription_doctor ON public.calendar_subscription USING btree (doctor_id);
CREATE INDEX calendar_subscription_patient ON public.calendar_subscription USING btree (patient_id);
CREATE INDEX delivery_due ON public.delivery USING btree (webhook_id, due_at, "position") WHERE (status = 'PENDING'::text);
CREATE INDEX delivery_event ON public.delivery USING btree (event_id);
CREATE INDEX delivery_list ON public.delivery USING btree (webhook_id, id);
CREATE UNIQUE INDEX delivery_pending ON public.delivery USING btree (webhook_id, event_id) WHERE (status = 'PENDING'::text);
CREATE INDEX doctor_reference ON public.doctor USING btree (clinic_id, lower(reference));
CREATE INDEX event_booking ON public.event USING btree (booking_id, id) WHERE (booking_id IS NOT NULL);
CREATE INDEX event_imported_booking ON public.event USING btree (patient_id, starts_at) WHERE (imported AND (booking_id IS NOT NULL));
CREATE INDEX event_patient ON public.event USING btree (patient_id);
CREATE INDEX feed_entry_age ON public.feed_entry USING brin (published_at);
CREATE INDEX feed_entry_clinic ON public.feed_entry USING btree (clinic_id, "position");
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX idempotency_key_age ON public.idempotency_key USING btree (created_at);
CREATE INDEX patient_account ON public.patient USING btree (account_id) WHERE (account_id IS NOT NULL);
CREATE INDEX patient_clinic ON public.patient USING btree (clinic_id, id);
CREATE INDEX patient_merged ON public.patient USING btree (merged_into) WHERE (merged_into IS NOT NULL);
CREATE INDEX patient_name_and_birth ON public.patient USING btree (lower(name), COALESCE(birth_date, 'infinity'::date), clinic_id);
CREATE UNIQUE INDEX patient_own_record ON public.patient USING btree (account_id, clinic_id) WHERE own;
CREATE UNIQUE INDEX patient_reference ON public.patient USING btree (clinic_id, lower(reference)) WHERE (reference IS NOT NULL);
CREATE INDEX patient_search ON public.patient USING gin (clinic_id, search_text public.gin_trgm_ops) WITH (gin_pending_list_limit='256');
CREATE INDEX queued_mail_booking ON public.queued_mail USING btree (booking_id, id);
CREATE INDEX queued_mail_due ON public.queued_mail USING btree (due_at, id);
CREATE INDEX reminder_due ON public.reminder USING btree (clinic_id, starts_at);
CREATE INDEX task_clinic ON public.task USING btree (clinic_id, id);
CREATE INDEX task_error_page ON public.task_error USING btree (task_id, id);
CREATE INDEX task_error_place ON public.task_error USING btree (task_id, place);
CREATE INDEX task_open ON public.task USING btree (id) WHERE (finished_at IS NULL);
CREATE INDEX visit_type_clinic ON public.visit_type USING btree (clinic_id);
CREATE INDEX waitlist_clinic ON public.waitlist_entry USING btree (clinic_id, status, id);
CREATE INDEX waitlist_patient ON public.waitlist_entry USING btree (patient_id);
CREATE INDEX webhook_clinic ON public.webhook USING btree (clinic_id);
CREATE TRIGGER event_written AFTER INSERT ON public.event FOR EACH ROW EXECUTE FUNCTION public.note_new_event();
ALTER TABLE ONLY public.booking
    ADD CONSTRAINT booking_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.booking
    ADD CONSTRAINT booking_doctor_id_fkey FOREIGN KEY (doctor_id) REFERENCES public.doctor(id);
ALTER TABLE ONLY public.booking
    ADD CONSTRAINT booking_patient_id_fkey FOREIGN KEY (patient_id) REFERENCES public.patient(id);
ALTER TABLE ONLY public.booking
    ADD CONSTRAINT booking_visit_type_id_fkey FOREIGN KEY (visit_type_id) REFERENCES public.visit_type(id);
ALTER TABLE ONLY public.calendar_subscription
    ADD CONSTRAINT calendar_subscription_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.calendar_subscription
    ADD CONSTRAINT calendar_subscription_doctor_id_fkey FOREIGN KEY (doctor_id) REFERENCES public.doctor(id);
ALTER TABLE ONLY public.calendar_subscription
    ADD CONSTRAINT calendar_subscription_patient_id_fkey FOREIGN KEY (patient_id) REFERENCES public.patient(id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.event(id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhook(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.doctor
    ADD CONSTRAINT doctor_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_booking_id_fkey FOREIGN KEY (booking_id) REFERENCES public.booking(id);
ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.patient
    ADD CONSTRAINT patient_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.patient
    ADD CONSTRAINT patient_merged_into_fkey FOREIGN KEY (merged_into) REFERENCES public.patient(id);
ALTER TABLE ONLY public.reservation
    ADD CONSTRAINT reservation_booking_id_fkey FOREIGN KEY (booking_id) REFERENCES public.booking(id);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.task_error
    ADD CONSTRAINT task_error_task_id_fkey FOREIGN KEY (task_id) REFERENCES public.task(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.task_file
    ADD CONSTRAINT task_file_task_id_fkey FOREIGN KEY (task_id) REFERENCES public.task(id);
ALTER TABLE ONLY public.visit_type
    ADD CONSTRAINT visit_type_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.waitlist_entry
    ADD CONSTRAINT waitlist_entry_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.waitlist_entry
    ADD CONSTRAINT waitlist_entry_doctor_id_fkey FOREIGN KEY (doctor_id) REFERENCES public.doctor(id);
ALTER TABLE ONLY public.waitlist_entry
    ADD CONSTRAINT waitlist_entry_offer_id_fkey FOREIGN KEY (offer_id) REFERENCES public.booking(id);
ALTER TABLE ONLY public.waitlist_entry
    ADD CONSTRAINT waitlist_entry_patient_id_fkey FOREIGN KEY (patient_id) REFERENCES public.patient(id);
ALTER TABLE ONLY public.waitlist_entry
    ADD CONSTRAINT waitlist_entry_visit_type_id_fkey FOREIGN KEY (visit_type_id) REFERENCES public.visit_type(id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
