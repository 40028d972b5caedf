SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.absence (
    id text NOT NULL,
    crew_id text NOT NULL,
    member integer,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    reason text
);
CREATE TABLE public.api_token (
    secret_hash bytea NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by text NOT NULL,
    revoked_at timestamp with time zone,
    CONSTRAINT api_token_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'reporter'::text, 'planner'::text, 'admin'::text])))
);
CREATE TABLE public.applied_record (
    origin text NOT NULL,
    applied_at timestamp with time zone NOT NULL
);
CREATE TABLE public.asset (
    id text NOT NULL,
    type_id text NOT NULL,
    depot text,
    mission_duration double precision NOT NULL,
    min_reliability double precision NOT NULL,
    weight double precision NOT NULL,
    retired boolean DEFAULT false NOT NULL,
    state text NOT NULL,
    reliability double precision DEFAULT 1 NOT NULL,
    target double precision DEFAULT 0 NOT NULL,
    failed integer DEFAULT 0 NOT NULL,
    last_report_at timestamp with time zone,
    last_mission_at timestamp with time zone,
    traceparent text
)
WITH (fillfactor='50');
CREATE TABLE public.asset_event (
    asset_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    body text NOT NULL
);
CREATE TABLE public.asset_origin (
    asset_id text NOT NULL,
    registered json NOT NULL,
    checkpoint json
);
CREATE TABLE public.asset_type (
    id text NOT NULL,
    version bigint NOT NULL,
    definition json NOT NULL,
    retired boolean DEFAULT false NOT NULL
);
CREATE SEQUENCE public.asset_type_version
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.hold (
    break_id text NOT NULL,
    asset_id text NOT NULL,
    part_id text,
    crew_id text NOT NULL,
    member integer NOT NULL,
    booked_from timestamp with time zone NOT NULL,
    booked_until timestamp with time zone NOT NULL
);
CREATE TABLE public.task (
    id text NOT NULL,
    break_id text NOT NULL,
    asset_id text NOT NULL,
    part_id text,
    crew_id text NOT NULL,
    member integer NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    booked_from timestamp with time zone NOT NULL,
    booked_until timestamp with time zone NOT NULL,
    lapses_after timestamp with time zone NOT NULL,
    auto_complete boolean NOT NULL,
    status text NOT NULL,
    document json NOT NULL
);
CREATE VIEW public.booking AS
 SELECT task.break_id,
    task.asset_id,
    task.part_id,
    task.crew_id,
    task.member,
    task.booked_from,
    task.booked_until
   FROM public.task
  WHERE (task.status = ANY (ARRAY['planned'::text, 'started'::text]))
UNION ALL
 SELECT hold.break_id,
    hold.asset_id,
    hold.part_id,
    hold.crew_id,
    hold.member,
    hold.booked_from,
    hold.booked_until
   FROM public.hold;
