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
CREATE TABLE public.access_key (
    id uuid NOT NULL,
    version bigint NOT NULL,
    account_id uuid NOT NULL,
    generation integer NOT NULL,
    clinic uuid NOT NULL,
    name text NOT NULL,
    scope text NOT NULL,
    key_hash text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.account (
    id uuid NOT NULL,
    version bigint NOT NULL,
    username text NOT NULL COLLATE pg_catalog."C",
    email text,
    email_key text,
    email_verified boolean NOT NULL,
    name text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    password_hash text NOT NULL,
    generation integer NOT NULL,
    active boolean NOT NULL,
    operator boolean NOT NULL,
    home_clinic uuid
);
CREATE TABLE public.authorization_code (
    code_hash text NOT NULL,
    approved boolean NOT NULL,
    account_id uuid NOT NULL,
    generation integer NOT NULL,
    client_id text NOT NULL,
    scope text NOT NULL,
    redirect_hash text NOT NULL,
    challenge text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.client (
    id uuid NOT NULL,
    version bigint NOT NULL,
    clinic uuid NOT NULL,
    name text NOT NULL,
    scope text NOT NULL,
    redirect_uris text[] NOT NULL,
    secret_hash text NOT NULL
);
CREATE TABLE public.failed_guesses (
    key text NOT NULL,
    forgiven_at timestamp with time zone NOT NULL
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
CREATE TABLE public.known_address (
    key text NOT NULL,
    last_seen timestamp with time zone NOT NULL
);
CREATE TABLE public.mailed_link (
    id uuid NOT NULL,
    purpose text NOT NULL,
    account_id uuid,
    generation integer NOT NULL,
    address text NOT NULL,
    token_hash text,
    requested_at timestamp with time zone NOT NULL,
    send_after timestamp with time zone
);
CREATE TABLE public.membership (
    account_id uuid NOT NULL,
    clinic uuid NOT NULL,
    role text NOT NULL,
    CONSTRAINT membership_role_check CHECK ((role = ANY (ARRAY['STAFF'::text, 'ADMIN'::text])))
);
CREATE TABLE public.signing_key (
    id text NOT NULL,
    encrypted_jwk text NOT NULL,
    signs_from timestamp with time zone NOT NULL
);
CREATE TABLE public.token_family (
    handle_hash text NOT NULL,
    token_hash text NOT NULL,
    account_id uuid NOT NULL,
    generation integer NOT NULL,
    client_id text NOT NULL,
    scope text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
INSERT INTO public.access_key VALUES ('01a2a7ca-dd9a-711f-90a9-42bfafe37981', 0, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Script', 'FULL', 'bhfHbREKPnN-Vh7EKi7wLFo9UiNgn9ZUgu24cKpj3io', '2026-12-24 11:23:39.802+00');
INSERT INTO public.account VALUES ('01a2a7ca-ae52-72d1-b18f-750f021ec458', 0, 'operator', NULL, NULL, false, 'Operator', 'Operator', '', '$argon2id$v=19$m=19456,t=2,p=1$d56Sx8p2S2jHjasHK5YPoA$6jqfyXliZoUrTS4jO8jYvDiGuxok64Kv3uDAThgl14A', 0, true, true, NULL);
INSERT INTO public.account VALUES ('01a2a7ca-c514-7371-8cd6-48c3ef638dca', 0, 'admin', 'admin@example.org', 'admin@example.org', false, 'Ada Admin', 'Ada', 'Admin', '$argon2id$v=19$m=19456,t=2,p=1$QjvxkUaL8O8EG8KwjPhojg$n1i52AEvYm4qCg4cN83pY+1euhrFJoCStBVwnIYzpMU', 0, true, false, '01a2a7ca-beff-72f9-a496-e3e5314e3801');
INSERT INTO public.account VALUES ('01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', 1, 'lena', 'lena@example.org', 'lena@example.org', true, 'Lena Müller', 'Lena', 'Müller', '$argon2id$v=19$m=19456,t=2,p=1$0z/TZ5EZHPzEYOUDKMZPsg$2uNJuQtuQSjyaQxQASRRLbaYgBQ34oK8FgT8B5TrLls', 0, true, false, NULL);
INSERT INTO public.authorization_code VALUES ('TiHMhlm7PKTJsRGF7GEnW6qwfKvgVWOL4qDFKbfOhQg', false, '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 0, '01a2a7ca-dd12-7506-b6ba-8c20823030c9', 'FULL', 'XGCwz8QBB5eTeSHmjc8oGMD-pv7r9vIHJclRRhV0LN8', 'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA', '2026-12-24 11:35:26.898+00');
INSERT INTO public.client VALUES ('01a2a7ca-dd12-7506-b6ba-8c20823030c9', 0, '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'Records system', 'FULL', '{http://127.0.0.1/callback}', 'A7f1BlGDGae0IRdrKL7r9NNlf8p67wNwInMyuN1Hhfk');
INSERT INTO public.failed_guesses VALUES ('G9lUtFS2iCRbuwng1cPEFfgS8JLMGFiVQFYeufq06fM', '2026-12-24 11:26:27.234+00');
INSERT INTO public.failed_guesses VALUES ('Vc5WLKgxc89JaL1ClMB9y-s0qryJEa0M2CHXym43Pm4', '2026-12-24 11:25:33.236+00');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'identity', 'SQL', 'db/migration/V1__identity.sql', 1021188127, 'frontdesk_identity', '2026-12-24 11:23:18.489418', 98, true);
INSERT INTO public.idempotency_key VALUES ('FyFAeuL11n1o6i3M99P4B0fmQ7U8S7nj54fKEq75yIU', 'E1HxwE6E0Eh3jRc_w83nwGwFs0C3nAimvZ1oVCzn2W0', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..lTU2cRbjoAX3mbx6.83M.028gAZQXbo69Nqzn0eDvgA', '2026-12-24 11:23:33.808+00');
INSERT INTO public.idempotency_key VALUES ('nlF1O8OVDuqO6YMK8Cumj5_Z5JIEGyj2m0ATehCuNhM', '59xNy2Cs6D-RuEtjhlrwrT0b4Cmlhin9rkVUcQmS9wI', '01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..J1cVxBkzGC9lik3o.uE0.8BJfJAjArMuD9vHAAcs_sg', '2026-12-24 11:23:34.172+00');
INSERT INTO public.idempotency_key VALUES ('RwmEfrccAEcgzRuDU85Le--ehR37AoVWQcRFjF7JPZM', '3LfAWLTfn24y4667pSoot6CLcCX3v0HZ5F0_1PUFmVA', '01a2a7ca-dd12-7506-b6ba-8c20823030c9', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..BEXewx5lxX_QmTHv.prqTa0cugONhaWeakX15_YoWu2T2hukV4eS0xi7y8QUia5OfngN2Ukf4XxPs4kMPlj516XNAn33g5ityLUg.AZY6cTvrmDUk1WhaNf9xxQ', '2026-12-24 11:23:39.675+00');
INSERT INTO public.idempotency_key VALUES ('apjdSWQ-B6t46hOaEfdA-bNow_HW-Q2l4WmMf72KM9o', 'mVBUPbm6lenSqrKGDCAIsVr8viT8x-c29RQj7kFJ3ew', '01a2a7ca-dd9a-711f-90a9-42bfafe37981', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..EyKphl5aG6Jlxdau.AOx2w6a1ywFprKM_KipBKoRmSZi0y4MZDEwXLpInjzKDcUr-4e2pYQ0GjGA2Nv7z-OzgHJw9QArnbnRYrGmX.4p0bfPJSIbxTcK2La4Aj1Q', '2026-12-24 11:23:39.808+00');
INSERT INTO public.known_address VALUES ('WDo44rH9bNxWN8gbSvs_O4iy9DxceBwFr0LQlhu9mMQ', '2026-12-24 11:23:31.207+00');
INSERT INTO public.known_address VALUES ('G9lUtFS2iCRbuwng1cPEFfgS8JLMGFiVQFYeufq06fM', '2026-12-24 11:23:43.086+00');
INSERT INTO public.known_address VALUES ('qjglN7FEUupHhNbeLlHV97YrtdsWfatNciviY48ag3c', '2026-12-24 11:25:26.877+00');
INSERT INTO public.mailed_link VALUES ('01a2a7ca-c625-7520-95bb-2f9e499f976f', 'VERIFY', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 0, 'admin@example.org', 'zpReAexNKljIEy3BJmwOvmMTITv1yVWwNU-CjTQvYXU', '2026-12-24 11:23:33.797+00', NULL);
INSERT INTO public.mailed_link VALUES ('01a2a7ca-c795-7599-99ae-fbf7702d98e9', 'VERIFY', '01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', 0, 'lena@example.org', 'iVjqGFroseSOk7qwmKuxazb-xd5HX_b95nJdw8ZFAqI', '2026-12-24 11:23:34.165+00', NULL);
INSERT INTO public.membership VALUES ('01a2a7ca-c514-7371-8cd6-48c3ef638dca', '01a2a7ca-beff-72f9-a496-e3e5314e3801', 'ADMIN');
INSERT INTO public.signing_key VALUES ('W76Db_XOP14CY_3LDZs8Z0ABmDgCDbcWZ5qAWL3Ow5Q', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..7SUgndGbJaUyRLac.9R-wvSaou7eUpsFqLH9vcl5jO7OQDj7-ixsSy-H8w4PI7w96A5nxV8w9ZSnPPPjeGooC8ouToNbu73LxhM-TA6xDBnmmTYzg_kd1o97txE6L7w-XluqCqIJw_Z17ZIZXEr8PvXer-2EysB9X_2NWi9U9lPTQOpXI7w_D8uKe43D8QRHovr7MA2BA70rR8ccTemvAm4s5XpPfB2XdB9T9Rrk0pcPNydvFrEzKCYjkX9yjrm0rF4TiMOVR7_yEz26RmIJegL-LqU-l-pMyJWc8muLkmGQf62px0xsmXXW2WrWBnVolKEG-8rq574C6JJn9QIPBrAlBzDtuXm02mIGkioUxQ3btSq4smXuCnRPzYDirJ2l68BZ5Da10TYIA5pH0u0zYmmckzIuEXKVcAaNQZVEsf2zF-PApL-4oqXm2B4cnBnvPc7C-A3WboaRUyDpR8DlPGUZ3A8UYJouYQecuEovpl18FXTWnpOm1idYdAd_kD3t6Ajy4sJxpUZuipACAVJSsi6hmVPOqF23Y2WU-OUHUcGKGarsnGkGkTLxL0WMmesXSPNqqA-NsA-sTZFcUQSdrSNQKgTwpJy2zVIOvhTB5LQWeH3BwbyFW3vBt-_GIWF7Un8xboU1ZhuoXe4lNdISEe9SSGzRU3PD3daRbiLrICJWiGhL4IfBEx-3JBrkABtKXBNF5EmClp1jXzZOk5Lsq7LAE2nYpIRbuFv8p-3Lja-QnnqcZT0A7-dkVwjvlveVS9L7_qKGfu1A8YvSg7rM0ZeNAwYMuShgVM8o-ffOkUXovEi82tW-4maKymW3CTnvuhL12zIv268MO5-fDCqPuFxTfCB6rtkzbwD5W80rLqz6858g-E-KZ3t414lT5rfofUZWKsW6j6z0KRDTtT_d0ypXyJ4WiuxqUt_RQ_z9yQS121pVWqEH2cvk3mbm77oGKEXR6o43DubKSX0M0lCE-06_kXmct0E97mKL-COLdru3xzUk0Y6msbbfpKPKqm9iomfGUH2WoGqgUxYgkJeWHby3e3uKR2gcMU_RKcaywWVjb8WvXusFYh3E8J7C_ihhFQhIgMsJRU76gtmPTD0tT06ZgJPhK1Y18fNeJRgEQ8r0Oz4_kx-El00wf9YMz3cT0mkYWGTMA3C8Ctju_MV2wjaOG2fUuwi1pi6dx0AYY1JfgqT7PXpaS2169oh68nviQdTZ94ufmNXUzvzjWSr0fBv2RZSZcS21AnAIfc6sFjTuVufzD1zTVJ3Q5w38x8ZHiD6Lo_9hKy-OCPITeO0K1B4v411qfBRjuIHghkzdjjH9_sNyyWR7CBiCA9EYsKl9Nb9Q-d8-CKEtdwTM5_5pkFKM2XdQ778HdY5yl85qP0S969311CPAyJmgqMY9ozU-nJnVxHB5WfgwKiEBvCW82Vu8Sh_ZSDi-14J_9F3bYW-GWGLgIZFIFBPjaYX5UVUPDgEAUhNm5lGSs6gelAzV-28F_LR03jZYhBiumN1YNaYrxPXJMBum-IeX6FEyDmLWnthh046Rwhgl0wot1WzhPTSM9BCOXSoH5vbOegfXklPGNWusJKdO1x-wguxozY1s2AX07CrMoFN6IUbaeWFX9Xz7GfZMy_QIH5IDmgOS_H30AIUxNUHXHgSxMmv9ITdkibm3bHZ3pzncI3_veLKfLqLJ1VNDng-7ZVxeuKTp5YgsnRbZ9iDzG5EGdtOSqoBipzDreT5FOKbn_-CZek7dcTvr2hb9dqEOw7YPnfqlM5l18_voNo8FuitFbIkr_g0V5aYrcNU4wBui8T1v7rjSnTwdjCK5jNM0-o-RFjhUDIBf8GL6HULRg6uhVpOok0Tg8L-Ib_5My6ZWXkXq_XZ3eAqZijvEYugyBkcU-d_m9fYm9P2ALJvBVl1PyNPrOZWOkKYj-smNo4NwJ9-GY1LAbsCHLTd--YVQix6IiWG4JRXimrhsT_Z-ijOtXSu__PYVY7S1lTbXn2DcBKJkCSNmxaEbSyT3_ZFwyamwzWVcCR84HZxbI9IU7yohpAjV-p5V-Y8tHe9pgZ_7Y8bNluVcvMcPvRzsmJm5n7cx-Ml_KNBXPEzKTRyItiV-1ONvPEIi6kTr75YGerSoFpW47eZVSOksCMSka_IYVlpYgYg3wSmm9jZkRZH50D9mdLDztMJWA59iMkgngwqZKe-kP2vte6mC6qh8LAVXlZ1LvmcU64-7V3kxgFySB9fucVi6rYFCkpV3foh9888R02Rk6a2WoEJrtDnxFkdMeug.0qzkKR6Fonk9F0gWtsCYag', '2026-12-24 11:23:23.82+00');
INSERT INTO public.token_family VALUES ('0IZXWkGNdg56VrgTZJCcKs2tdzHFifQ4lEtuefIJJCk', 'ryBF_a9vQXR_cacOuviRX0HlWLo5oDUvD5cLi8OHBKE', '01a2a7ca-ae52-72d1-b18f-750f021ec458', 0, 'frontdesk-cli', 'FULL', '2027-12-24 11:23:31.22+00');
INSERT INTO public.token_family VALUES ('LYiYUamYHUqKd3M0Je_13QAXCPmQItmzli9chzRffrs', 'TyFfMC8fre167g7eRxN6JkSgd4G2jwdOEZZUMQOnI_U', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 0, 'frontdesk-cli', 'FULL', '2027-12-24 11:23:35.569+00');
INSERT INTO public.token_family VALUES ('Z6mC95PmciZxDpSDj1t8b78A8eSN2_EEgj07FUhJV40', 'NZQcnXbGP5lb86OUsOqqZMq_qUpYP-isbr-ayHbhwzQ', '01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', 0, 'frontdesk-cli', 'FULL', '2027-12-24 11:23:36.562+00');
INSERT INTO public.token_family VALUES ('-uEPCCRmSm39zAgMeMxW576Q0Mj9ZVhyBSDOPeCPrcg', 'Cr1nWXDlLp0m7CGinAXZMhOTt2RnFiEwAFqFMFw9nOI', '01a2a7ca-c514-7371-8cd6-48c3ef638dca', 0, 'frontdesk-cli', 'FULL', '2027-12-24 11:23:40.131+00');
INSERT INTO public.token_family VALUES ('w3qAsY3It3CydMSB5qkaQjtm7dH0Q_ux-MZEaYlmLfc', '8Qu6lCT3HJk6TwsXJC9HIepL8v03W-oEccqCsOhE9yw', '01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', 0, 'frontdesk-cli', 'FULL', '2027-12-24 11:23:40.425+00');
INSERT INTO public.token_family VALUES ('OPI1gTfBGMPbGqfrRvCWuKgzYfo_kyLqzeC7tjXP5eI', '2JMB3SZdSyj5sUG1HyqH-lgt3no66xKH6Jynr_hqy6o', '01a2a7ca-c681-70ae-bf6f-22ac0d7198a9', 0, 'frontdesk-cli', 'FULL', '2027-12-24 11:23:43.089+00');
ALTER TABLE ONLY public.access_key
    ADD CONSTRAINT access_key_key_hash_key UNIQUE (key_hash);
ALTER TABLE ONLY public.access_key
    ADD CONSTRAINT access_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_email_unique UNIQUE (email_key);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.authorization_code
    ADD CONSTRAINT authorization_code_pkey PRIMARY KEY (code_hash);
ALTER TABLE ONLY public.client
    ADD CONSTRAINT client_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.failed_guesses
    ADD CONSTRAINT failed_guesses_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.known_address
    ADD CONSTRAINT known_address_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.mailed_link
    ADD CONSTRAINT mailed_link_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mailed_link
    ADD CONSTRAINT mailed_link_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_pkey PRIMARY KEY (account_id, clinic);
ALTER TABLE ONLY public.signing_key
    ADD CONSTRAINT signing_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.token_family
    ADD CONSTRAINT token_family_pkey PRIMARY KEY (handle_hash);
CREATE INDEX access_key_account_id_id_idx ON public.access_key USING btree (account_id, id);
CREATE INDEX account_home_clinic_idx ON public.account USING btree (home_clinic) WHERE (home_clinic IS NOT NULL);
CREATE INDEX account_id_idx ON public.account USING btree (id) WHERE operator;
CREATE UNIQUE INDEX account_username_unique ON public.account USING btree (lower(username));
CREATE INDEX client_clinic_id_idx ON public.client USING btree (clinic, id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX mailed_link_account_id_idx ON public.mailed_link USING btree (account_id);
CREATE INDEX mailed_link_send_after_idx ON public.mailed_link USING btree (send_after) WHERE (send_after IS NOT NULL);
CREATE INDEX membership_clinic_idx ON public.membership USING btree (clinic);
CREATE INDEX token_family_expires_at_idx ON public.token_family USING btree (expires_at);
ALTER TABLE ONLY public.access_key
    ADD CONSTRAINT access_key_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.authorization_code
    ADD CONSTRAINT authorization_code_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.mailed_link
    ADD CONSTRAINT mailed_link_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.token_family
    ADD CONSTRAINT token_family_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
