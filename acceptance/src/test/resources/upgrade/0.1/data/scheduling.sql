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
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.change (
    subject_id uuid NOT NULL,
    kind text NOT NULL,
    "position" bigint NOT NULL,
    marked_at timestamp with time zone NOT NULL,
    CONSTRAINT change_kind_check CHECK ((kind = ANY (ARRAY['clinic'::text, 'doctor'::text])))
);
CREATE SEQUENCE public.change_position
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.clinic (
    id uuid NOT NULL,
    version bigint NOT NULL,
    name text NOT NULL,
    time_zone text NOT NULL,
    address text,
    max_bookings_per_account integer NOT NULL,
    min_notice_minutes integer NOT NULL,
    horizon_days integer NOT NULL,
    longest_horizon_days integer NOT NULL,
    cancel_cutoff_minutes integer NOT NULL,
    reschedule_cutoff_minutes integer NOT NULL,
    hold_minutes integer NOT NULL,
    offer_minutes integer NOT NULL,
    reminder_minutes integer NOT NULL
);
CREATE TABLE public.doctor (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    name text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    reference text,
    specialty text,
    slot_minutes integer NOT NULL,
    visit_types uuid[] NOT NULL,
    active boolean NOT NULL,
    CONSTRAINT doctor_slot_minutes_check CHECK ((slot_minutes > 0))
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
CREATE TABLE public.shift (
    id uuid NOT NULL,
    version bigint NOT NULL,
    doctor_id uuid NOT NULL,
    weekdays integer[] NOT NULL,
    start_minute integer NOT NULL,
    end_minute integer NOT NULL,
    first_date date,
    last_date date,
    every_weeks integer NOT NULL,
    CONSTRAINT shift_check CHECK (((every_weeks = 1) OR (first_date IS NOT NULL)))
);
CREATE TABLE public.time_off (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    doctor_id uuid,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    note text,
    CONSTRAINT time_off_check CHECK ((ends_at > starts_at))
);
CREATE TABLE public.visit_type (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic_id uuid NOT NULL,
    name text NOT NULL,
    minutes integer NOT NULL,
    buffer_before_minutes integer NOT NULL,
    buffer_after_minutes integer NOT NULL,
    needs_approval boolean NOT NULL,
    active boolean NOT NULL,
    CONSTRAINT visit_type_minutes_check CHECK ((minutes > 0))
);
INSERT INTO public.change VALUES ('01a2a7ca-beff-72f9-a496-e3e5314e3801', 'clinic', 4, '2026-12-24 11:23:32.648+00');
INSERT INTO public.change VALUES ('01a2a7ca-c228-759f-b79c-f48f4227c4ee', 'doctor', 7, '2026-12-24 11:23:33.195+00');
INSERT INTO public.clinic VALUES ('01a2a7ca-beff-72f9-a496-e3e5314e3801', 0, 'Praxis Süd', 'Europe/Berlin', '1 Beispielweg
Berlin', 10, 0, 7, 7, 60, 0, 1440, 30, 1440);
INSERT INTO public.doctor VALUES ('01a2a7ca-c228-759f-b79c-f48f4227c4ee', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Zoë O''Neill', 'Zoë', 'O''Neill', 'zoe', 'General practice', 15, '{}', true);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'clinics doctors and rotas', 'SQL', 'db/migration/V1__clinics_doctors_and_rotas.sql', 1975006063, 'frontdesk_scheduling', '2026-12-24 11:23:16.050906', 164, true);
INSERT INTO public.idempotency_key VALUES ('E7hF7LKCQ5zvnG6eMgcQ-kA7OCVyaVoB6kVcDTs2WOQ', 'C4wTr3Mc2dtGThAwG8vb73pMG_g6mEVs24UvWWN37xA', '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..HBqJwgwhYldKynwc.Rqg.RFXGl8g8F59yJu-eh-1pMg', '2026-12-24 11:23:32.124+00');
INSERT INTO public.idempotency_key VALUES ('82JmBNSyIh9tKZw3yYIbZRH2Nps98EwnuanCuJ-0djI', 'nBfqBEV2tek4D6z4ljXHqL-OFHBDDSL8iW1TA-IxOhw', '01a2a7ca-c0fd-7200-bfd7-0094d781b739', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..WFvwoR-kEf-XxC2k.KcI.kqlIlshZJ6ysD3ZWNQTZeg', '2026-12-24 11:23:32.497+00');
INSERT INTO public.idempotency_key VALUES ('dixuRMd1gcEIfz22GjAeBegV05uJjNjExd03hDBbvyk', 'RVhkWMnpJtCVth4oJMOZBtFAGC8r6s1780YRzeEElrE', '01a2a7ca-c15e-72be-bea0-c867d9f75435', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..7aD7_14EJnH5f9Sx.m7A.jfaBv7niIgnFD5Eek-XSvw', '2026-12-24 11:23:32.598+00');
INSERT INTO public.idempotency_key VALUES ('uB8zPeYeRIYg8R_NruOh8GwabnLTM0eQPeSHGAksoYw', 'PKgFnkIlzh5EM-ds5fe24TGtJD9kPCVxLUlCY27CkEQ', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..nNRw1teYFj3o3wz0.4yE.CVEAqI1TrXROPYXwgX8jbg', '2026-12-24 11:23:32.81+00');
INSERT INTO public.idempotency_key VALUES ('5s7IqbIfeZszEJ4vh0gtAyCPba3SFuFcjZo084jQoKw', 'yz7qKmtJbu5d9XNR3_YF1iy2A9MKWhZSWvmqGOtokIg', '01a2a7ca-c2e8-7392-bc0b-4e2de0c36590', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..8GoA0yk_iANYQb8z.0tc.zfPMJWIvHkbMgav44nwDnA', '2026-12-24 11:23:32.99+00');
INSERT INTO public.idempotency_key VALUES ('ZXVL87ITI4nz2TbRGlYj_KFQ67KRczE0dyBMM0CTQ0U', 'lPCdqEebRYEQlK0Mvv5bu67XD2WVo6a_ixb4gEhr6ic', '01a2a7ca-c3b5-7736-880d-88653efb050d', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..RQG2ZXaNfNrEkpky.Nvg.NXp2g1y_GnSh9zbOkkwyhA', '2026-12-24 11:23:33.202+00');
INSERT INTO public.shift VALUES ('01a2a7ca-c2e8-7392-bc0b-4e2de0c36590', 0, '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '{1,4}', 1320, 360, NULL, NULL, 1);
INSERT INTO public.time_off VALUES ('01a2a7ca-c3b5-7736-880d-88653efb050d', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', '01a2a7ca-c228-759f-b79c-f48f4227c4ee', '2100-07-31 22:00:00+00', '2100-08-14 22:00:00+00', 'Leave');
INSERT INTO public.visit_type VALUES ('01a2a7ca-c0fd-7200-bfd7-0094d781b739', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Check-up', 30, 0, 5, false, true);
INSERT INTO public.visit_type VALUES ('01a2a7ca-c15e-72be-bea0-c867d9f75435', 1, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Procedure', 45, 0, 0, true, false);
SELECT pg_catalog.setval('public.change_position', 7, true);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (subject_id);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_position_key UNIQUE ("position");
ALTER TABLE ONLY public.clinic
    ADD CONSTRAINT clinic_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.doctor
    ADD CONSTRAINT doctor_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.shift
    ADD CONSTRAINT shift_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.time_off
    ADD CONSTRAINT time_off_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.visit_type
    ADD CONSTRAINT visit_type_pkey PRIMARY KEY (id);
CREATE INDEX change_age ON public.change USING btree (marked_at) WHERE (kind = 'doctor'::text);
CREATE UNIQUE INDEX doctor_reference ON public.doctor USING btree (clinic_id, lower(reference));
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX idempotency_key_age ON public.idempotency_key USING btree (created_at);
CREATE INDEX shift_doctor ON public.shift USING btree (doctor_id);
CREATE INDEX time_off_clinic ON public.time_off USING btree (clinic_id);
CREATE INDEX time_off_doctor ON public.time_off USING btree (doctor_id);
CREATE UNIQUE INDEX visit_type_name ON public.visit_type USING btree (clinic_id, lower(name));
ALTER TABLE ONLY public.doctor
    ADD CONSTRAINT doctor_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.shift
    ADD CONSTRAINT shift_doctor_id_fkey FOREIGN KEY (doctor_id) REFERENCES public.doctor(id);
ALTER TABLE ONLY public.time_off
    ADD CONSTRAINT time_off_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
ALTER TABLE ONLY public.time_off
    ADD CONSTRAINT time_off_doctor_id_fkey FOREIGN KEY (doctor_id) REFERENCES public.doctor(id);
ALTER TABLE ONLY public.visit_type
    ADD CONSTRAINT visit_type_clinic_id_fkey FOREIGN KEY (clinic_id) REFERENCES public.clinic(id);