CREATE TABLE public.break (
    id text NOT NULL,
    definition text NOT NULL,
    schedule_id text,
    status text NOT NULL,
    reason text,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    revision integer NOT NULL,
    published boolean NOT NULL,
    declined_crew character varying[] NOT NULL,
    claim bigint NOT NULL,
    lease_until timestamp with time zone,
    attempts integer NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    traceparent text
);
CREATE TABLE public.break_asset (
    asset_id text NOT NULL,
    break_id text NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    since timestamp with time zone NOT NULL
);
CREATE TABLE public.break_plan (
    break_id text NOT NULL,
    revision integer NOT NULL,
    published boolean DEFAULT false NOT NULL,
    problem text NOT NULL,
    plan text NOT NULL,
    summary text NOT NULL
);
CREATE TABLE public.change (
    id bigint NOT NULL,
    made_at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    subject text NOT NULL
);
ALTER TABLE public.change ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.change_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.console_session (
    secret_hash bytea NOT NULL,
    token_hash bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.crew (
    id text NOT NULL,
    definition text NOT NULL
);
CREATE TABLE public.dead_letter (
    id bigint NOT NULL,
    origin text NOT NULL,
    topic text NOT NULL,
    record_partition integer NOT NULL,
    record_offset bigint NOT NULL,
    record_value bytea,
    key_preview text,
    value_preview text,
    reason text NOT NULL,
    received_at timestamp with time zone NOT NULL,
    replayed_at timestamp with time zone
);
ALTER TABLE public.dead_letter ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.dead_letter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
CREATE TABLE public.imported_state (
    asset_id text NOT NULL,
    component text NOT NULL,
    status text NOT NULL,
    age double precision NOT NULL
);
CREATE TABLE public.outbox (
    "position" bigint NOT NULL,
    id uuid NOT NULL,
    aggregatetype text NOT NULL,
    aggregateid bytea,
    type text NOT NULL,
    payload bytea,
    headers json NOT NULL,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE public.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.paper (
    id text NOT NULL,
    kind text NOT NULL,
    break_id text NOT NULL,
    asset_id text,
    crew_id text,
    status text NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    document json NOT NULL
);
CREATE TABLE public.part (
    id text NOT NULL,
    definition json NOT NULL,
    on_hand bigint,
    reorder_point integer,
    counted_at timestamp with time zone
);
CREATE TABLE public.part_order (
    id text NOT NULL,
    part_id text NOT NULL,
    quantity bigint NOT NULL,
    received bigint NOT NULL,
    cancelled boolean NOT NULL,
    ordered_at timestamp with time zone NOT NULL
);
CREATE TABLE public.part_receipt (
    part_id text NOT NULL,
    receipt_id text NOT NULL,
    received_at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    body json NOT NULL
);
CREATE TABLE public.schedule (
    id text NOT NULL,
    definition text NOT NULL,
    last_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone
);
CREATE TABLE public.study (
    id text NOT NULL,
    number bigint NOT NULL,
    kind text NOT NULL,
    subject text,
    status text DEFAULT 'running'::text NOT NULL,
    progress double precision DEFAULT 0 NOT NULL,
    reason text,
    started_by text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    alive_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone,
    result json
);
ALTER TABLE public.study ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.study_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.study_picture (
    study_id text NOT NULL,
    name text NOT NULL,
    svg text NOT NULL
);
INSERT INTO public.absence VALUES ('leave', 'mechanic', 1, '2027-07-01 00:00:00+00', '2027-07-15 00:00:00+00', NULL);
INSERT INTO public.api_token VALUES ('\xac387d7ed0f62e7bba386b08d8cd8e855e879a3c42ff10e76e1106ec540a022e', 'telemetry', 'reporter', '2026-12-21 10:09:02.96+00', 'admin-token', NULL);
INSERT INTO public.applied_record VALUES ('fleet.break-scheduled-3@0/1797847741211', '2026-12-21 10:09:01.261+00');
INSERT INTO public.asset VALUES ('truck-07', 'haul-truck', NULL, 120, 0.9, 1, false, '{"components":{"turbocharger":{"age":2250.0,"registered":true},"water-pump":{"age":2370.0,"registered":true},"fuel-pump-main":{"age":1350.0,"registered":true},"fuel-pump-standby":{"age":2820.0,"registered":true},"alternator":{"age":5200.0},"battery-1":{"age":660.0,"registered":true},"battery-2":{"age":720.0,"registered":true},"hoist-pump":{"age":1850.0,"registered":true},"steering-pump":{"age":1140.0,"registered":true},"emergency-steering-pump":{"age":1950.0,"registered":true},"brake-front-left":{"age":1370.0,"registered":true},"brake-front-right":{"age":740.0,"registered":true},"brake-rear-left":{"age":240.0,"registered":true},"brake-rear-right":{"age":1040.0,"registered":true},"transmission":{"age":5530.0}},"lastReportAt":"2026-12-21T10:09:02.578Z","last":{"time":"2026-12-21T10:09:02.578Z","kind":"report","id":"import-2026-12-21T10:09:02.578Z"}}', 0.926233292241599, 0.9, 0, '2026-12-21 10:09:02.578+00', NULL, NULL);
INSERT INTO public.asset VALUES ('truck-04', 'haul-truck', NULL, 120, 0.9, 1, false, '{"components":{"turbocharger":{"age":5600.0,"unreported":120.0,"registered":true},"water-pump":{"age":3750.0,"unreported":120.0,"registered":true},"fuel-pump-main":{"age":1150.0,"unreported":120.0,"registered":true},"fuel-pump-standby":{"age":3090.0,"unreported":120.0,"registered":true},"alternator":{"age":1160.0,"unreported":120.0,"registered":true},"battery-1":{"age":1300.0,"unreported":120.0,"registered":true},"battery-2":{"failed":true,"age":2110.0,"unreported":120.0,"registered":true},"hoist-pump":{"age":1440.0,"unreported":120.0,"registered":true},"steering-pump":{"age":1960.0,"unreported":120.0,"registered":true},"emergency-steering-pump":{"age":520.0,"unreported":120.0,"registered":true},"brake-front-left":{"fittedAt":1900.0},"brake-front-right":{"age":1700.0,"offset":-510.0,"unreported":120.0},"brake-rear-left":{"fittedAt":1800.0},"brake-rear-right":{"age":1920.0,"unreported":120.0,"registered":true},"transmission":{"age":4910.0,"unreported":120.0,"registered":true}},"nextMission":{"duration":120.0,"minReliability":0.9},"lastReportAt":"2026-12-21T10:09:01.085Z","lastMissionAt":"2026-12-21T10:09:01.085Z","last":{"time":"2026-12-21T10:09:02.079Z","kind":"repair","id":"task:462a48b3-b380-3c47-8393-0f288aeb605d"}}', 0.9018689355444213, 0.9, 1, '2026-12-21 10:09:01.085+00', '2026-12-21 10:09:01.085+00', '00-00fdc303ebe7ada01cfc4b4d2a1d3cbe-d1db0e1ef963a4b2-01');
INSERT INTO public.asset_event VALUES ('truck-04', 'report', 'week-1', 1, '2026-12-21 10:09:01.085+00', '2026-12-21 10:09:01.285+00', 'kafka', '{"assetId":"truck-04","missionId":"week-1","revision":1,"completedAt":"2026-12-21T10:09:01.085Z","components":[{"id":"brake-rear-left","status":"failed","age":18000.0},{"id":"brake-front-left","status":"failed","age":1900.0}],"nextMission":{"duration":120.0,"minReliability":0.9}}');
INSERT INTO public.asset_event VALUES ('truck-04', 'report', 'week-1', 2, '2026-12-21 10:09:01.085+00', '2026-12-21 10:09:01.351+00', 'kafka', '{"assetId":"truck-04","missionId":"week-1","revision":2,"completedAt":"2026-12-21T10:09:01.085Z","components":[{"id":"brake-rear-left","status":"failed","age":1800.0},{"id":"brake-front-left","status":"failed","age":1900.0}],"nextMission":{"duration":120.0,"minReliability":0.9}}');
INSERT INTO public.asset_event VALUES ('truck-04', 'repair', 'task:2dac3b94-dbc8-3a97-b241-0670b853792c', 1, '2026-12-21 10:09:01.96+00', '2026-12-21 10:09:02.061+00', 'kafka', '{"assetId":"truck-04","repairId":"2dac3b94-dbc8-3a97-b241-0670b853792c","source":"task","occurredAt":"2026-12-21T10:09:01.960Z","component":"brake-front-left","action":"reline","part":"brake-kit","ageFactor":0.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('truck-04', 'repair', 'task:4712f916-0257-3d43-98ef-1454849099c0', 1, '2026-12-21 10:09:02.005+00', '2026-12-21 10:09:02.11+00', 'kafka', '{"assetId":"truck-04","repairId":"4712f916-0257-3d43-98ef-1454849099c0","source":"task","occurredAt":"2026-12-21T10:09:02.005Z","component":"brake-front-right","action":"adjust","ageFactor":0.7,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('truck-04', 'repair', 'task:462a48b3-b380-3c47-8393-0f288aeb605d', 1, '2026-12-21 10:09:02.079+00', '2026-12-21 10:09:02.16+00', 'kafka', '{"assetId":"truck-04","repairId":"462a48b3-b380-3c47-8393-0f288aeb605d","source":"task","occurredAt":"2026-12-21T10:09:02.079Z","component":"brake-rear-left","action":"reline","part":"brake-kit","ageFactor":0.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('truck-07', 'repair', 'task:da5b97eb-dba8-35ed-83cf-86761b161abc', 1, '2026-12-21 10:09:02.133+00', '2026-12-21 10:09:02.256+00', 'kafka', '{"assetId":"truck-07","repairId":"da5b97eb-dba8-35ed-83cf-86761b161abc","source":"task","occurredAt":"2026-12-21T10:09:02.133Z","component":"transmission","action":"repair","ageFactor":1.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('truck-07', 'report', 'import-2026-12-21T10:09:02.578Z', 1, '2026-12-21 10:09:02.578+00', '2026-12-21 10:09:02.583+00', 'admin-token', '{"assetId":"truck-07","missionId":"import-2026-12-21T10:09:02.578Z","revision":1,"completedAt":"2026-12-21T10:09:02.578Z","components":[{"id":"alternator","status":"working","age":5200.0}],"inspection":true}');
INSERT INTO public.asset_origin VALUES ('truck-04', '{"id":"truck-04","type":"haul-truck","missionDuration":120.0,"minReliability":0.9,"weight":1.0,"components":[{"id":"turbocharger","status":"working","age":5600.0},{"id":"water-pump","status":"working","age":3750.0},{"id":"fuel-pump-main","status":"working","age":1150.0},{"id":"fuel-pump-standby","status":"working","age":3090.0},{"id":"alternator","status":"working","age":1160.0},{"id":"battery-1","status":"working","age":1300.0},{"id":"battery-2","status":"failed","age":2110.0},{"id":"hoist-pump","status":"working","age":1440.0},{"id":"steering-pump","status":"working","age":1960.0},{"id":"emergency-steering-pump","status":"working","age":520.0},{"id":"brake-front-left","status":"working","age":1520.0},{"id":"brake-front-right","status":"working","age":1700.0},{"id":"brake-rear-left","status":"failed","age":1340.0},{"id":"brake-rear-right","status":"working","age":1920.0},{"id":"transmission","status":"working","age":4910.0}]}', NULL);
INSERT INTO public.asset_origin VALUES ('truck-07', '{"id":"truck-07","type":"haul-truck","missionDuration":120.0,"minReliability":0.9,"weight":1.0,"components":[{"id":"turbocharger","status":"working","age":2250.0},{"id":"water-pump","status":"working","age":2370.0},{"id":"fuel-pump-main","status":"working","age":1350.0},{"id":"fuel-pump-standby","status":"working","age":2820.0},{"id":"alternator","status":"working","age":5190.0},{"id":"battery-1","status":"working","age":660.0},{"id":"battery-2","status":"working","age":720.0},{"id":"hoist-pump","status":"working","age":1850.0},{"id":"steering-pump","status":"working","age":1140.0},{"id":"emergency-steering-pump","status":"working","age":1950.0},{"id":"brake-front-left","status":"working","age":1370.0},{"id":"brake-front-right","status":"working","age":740.0},{"id":"brake-rear-left","status":"working","age":240.0},{"id":"brake-rear-right","status":"working","age":1040.0},{"id":"transmission","status":"failed","age":5530.0}]}', NULL);
INSERT INTO public.asset_type VALUES ('haul-truck', 1, '{"id":"haul-truck","structure":{"series":["engine","electrics","hydraulics","brakes","transmission"]},"blocks":{"engine":{"series":["turbocharger","water-pump",{"parallel":["fuel-pump-main","fuel-pump-standby"]}]},"electrics":{"series":["alternator",{"parallel":["battery-1","battery-2"]}]},"hydraulics":{"series":["hoist-pump",{"parallel":["steering-pump","emergency-steering-pump"]}]},"brakes":{"atLeast":3,"of":["brake-front-left","brake-front-right","brake-rear-left","brake-rear-right"]}},"setupCost":60.0,"dependencies":[],"components":[{"id":"turbocharger","lifetime":{"distribution":"weibull","shape":3.0,"scale":7000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":2.0,"hoursByGrade":{},"cost":180.0,"skill":"engine"},{"id":"fit-reconditioned","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"turbocharger-reconditioned"},{"id":"fit-new","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"turbocharger"}]},{"id":"water-pump","lifetime":{"distribution":"weibull","shape":2.6,"scale":5500.0},"actions":[{"id":"reseal","when":"any","ageFactor":0.6,"hours":1.0,"hoursByGrade":{"apprentice":1.5},"cost":45.0},{"id":"replace","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.5},"cost":0.0,"part":"water-pump"}]},{"id":"fuel-pump-main","lifetime":{"distribution":"weibull","shape":2.2,"scale":3500.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":70.0,"skill":"engine"},{"id":"replace","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"fuel-pump"}]},{"id":"fuel-pump-standby","lifetime":{"distribution":"weibull","shape":2.2,"scale":3500.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":70.0,"skill":"engine"},{"id":"replace","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"fuel-pump"}]},{"id":"alternator","lifetime":{"distribution":"weibull","shape":2.4,"scale":6000.0},"actions":[{"id":"replace-brushes","when":"any","ageFactor":0.5,"hours":1.0,"hoursByGrade":{},"cost":35.0,"skill":"electrical"},{"id":"fit-reconditioned","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"electrical","part":"alternator-reconditioned"},{"id":"fit-new","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"electrical","part":"alternator"}]},{"id":"battery-1","lifetime":{"distribution":"weibull","shape":3.5,"scale":3000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.5,"hoursByGrade":{},"cost":0.0,"part":"battery"}]},{"id":"battery-2","lifetime":{"distribution":"weibull","shape":3.5,"scale":3000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.5,"hoursByGrade":{},"cost":0.0,"part":"battery"}]},{"id":"hoist-pump","lifetime":{"distribution":"weibull","shape":2.8,"scale":6500.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.5,"hoursByGrade":{},"cost":120.0,"skill":"hydraulics"},{"id":"overhaul","when":"any","ageFactor":0.3,"hours":3.0,"hoursByGrade":{},"cost":380.0,"skill":"hydraulics"},{"id":"replace","when":"any","ageFactor":0.0,"hours":2.5,"hoursByGrade":{},"cost":0.0,"skill":"hydraulics","part":"hoist-pump"}]},{"id":"steering-pump","lifetime":{"distribution":"weibull","shape":2.0,"scale":4000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":90.0,"skill":"hydraulics"},{"id":"overhaul","when":"any","ageFactor":0.3,"hours":2.0,"hoursByGrade":{},"cost":240.0,"skill":"hydraulics"}]},{"id":"emergency-steering-pump","lifetime":{"distribution":"weibull","shape":2.0,"scale":4000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":90.0,"skill":"hydraulics"},{"id":"overhaul","when":"any","ageFactor":0.3,"hours":2.0,"hoursByGrade":{},"cost":240.0,"skill":"hydraulics"}]},{"id":"brake-front-left","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"brake-front-right","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"brake-rear-left","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"brake-rear-right","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"transmission","lifetime":{"distribution":"weibull","shape":2.5,"scale":14000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":4.0,"hoursByGrade":{},"cost":650.0,"skill":"transmission"},{"id":"overhaul","when":"any","ageFactor":0.25,"hours":7.0,"hoursByGrade":{},"cost":2400.0,"skill":"transmission"}]}]}', false);
INSERT INTO public.break VALUES ('sunday', '{"startsAt":"2026-12-21T10:09:01.181Z","planAt":"2026-12-21T10:09:01.181Z","hours":8.0,"objective":"minCost","gap":0.001,"autoComplete":false,"requireApproval":false}', NULL, 'PLANNED', NULL, '2026-12-21 10:09:01.181+00', '2026-12-21 18:09:01.181+00', '2026-12-21 10:09:01.181+00', 1, true, '{}', 3, NULL, 0, 'kafka', '2026-12-21 10:09:01.296+00', '00-565800c7a1f5c859ae0e5825bb7901a0-aea6f998e84ca9ca-01');
INSERT INTO public.break VALUES ('leap-day-20280229T0500Z', '{"startsAt":"2028-02-29T05:00:00Z","planAt":"2028-02-29T05:00:00Z","hours":2.0,"objective":"minCost","autoComplete":false,"requireApproval":false}', 'leap-day', 'SCHEDULED', NULL, '2028-02-29 05:00:00+00', '2028-02-29 07:00:00+00', '2028-02-29 05:00:00+00', 0, false, '{}', 1, NULL, 0, 'intermission', '2026-12-21 10:09:02.494+00', NULL);
INSERT INTO public.break_asset VALUES ('truck-04', 'sunday', '2026-12-21 10:09:01.181+00', '2026-12-21 10:09:01.181+00');
INSERT INTO public.break_asset VALUES ('truck-07', 'sunday', '2026-12-21 10:09:01.181+00', '2026-12-21 10:09:01.181+00');
INSERT INTO public.break_plan VALUES ('sunday', 1, true, '{"assetTypes":[{"id":"haul-truck","structure":{"series":["engine","electrics","hydraulics","brakes","transmission"]},"blocks":{"engine":{"series":["turbocharger","water-pump",{"parallel":["fuel-pump-main","fuel-pump-standby"]}]},"electrics":{"series":["alternator",{"parallel":["battery-1","battery-2"]}]},"hydraulics":{"series":["hoist-pump",{"parallel":["steering-pump","emergency-steering-pump"]}]},"brakes":{"atLeast":3,"of":["brake-front-left","brake-front-right","brake-rear-left","brake-rear-right"]}},"setupCost":60.0,"dependencies":[],"components":[{"id":"turbocharger","lifetime":{"distribution":"weibull","shape":3.0,"scale":7000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":2.0,"hoursByGrade":{},"cost":180.0,"skill":"engine"},{"id":"fit-reconditioned","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"turbocharger-reconditioned"},{"id":"fit-new","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"turbocharger"}]},{"id":"water-pump","lifetime":{"distribution":"weibull","shape":2.6,"scale":5500.0},"actions":[{"id":"reseal","when":"any","ageFactor":0.6,"hours":1.0,"hoursByGrade":{"apprentice":1.5},"cost":45.0},{"id":"replace","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.5},"cost":0.0,"part":"water-pump"}]},{"id":"fuel-pump-main","lifetime":{"distribution":"weibull","shape":2.2,"scale":3500.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":70.0,"skill":"engine"},{"id":"replace","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"fuel-pump"}]},{"id":"fuel-pump-standby","lifetime":{"distribution":"weibull","shape":2.2,"scale":3500.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":70.0,"skill":"engine"},{"id":"replace","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"engine","part":"fuel-pump"}]},{"id":"alternator","lifetime":{"distribution":"weibull","shape":2.4,"scale":6000.0},"actions":[{"id":"replace-brushes","when":"any","ageFactor":0.5,"hours":1.0,"hoursByGrade":{},"cost":35.0,"skill":"electrical"},{"id":"fit-reconditioned","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"electrical","part":"alternator-reconditioned"},{"id":"fit-new","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"skill":"electrical","part":"alternator"}]},{"id":"battery-1","lifetime":{"distribution":"weibull","shape":3.5,"scale":3000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.5,"hoursByGrade":{},"cost":0.0,"part":"battery"}]},{"id":"battery-2","lifetime":{"distribution":"weibull","shape":3.5,"scale":3000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.5,"hoursByGrade":{},"cost":0.0,"part":"battery"}]},{"id":"hoist-pump","lifetime":{"distribution":"weibull","shape":2.8,"scale":6500.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.5,"hoursByGrade":{},"cost":120.0,"skill":"hydraulics"},{"id":"overhaul","when":"any","ageFactor":0.3,"hours":3.0,"hoursByGrade":{},"cost":380.0,"skill":"hydraulics"},{"id":"replace","when":"any","ageFactor":0.0,"hours":2.5,"hoursByGrade":{},"cost":0.0,"skill":"hydraulics","part":"hoist-pump"}]},{"id":"steering-pump","lifetime":{"distribution":"weibull","shape":2.0,"scale":4000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":90.0,"skill":"hydraulics"},{"id":"overhaul","when":"any","ageFactor":0.3,"hours":2.0,"hoursByGrade":{},"cost":240.0,"skill":"hydraulics"}]},{"id":"emergency-steering-pump","lifetime":{"distribution":"weibull","shape":2.0,"scale":4000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":1.0,"hoursByGrade":{},"cost":90.0,"skill":"hydraulics"},{"id":"overhaul","when":"any","ageFactor":0.3,"hours":2.0,"hoursByGrade":{},"cost":240.0,"skill":"hydraulics"}]},{"id":"brake-front-left","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"brake-front-right","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"brake-rear-left","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"brake-rear-right","lifetime":{"distribution":"weibull","shape":3.2,"scale":2400.0},"actions":[{"id":"adjust","when":"working","ageFactor":0.7,"hours":0.5,"hoursByGrade":{"apprentice":0.75},"cost":15.0},{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{"apprentice":2.0},"cost":0.0,"part":"brake-kit"}]},{"id":"transmission","lifetime":{"distribution":"weibull","shape":2.5,"scale":14000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":4.0,"hoursByGrade":{},"cost":650.0,"skill":"transmission"},{"id":"overhaul","when":"any","ageFactor":0.25,"hours":7.0,"hoursByGrade":{},"cost":2400.0,"skill":"transmission"}]}]}],"parts":[{"id":"alternator","price":640.0,"stock":2,"reorderPoint":1,"orderQuantity":2},{"id":"alternator-reconditioned","price":640.0,"stock":3,"reconditioned":{"share":1.0,"age":1000.0,"price":230.0},"reorderPoint":1,"orderQuantity":3},{"id":"battery","price":190.0,"stock":8,"reorderPoint":3,"orderQuantity":6},{"id":"brake-kit","price":170.0,"stock":7,"reorderPoint":6,"orderQuantity":12},{"id":"fuel-pump","price":310.0,"stock":4,"reorderPoint":2,"orderQuantity":4},{"id":"hoist-pump","price":1450.0,"stock":1,"reorderPoint":0,"orderQuantity":1},{"id":"turbocharger","price":2100.0,"stock":2,"reorderPoint":1,"orderQuantity":2},{"id":"turbocharger-reconditioned","price":2100.0,"stock":3,"reconditioned":{"share":1.0,"age":1500.0,"price":850.0},"reorderPoint":1,"orderQuantity":3},{"id":"water-pump","price":260.0,"stock":5,"reorderPoint":2,"orderQuantity":4}],"crew":[{"id":"apprentice","count":1,"contractor":false,"grade":"apprentice","skills":[],"fixedCost":0.0,"hourlyRate":22.0,"absentMembers":[]},{"id":"dealer-workshop","count":2,"contractor":true,"skills":["engine","electrical","hydraulics","transmission"],"fixedCost":250.0,"hourlyRate":95.0,"absentMembers":[]},{"id":"electrician","count":1,"contractor":false,"skills":["electrical"],"fixedCost":0.0,"hourlyRate":52.0,"availableHours":4.0,"absentMembers":[]},{"id":"mechanic","count":2,"contractor":false,"skills":["engine","hydraulics"],"fixedCost":0.0,"hourlyRate":48.0,"absentMembers":[]}],"assets":[{"id":"truck-04","type":"haul-truck","missionDuration":120.0,"minReliability":0.9,"weight":1.0,"components":[{"id":"turbocharger","status":"working","age":5600.0},{"id":"water-pump","status":"working","age":3750.0},{"id":"fuel-pump-main","status":"working","age":1150.0},{"id":"fuel-pump-standby","status":"working","age":3090.0},{"id":"alternator","status":"working","age":1160.0},{"id":"battery-1","status":"working","age":1300.0},{"id":"battery-2","status":"failed","age":2110.0},{"id":"hoist-pump","status":"working","age":1440.0},{"id":"steering-pump","status":"working","age":1960.0},{"id":"emergency-steering-pump","status":"working","age":520.0},{"id":"brake-front-left","status":"failed","age":1900.0},{"id":"brake-front-right","status":"working","age":1700.0},{"id":"brake-rear-left","status":"failed","age":1800.0},{"id":"brake-rear-right","status":"working","age":1920.0},{"id":"transmission","status":"working","age":4910.0}]},{"id":"truck-07","type":"haul-truck","missionDuration":120.0,"minReliability":0.9,"weight":1.0,"components":[{"id":"turbocharger","status":"working","age":2250.0},{"id":"water-pump","status":"working","age":2370.0},{"id":"fuel-pump-main","status":"working","age":1350.0},{"id":"fuel-pump-standby","status":"working","age":2820.0},{"id":"alternator","status":"working","age":5190.0},{"id":"battery-1","status":"working","age":660.0},{"id":"battery-2","status":"working","age":720.0},{"id":"hoist-pump","status":"working","age":1850.0},{"id":"steering-pump","status":"working","age":1140.0},{"id":"emergency-steering-pump","status":"working","age":1950.0},{"id":"brake-front-left","status":"working","age":1370.0},{"id":"brake-front-right","status":"working","age":740.0},{"id":"brake-rear-left","status":"working","age":240.0},{"id":"brake-rear-right","status":"working","age":1040.0},{"id":"transmission","status":"failed","age":5530.0}]}],"break":{"hours":8.0,"objective":"minCost"}}', '{"breakId":"sunday","revision":1,"startsAt":"2026-12-21T10:09:01.181Z","plannedAt":"2026-12-21T10:09:01.669Z","caughtUp":true,"caveats":{"staleAssets":["truck-07"],"assetsBookedElsewhere":[],"requiredActionsLeft":0,"warnings":[]},"plan":{"status":"optimal","objective":"minCost","value":1859.5,"bound":1859.5,"gap":0.0,"readyWeight":2.0,"readyWeightBound":2.0,"cost":1859.5,"costs":{"actions":665.0,"parts":340.0,"labour":484.5,"callOut":250.0,"setup":120.0,"extension":0.0},"solveSeconds":0.113917793,"assets":[{"id":"truck-04","reliabilityBefore":0.0,"reliability":0.9018689355444213,"minReliability":0.9,"meetsTarget":true,"cost":519.5},{"id":"truck-07","reliabilityBefore":0.0,"reliability":0.9263316769905388,"minReliability":0.9,"meetsTarget":true,"cost":1090.0}],"tasks":[{"asset":"truck-04","component":"brake-front-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"start":0.0,"end":2.0,"cost":214.0,"reliabilityLostIfDropped":0.11726088871988505},{"asset":"truck-04","component":"brake-front-right","action":"adjust","crew":"apprentice","member":1,"start":2.0,"end":2.75,"cost":31.5,"reliabilityLostIfDropped":0.00363565210681438},{"asset":"truck-04","component":"brake-rear-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"start":2.75,"end":4.75,"cost":214.0,"reliabilityLostIfDropped":0.11726088871988494},{"asset":"truck-07","component":"transmission","action":"repair","crew":"dealer-workshop","member":1,"start":0.0,"end":4.0,"cost":1030.0,"reliabilityLostIfDropped":0.9263316769905388}],"limits":[{"kind":"hours","used":4.75,"available":8.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"apprentice","used":1.0,"available":1.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"dealer-workshop","used":1.0,"available":2.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"electrician","used":0.0,"available":1.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"mechanic","used":0.0,"available":2.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"alternator","used":0.0,"available":2.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"alternator-reconditioned","used":0.0,"available":3.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"battery","used":0.0,"available":8.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"brake-kit","used":2.0,"available":7.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"fuel-pump","used":0.0,"available":4.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"hoist-pump","used":0.0,"available":1.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"turbocharger","used":0.0,"available":2.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"turbocharger-reconditioned","used":0.0,"available":3.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"water-pump","used":0.0,"available":5.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0}]},"taskIds":["2dac3b94-dbc8-3a97-b241-0670b853792c","4712f916-0257-3d43-98ef-1454849099c0","462a48b3-b380-3c47-8393-0f288aeb605d","da5b97eb-dba8-35ed-83cf-86761b161abc"]}', '{"breakId":"sunday","revision":1,"status":"optimal","objective":"minCost","value":1859.5,"bound":1859.5,"gap":0.0,"cost":1859.5,"assets":2,"assetsMissingTarget":0,"requiredActionsLeft":0,"tasks":4,"workOrders":2,"assignments":1,"outsourcingRequests":1,"caughtUp":true,"staleAssetCount":1,"staleAssets":["truck-07"],"plannedAt":"2026-12-21T10:09:01.669Z"}');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-21 10:09:01.035+00', 'admin-token', 'assetType.registered', 'haul-truck');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'turbocharger');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'turbocharger-reconditioned');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'alternator');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'alternator-reconditioned');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (6, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'water-pump');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (7, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'fuel-pump');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (8, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'battery');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (9, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'hoist-pump');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (10, '2026-12-21 10:09:01.037+00', 'admin-token', 'part.registered', 'brake-kit');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (11, '2026-12-21 10:09:01.037+00', 'admin-token', 'crew.registered', 'mechanic');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (12, '2026-12-21 10:09:01.037+00', 'admin-token', 'crew.registered', 'electrician');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (13, '2026-12-21 10:09:01.037+00', 'admin-token', 'crew.registered', 'apprentice');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (14, '2026-12-21 10:09:01.037+00', 'admin-token', 'crew.registered', 'dealer-workshop');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (15, '2026-12-21 10:09:01.038+00', 'admin-token', 'asset.registered', 'truck-04');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (16, '2026-12-21 10:09:01.038+00', 'admin-token', 'asset.registered', 'truck-07');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (17, '2026-12-21 10:09:01.296+00', 'kafka', 'break.scheduled', 'sunday');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (18, '2026-12-21 10:09:02.088+00', 'kafka', 'task.completed', '2dac3b94-dbc8-3a97-b241-0670b853792c');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (19, '2026-12-21 10:09:02.116+00', 'kafka', 'task.completed', '4712f916-0257-3d43-98ef-1454849099c0');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (20, '2026-12-21 10:09:02.183+00', 'kafka', 'task.completed', '462a48b3-b380-3c47-8393-0f288aeb605d');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (21, '2026-12-21 10:09:02.273+00', 'kafka', 'task.completed', 'da5b97eb-dba8-35ed-83cf-86761b161abc');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (22, '2026-12-21 10:09:02.494+00', 'intermission', 'break.scheduled', 'leap-day-20280229T0500Z');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (23, '2026-12-21 10:09:02.495+00', 'admin-token', 'schedule.set', 'leap-day');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (24, '2026-12-21 10:09:02.515+00', 'admin-token', 'absence.recorded', 'leave');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (25, '2026-12-21 10:09:02.961+00', 'admin-token', 'token.created', 'telemetry');
INSERT INTO public.crew VALUES ('mechanic', '{"id":"mechanic","count":2,"contractor":false,"skills":["engine","hydraulics"],"fixedCost":0.0,"hourlyRate":48.0,"absentMembers":[]}');
INSERT INTO public.crew VALUES ('electrician', '{"id":"electrician","count":1,"contractor":false,"skills":["electrical"],"fixedCost":0.0,"hourlyRate":52.0,"availableHours":4.0,"absentMembers":[]}');
INSERT INTO public.crew VALUES ('apprentice', '{"id":"apprentice","count":1,"contractor":false,"grade":"apprentice","skills":[],"fixedCost":0.0,"hourlyRate":22.0,"absentMembers":[]}');
INSERT INTO public.crew VALUES ('dealer-workshop', '{"id":"dealer-workshop","count":2,"contractor":true,"skills":["engine","electrical","hydraulics","transmission"],"fixedCost":250.0,"hourlyRate":95.0,"absentMembers":[]}');
INSERT INTO public.dead_letter OVERRIDING SYSTEM VALUE VALUES (1, 'fleet.parts-received-5@0/1797847742303', 'fleet.parts-received', 5, 0, '\x7b22726563656970744964223a202264656c69766572792d32222c2022706172744964223a20227769706572222c20227175616e74697479223a20312c202272656365697665644174223a2022323032362d31322d32315431303a30393a30322e3237345a227d', 'delivery-2', '{"receiptId": "delivery-2", "partId": "wiper", "quantity": 1, "receivedAt": "2026-12-21T10:09:02.274Z"}', 'partId: there is no part "wiper"', '2026-12-21 10:09:02.332+00', NULL);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'fleet', 'SQL', 'db/migration/V1__fleet.sql', -1483757158, 'intermission', '2026-12-21 10:08:56.884333', 33, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'work', 'SQL', 'db/migration/V2__work.sql', 767668106, 'intermission', '2026-12-21 10:08:56.96707', 31, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'breaks', 'SQL', 'db/migration/V3__breaks.sql', 269561695, 'intermission', '2026-12-21 10:08:57.01636', 19, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'messaging', 'SQL', 'db/migration/V4__messaging.sql', -2068865379, 'intermission', '2026-12-21 10:08:57.048706', 11, true);
INSERT INTO public.flyway_schema_history VALUES (5, '20', 'studies', 'SQL', 'db/migration/V20__studies.sql', 309232201, 'intermission', '2026-12-21 10:08:57.070913', 8, true);
INSERT INTO public.flyway_schema_history VALUES (6, '21', 'imports', 'SQL', 'db/migration/V21__imports.sql', 1660281922, 'intermission', '2026-12-21 10:08:57.087193', 4, true);
INSERT INTO public.flyway_schema_history VALUES (7, '30', 'access', 'SQL', 'db/migration/V30__access.sql', -240291986, 'intermission', '2026-12-21 10:08:57.099522', 8, true);
INSERT INTO public.flyway_schema_history VALUES (8, '31', 'imported states', 'SQL', 'db/migration/V31__imported_states.sql', 392635907, 'intermission', '2026-12-21 10:08:57.116225', 9, true);
INSERT INTO public.flyway_schema_history VALUES (9, '32', 'stock counts', 'SQL', 'db/migration/V32__stock_counts.sql', -1740752392, 'intermission', '2026-12-21 10:08:57.135554', 2, true);
INSERT INTO public.imported_state VALUES ('truck-07', 'alternator', 'working', 5200);
INSERT INTO public.paper VALUES ('269baed1-a593-3e84-8de9-86693c7a78cd', 'assignment', 'sunday', NULL, 'apprentice', 'planned', '2026-12-21 10:09:01.72+00', '{"id":"269baed1-a593-3e84-8de9-86693c7a78cd","breakId":"sunday","heading":{"kind":"assignment","subject":"apprentice","member":1,"reliabilityBefore":0.0,"reliability":0.0,"overhead":0.0},"revision":1,"status":"planned","jobs":[{"taskId":"2dac3b94-dbc8-3a97-b241-0670b853792c","assetId":"truck-04","component":"brake-front-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"startsAt":"2026-12-21T10:09:01.181Z","endsAt":"2026-12-21T12:09:01.181Z","cost":214.0},{"taskId":"4712f916-0257-3d43-98ef-1454849099c0","assetId":"truck-04","component":"brake-front-right","action":"adjust","crew":"apprentice","member":1,"startsAt":"2026-12-21T12:09:01.181Z","endsAt":"2026-12-21T12:54:01.181Z","cost":31.5},{"taskId":"462a48b3-b380-3c47-8393-0f288aeb605d","assetId":"truck-04","component":"brake-rear-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"startsAt":"2026-12-21T12:54:01.181Z","endsAt":"2026-12-21T14:54:01.181Z","cost":214.0}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('052977f0-7876-3f3f-8119-8178f82eecae', 'outsourcingRequest', 'sunday', NULL, 'dealer-workshop', 'planned', '2026-12-21 10:09:01.72+00', '{"id":"052977f0-7876-3f3f-8119-8178f82eecae","breakId":"sunday","heading":{"kind":"outsourcingRequest","subject":"dealer-workshop","member":0,"reliabilityBefore":0.0,"reliability":0.0,"overhead":250.0},"revision":1,"status":"planned","jobs":[{"taskId":"da5b97eb-dba8-35ed-83cf-86761b161abc","assetId":"truck-07","component":"transmission","action":"repair","crew":"dealer-workshop","member":1,"startsAt":"2026-12-21T10:09:01.181Z","endsAt":"2026-12-21T14:09:01.181Z","cost":1030.0}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('37a68ecb-f121-348e-9630-f551242ec6f0', 'workOrder', 'sunday', 'truck-04', NULL, 'completed', '2026-12-21 10:09:01.72+00', '{"id":"37a68ecb-f121-348e-9630-f551242ec6f0","breakId":"sunday","heading":{"kind":"workOrder","subject":"truck-04","member":0,"reliabilityBefore":0.0,"reliability":0.9018689355444213,"overhead":60.0},"revision":4,"status":"completed","jobs":[{"taskId":"2dac3b94-dbc8-3a97-b241-0670b853792c","assetId":"truck-04","component":"brake-front-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"startsAt":"2026-12-21T10:09:01.181Z","endsAt":"2026-12-21T12:09:01.181Z","cost":214.0,"status":"completed"},{"taskId":"4712f916-0257-3d43-98ef-1454849099c0","assetId":"truck-04","component":"brake-front-right","action":"adjust","crew":"apprentice","member":1,"startsAt":"2026-12-21T12:09:01.181Z","endsAt":"2026-12-21T12:54:01.181Z","cost":31.5,"status":"completed"},{"taskId":"462a48b3-b380-3c47-8393-0f288aeb605d","assetId":"truck-04","component":"brake-rear-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"startsAt":"2026-12-21T12:54:01.181Z","endsAt":"2026-12-21T14:54:01.181Z","cost":214.0,"status":"completed"}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('a11a50a6-231d-30a5-a68c-6ba1f67dcdf1', 'workOrder', 'sunday', 'truck-07', NULL, 'completed', '2026-12-21 10:09:01.72+00', '{"id":"a11a50a6-231d-30a5-a68c-6ba1f67dcdf1","breakId":"sunday","heading":{"kind":"workOrder","subject":"truck-07","member":0,"reliabilityBefore":0.0,"reliability":0.9263316769905388,"overhead":60.0},"revision":2,"status":"completed","jobs":[{"taskId":"da5b97eb-dba8-35ed-83cf-86761b161abc","assetId":"truck-07","component":"transmission","action":"repair","crew":"dealer-workshop","member":1,"startsAt":"2026-12-21T10:09:01.181Z","endsAt":"2026-12-21T14:09:01.181Z","cost":1030.0,"status":"completed"}],"withdrawn":[]}');
INSERT INTO public.part VALUES ('turbocharger', '{"id":"turbocharger","price":2100.0,"stock":2,"reorderPoint":1,"orderQuantity":2}', 2, 1, NULL);
INSERT INTO public.part VALUES ('turbocharger-reconditioned', '{"id":"turbocharger-reconditioned","price":2100.0,"stock":3,"reconditioned":{"share":1.0,"age":1500.0,"price":850.0},"reorderPoint":1,"orderQuantity":3}', 3, 1, NULL);
INSERT INTO public.part VALUES ('alternator', '{"id":"alternator","price":640.0,"stock":2,"reorderPoint":1,"orderQuantity":2}', 2, 1, NULL);
INSERT INTO public.part VALUES ('alternator-reconditioned', '{"id":"alternator-reconditioned","price":640.0,"stock":3,"reconditioned":{"share":1.0,"age":1000.0,"price":230.0},"reorderPoint":1,"orderQuantity":3}', 3, 1, NULL);
INSERT INTO public.part VALUES ('water-pump', '{"id":"water-pump","price":260.0,"stock":5,"reorderPoint":2,"orderQuantity":4}', 5, 2, NULL);
INSERT INTO public.part VALUES ('fuel-pump', '{"id":"fuel-pump","price":310.0,"stock":4,"reorderPoint":2,"orderQuantity":4}', 4, 2, NULL);
INSERT INTO public.part VALUES ('battery', '{"id":"battery","price":190.0,"stock":8,"reorderPoint":3,"orderQuantity":6}', 8, 3, NULL);
INSERT INTO public.part VALUES ('hoist-pump', '{"id":"hoist-pump","price":1450.0,"stock":1,"reorderPoint":0,"orderQuantity":1}', 1, 0, NULL);
INSERT INTO public.part VALUES ('brake-kit', '{"id":"brake-kit","price":170.0,"stock":7,"reorderPoint":6,"orderQuantity":12}', 17, 6, NULL);
INSERT INTO public.part_order VALUES ('7b68f431-373d-4ded-992d-2a1bff77f7f0', 'brake-kit', 12, 12, false, '2026-12-21 10:09:01.755+00');
INSERT INTO public.part_receipt VALUES ('brake-kit', 'delivery-1', '2026-12-21 10:09:02.217+00', 'kafka', '{"receiptId":"delivery-1","partId":"brake-kit","quantity":12,"receivedAt":"2026-12-21T10:09:02.217Z"}');
INSERT INTO public.schedule VALUES ('leap-day', '{"id":"leap-day","cron":"0 6 29 2 *","timeZone":"Europe/Paris","planAheadMinutes":0,"hours":2.0,"objective":"minCost","autoComplete":false,"requireApproval":false}', '2028-02-29 05:00:00+00', '2028-02-29 05:00:00+00');
INSERT INTO public.study OVERRIDING SYSTEM VALUE VALUES ('007815c5-cc8c-48eb-af13-e6d8865627da', 1, 'evaluation', NULL, 'done', 1, NULL, 'admin-token', '2026-12-21 10:09:02.614+00', '2026-12-21 10:09:02.615623+00', '2026-12-21 10:09:02.699+00', '{"interval":109.0,"reorderPoint":1,"orderQuantity":4,"cost":45.17160243896173,"availability":0.9055525403255621,"costInterval":{"lower":45.08341625677271,"upper":45.25978862115075},"availabilityInterval":{"lower":0.9047975273250058,"upper":0.9063075533261183}}');
INSERT INTO public.task VALUES ('2dac3b94-dbc8-3a97-b241-0670b853792c', 'sunday', 'truck-04', 'brake-kit', 'apprentice', 1, '2026-12-21 10:09:01.181+00', '2026-12-21 12:09:01.181+00', '2026-12-21 10:09:01.181+00', '2026-12-21 18:09:01.181+00', '2026-12-21 10:09:01.181+00', false, 'completed', '{"job":{"taskId":"2dac3b94-dbc8-3a97-b241-0670b853792c","assetId":"truck-04","component":"brake-front-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"startsAt":"2026-12-21T10:09:01.181Z","endsAt":"2026-12-21T12:09:01.181Z","cost":214.0},"breakId":"sunday","start":0.0,"ageFactor":0.0,"bookedFrom":"2026-12-21T10:09:01.181Z","bookedUntil":"2026-12-21T18:09:01.181Z","lapsesAfter":"2026-12-21T10:09:01.181Z","autoComplete":false,"progress":{"completedAt":"2026-12-21T10:09:01.960Z","withdrawn":false,"overdue":false,"setApart":false}}');
INSERT INTO public.task VALUES ('4712f916-0257-3d43-98ef-1454849099c0', 'sunday', 'truck-04', NULL, 'apprentice', 1, '2026-12-21 12:09:01.181+00', '2026-12-21 12:54:01.181+00', '2026-12-21 10:09:01.181+00', '2026-12-21 18:09:01.181+00', '2026-12-21 10:09:01.181+00', false, 'completed', '{"job":{"taskId":"4712f916-0257-3d43-98ef-1454849099c0","assetId":"truck-04","component":"brake-front-right","action":"adjust","crew":"apprentice","member":1,"startsAt":"2026-12-21T12:09:01.181Z","endsAt":"2026-12-21T12:54:01.181Z","cost":31.5},"breakId":"sunday","start":2.0,"ageFactor":0.7,"bookedFrom":"2026-12-21T10:09:01.181Z","bookedUntil":"2026-12-21T18:09:01.181Z","lapsesAfter":"2026-12-21T10:09:01.181Z","autoComplete":false,"progress":{"completedAt":"2026-12-21T10:09:02.005Z","withdrawn":false,"overdue":false,"setApart":false}}');
INSERT INTO public.task VALUES ('462a48b3-b380-3c47-8393-0f288aeb605d', 'sunday', 'truck-04', 'brake-kit', 'apprentice', 1, '2026-12-21 12:54:01.181+00', '2026-12-21 14:54:01.181+00', '2026-12-21 10:09:01.181+00', '2026-12-21 18:09:01.181+00', '2026-12-21 10:09:01.181+00', false, 'completed', '{"job":{"taskId":"462a48b3-b380-3c47-8393-0f288aeb605d","assetId":"truck-04","component":"brake-rear-left","action":"reline","part":"brake-kit","crew":"apprentice","member":1,"startsAt":"2026-12-21T12:54:01.181Z","endsAt":"2026-12-21T14:54:01.181Z","cost":214.0},"breakId":"sunday","start":2.75,"ageFactor":0.0,"bookedFrom":"2026-12-21T10:09:01.181Z","bookedUntil":"2026-12-21T18:09:01.181Z","lapsesAfter":"2026-12-21T10:09:01.181Z","autoComplete":false,"progress":{"completedAt":"2026-12-21T10:09:02.079Z","withdrawn":false,"overdue":false,"setApart":false}}');
INSERT INTO public.task VALUES ('da5b97eb-dba8-35ed-83cf-86761b161abc', 'sunday', 'truck-07', NULL, 'dealer-workshop', 1, '2026-12-21 10:09:01.181+00', '2026-12-21 14:09:01.181+00', '2026-12-21 10:09:01.181+00', '2026-12-21 18:09:01.181+00', '2026-12-21 10:09:01.181+00', false, 'completed', '{"job":{"taskId":"da5b97eb-dba8-35ed-83cf-86761b161abc","assetId":"truck-07","component":"transmission","action":"repair","crew":"dealer-workshop","member":1,"startsAt":"2026-12-21T10:09:01.181Z","endsAt":"2026-12-21T14:09:01.181Z","cost":1030.0},"breakId":"sunday","start":0.0,"ageFactor":1.0,"bookedFrom":"2026-12-21T10:09:01.181Z","bookedUntil":"2026-12-21T18:09:01.181Z","lapsesAfter":"2026-12-21T10:09:01.181Z","autoComplete":false,"progress":{"completedAt":"2026-12-21T10:09:02.133Z","withdrawn":false,"overdue":false,"setApart":false}}');
SELECT pg_catalog.setval('public.asset_type_version', 1, true);
SELECT pg_catalog.setval('public.change_id_seq', 25, true);
SELECT pg_catalog.setval('public.dead_letter_id_seq', 1, true);
SELECT pg_catalog.setval('public.outbox_position_seq', 11, true);
SELECT pg_catalog.setval('public.study_number_seq', 1, true);
ALTER TABLE ONLY public.absence
    ADD CONSTRAINT absence_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_pkey PRIMARY KEY (secret_hash);
ALTER TABLE ONLY public.applied_record
    ADD CONSTRAINT applied_record_pkey PRIMARY KEY (origin);
ALTER TABLE ONLY public.asset_event
    ADD CONSTRAINT asset_event_pkey PRIMARY KEY (asset_id, kind, event_id, revision);
ALTER TABLE ONLY public.asset_origin
    ADD CONSTRAINT asset_origin_pkey PRIMARY KEY (asset_id);
ALTER TABLE ONLY public.asset
    ADD CONSTRAINT asset_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.asset_type
    ADD CONSTRAINT asset_type_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.break_asset
    ADD CONSTRAINT break_asset_pkey PRIMARY KEY (break_id, asset_id);
ALTER TABLE ONLY public.break
    ADD CONSTRAINT break_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.break_plan
    ADD CONSTRAINT break_plan_pkey PRIMARY KEY (break_id, revision);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.console_session
    ADD CONSTRAINT console_session_pkey PRIMARY KEY (secret_hash);
ALTER TABLE ONLY public.crew
    ADD CONSTRAINT crew_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.dead_letter
    ADD CONSTRAINT dead_letter_origin_key UNIQUE (origin);
ALTER TABLE ONLY public.dead_letter
    ADD CONSTRAINT dead_letter_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.imported_state
    ADD CONSTRAINT imported_state_pkey PRIMARY KEY (asset_id, component);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.paper
    ADD CONSTRAINT paper_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.part_order
    ADD CONSTRAINT part_order_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.part
    ADD CONSTRAINT part_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.part_receipt
    ADD CONSTRAINT part_receipt_pkey PRIMARY KEY (part_id, receipt_id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.study_picture
    ADD CONSTRAINT study_picture_pkey PRIMARY KEY (study_id, name);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_pkey PRIMARY KEY (id);
CREATE INDEX absence_ends_at_idx ON public.absence USING btree (ends_at);
CREATE UNIQUE INDEX api_token_name ON public.api_token USING btree (name) WHERE (revoked_at IS NULL);
CREATE INDEX asset_event_occurred_at_idx ON public.asset_event USING btree (occurred_at);
CREATE INDEX asset_type_id_idx ON public.asset USING btree (type_id);
CREATE INDEX break_asset_asset_id_starts_at_idx ON public.break_asset USING btree (asset_id, starts_at);
CREATE INDEX break_schedule_id_idx ON public.break USING btree (schedule_id);
CREATE INDEX break_starts_at_idx ON public.break USING btree (starts_at);
CREATE INDEX break_status_due_at_idx ON public.break USING btree (status, due_at);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX hold_break_id_idx ON public.hold USING btree (break_id);
CREATE INDEX hold_part_id_idx ON public.hold USING btree (part_id);
CREATE INDEX paper_break_id_asset_id_idx ON public.paper USING btree (break_id, asset_id);
CREATE INDEX paper_kind_issued_at_idx ON public.paper USING btree (kind, issued_at DESC);
CREATE INDEX part_order_part_id_ordered_at_idx ON public.part_order USING btree (part_id, ordered_at);
CREATE INDEX task_asset_id_starts_at_idx ON public.task USING btree (asset_id, starts_at);
CREATE INDEX task_break_id_asset_id_idx ON public.task USING btree (break_id, asset_id);
CREATE INDEX task_lapsed ON public.task USING btree (asset_id, lapses_after) WHERE (status = 'lapsed'::text);
CREATE INDEX task_open ON public.task USING btree (asset_id) WHERE (status = ANY (ARRAY['planned'::text, 'started'::text]));
CREATE INDEX task_reserving ON public.task USING btree (part_id) WHERE (status = ANY (ARRAY['planned'::text, 'started'::text]));
ALTER TABLE ONLY public.asset_origin
    ADD CONSTRAINT asset_origin_asset_id_fkey FOREIGN KEY (asset_id) REFERENCES public.asset(id);
ALTER TABLE ONLY public.asset
    ADD CONSTRAINT asset_type_id_fkey FOREIGN KEY (type_id) REFERENCES public.asset_type(id);
ALTER TABLE ONLY public.break_asset
    ADD CONSTRAINT break_asset_break_id_fkey FOREIGN KEY (break_id) REFERENCES public.break(id);
ALTER TABLE ONLY public.break_plan
    ADD CONSTRAINT break_plan_break_id_fkey FOREIGN KEY (break_id) REFERENCES public.break(id);
ALTER TABLE ONLY public.imported_state
    ADD CONSTRAINT imported_state_asset_id_fkey FOREIGN KEY (asset_id) REFERENCES public.asset(id);
ALTER TABLE ONLY public.study_picture
    ADD CONSTRAINT study_picture_study_id_fkey FOREIGN KEY (study_id) REFERENCES public.study(id) ON DELETE CASCADE;
