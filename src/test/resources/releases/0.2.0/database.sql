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
    traceparent text,
    lost_mission_cost double precision,
    missions_left integer,
    missions_before bigint,
    arrives double precision DEFAULT 0 NOT NULL,
    leaves double precision,
    usual_stay text,
    name text,
    mission_estimated boolean DEFAULT false NOT NULL,
    known_since timestamp with time zone DEFAULT now(),
    grounded_from timestamp with time zone
)
WITH (fillfactor='50');
CREATE TABLE public.asset_checkpoint (
    asset_id text NOT NULL COLLATE pg_catalog."C",
    taken_at timestamp with time zone NOT NULL,
    state text NOT NULL
);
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
    checkpoint json,
    checkpointed boolean DEFAULT false NOT NULL,
    in_logbook boolean DEFAULT true NOT NULL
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
CREATE TABLE public.bay (
    key text NOT NULL,
    definition json NOT NULL
);
CREATE TABLE public.hold (
    break_id text NOT NULL,
    asset_id text NOT NULL,
    part_id text,
    crew_id text NOT NULL,
    member integer NOT NULL,
    booked_from timestamp with time zone NOT NULL,
    booked_until timestamp with time zone NOT NULL,
    id text,
    document json,
    part_units integer DEFAULT 1 NOT NULL,
    helpers jsonb DEFAULT '[]'::jsonb NOT NULL,
    bay_key text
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
    document json NOT NULL,
    part_units integer DEFAULT 1 NOT NULL,
    helpers jsonb DEFAULT '[]'::jsonb NOT NULL,
    bay_key text,
    component text,
    cost double precision,
    actual_cost double precision,
    completed_at timestamp with time zone,
    setup double precision,
    call_outs text
);
CREATE VIEW public.booking AS
 SELECT task.break_id,
    task.asset_id,
    task.part_id,
    task.crew_id,
    task.member,
    task.booked_from,
    task.booked_until,
    task.id AS task_id,
    ((task.document -> 'job'::text) ->> 'component'::text) AS component,
    (task.status = 'started'::text) AS started,
    false AS held,
    task.document,
    task.part_units,
    task.helpers,
    task.bay_key
   FROM public.task
  WHERE (task.status = ANY (ARRAY['planned'::text, 'started'::text]))
UNION ALL
 SELECT hold.break_id,
    hold.asset_id,
    hold.part_id,
    hold.crew_id,
    hold.member,
    hold.booked_from,
    hold.booked_until,
    COALESCE(hold.id, ''::text) AS task_id,
    COALESCE(((hold.document -> 'job'::text) ->> 'component'::text), ''::text) AS component,
    false AS started,
    true AS held,
    hold.document,
    hold.part_units,
    hold.helpers,
    hold.bay_key
   FROM public.hold
  WHERE (NOT (EXISTS ( SELECT
           FROM public.task
          WHERE ((task.id = hold.id) AND (task.status = ANY (ARRAY['started'::text, 'completed'::text, 'cancelled'::text]))))));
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
    traceparent text,
    outdated character varying[] DEFAULT '{}'::character varying[] NOT NULL,
    outdated_since timestamp with time zone,
    outdated_at timestamp with time zone,
    versioned text,
    pins text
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
CREATE TABLE public.consumer_offset (
    group_id text NOT NULL,
    record_partition integer NOT NULL,
    next_offset bigint NOT NULL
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
CREATE TABLE public.import_mapping (
    kind text NOT NULL,
    headings text NOT NULL,
    choice json NOT NULL
);
CREATE TABLE public.imported_state (
    asset_id text NOT NULL,
    component text NOT NULL,
    status text NOT NULL,
    age double precision,
    remaining_life text
);
CREATE TABLE public.logbook (
    id bigint NOT NULL,
    asset_id text NOT NULL,
    at timestamp with time zone NOT NULL,
    kind text NOT NULL,
    event_id text,
    component text,
    action text,
    meter double precision,
    note text,
    late boolean
);
ALTER TABLE public.logbook ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.logbook_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.lost_records (
    group_id text NOT NULL,
    topic text NOT NULL,
    record_partition integer NOT NULL,
    from_offset bigint NOT NULL,
    until_offset bigint NOT NULL,
    noticed_at timestamp with time zone NOT NULL
);
CREATE TABLE public.outbox (
    "position" bigint NOT NULL,
    id uuid NOT NULL,
    aggregatetype text NOT NULL,
    aggregateid bytea,
    type text NOT NULL,
    payload bytea,
    headers json NOT NULL,
    created_at timestamp with time zone NOT NULL,
    refusal text,
    holds_topic boolean DEFAULT false NOT NULL,
    retry_at timestamp with time zone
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
    ordered_at timestamp with time zone NOT NULL,
    expected_at timestamp with time zone
);
CREATE TABLE public.part_receipt (
    part_id text NOT NULL,
    receipt_id text NOT NULL,
    received_at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    body json NOT NULL,
    in_transit boolean DEFAULT false NOT NULL,
    booked_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.repair_cost (
    asset_id text NOT NULL,
    repair_id text NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    component text NOT NULL,
    listed_cost double precision NOT NULL,
    actual_cost double precision
);
CREATE TABLE public.schedule (
    id text NOT NULL,
    definition text NOT NULL,
    last_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone
);
CREATE TABLE public.site (
    only_row boolean DEFAULT true NOT NULL,
    definition text NOT NULL,
    CONSTRAINT site_only_row_check CHECK (only_row)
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
CREATE TABLE public.unit_departure (
    serial text NOT NULL,
    asset_id text NOT NULL,
    left_at timestamp with time zone NOT NULL,
    unit text NOT NULL
);
CREATE TABLE public.unit_move (
    move_id text NOT NULL,
    serial text NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    from_asset text,
    to_asset text,
    body text NOT NULL
);
CREATE TABLE public.webhook (
    id text NOT NULL,
    url text NOT NULL,
    topics text[] NOT NULL,
    secret text NOT NULL,
    old_secret text,
    old_secret_until timestamp with time zone
);
CREATE TABLE public.webhook_delivery (
    webhook_id text NOT NULL,
    "position" bigint NOT NULL,
    id uuid NOT NULL,
    aggregatetype text NOT NULL,
    aggregateid bytea,
    type text NOT NULL,
    payload bytea,
    headers json NOT NULL,
    created_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    in_flight boolean DEFAULT false NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    failure text
);
INSERT INTO public.absence VALUES ('course', 'fitters', 3, '2100-01-04 20:00:00+00', '2100-01-04 23:00:00+00', 'A course');
INSERT INTO public.asset VALUES ('bus-12', 'bus', NULL, 250, 0, 1, false, '{"components":{"brakes":{"fittedAt":9300.0,"lastWork":{"eventId":"task:3d39be24-91d6-320b-9877-3733472209c8","before":{"failed":true,"age":9300.0,"meterMark":300.0,"metered":300.0}},"meterMark":300.0,"fitted":{"at":"2026-12-24T18:55:29Z","uses":{"meter":300.0}}},"gearbox":{"age":50000.0,"registered":true,"serial":"G-12"},"oil":{"age":1000.0,"registered":true,"fitted":{"uses":{"meter":-1000.0}}},"major":{"age":10000.0,"registered":true,"fitted":{"uses":{"meter":-10000.0}}},"hub":{"fittedAt":300.0,"lastWork":{"eventId":"task:c238aaab-e969-36e3-984b-01014c223cd2","before":{"failed":true,"age":300.0,"meterMark":300.0,"metered":300.0}},"meterMark":300.0,"fitted":{"at":"2026-12-24T19:55:29Z","uses":{"meter":300.0}}}},"nextMission":{"duration":300.0,"startsAt":"2026-12-25T07:19:29Z"},"lastReportAt":"2026-12-24T14:19:29Z","lastMissionAt":"2026-12-24T14:19:29Z","missions":1,"last":{"time":"2026-12-25T05:19:29Z","kind":"defect","id":"seat"},"meters":{"meter":{"use":300.0,"reading":50300.0,"at":"2026-12-24T14:19:29Z","lastRise":300.0,"pace":{"use":300.0,"hours":1197.0,"rises":1.0,"peak":300.0}}},"metered":300.0,"defects":[{"assetId":"bus-12","defectId":"seat","revision":1,"reportedAt":"2026-12-25T05:19:29Z","description":"A seat is torn.","grounding":false,"hours":0.5}]}', 0.9999158060553996, 0, 0, '2026-12-24 14:19:29+00', '2026-12-24 14:19:29+00', NULL, 2000, NULL, NULL, 0, NULL, NULL, 'Bus 12', false, '2026-11-04 17:19:29+00', '2126-11-04 17:19:29+00');
INSERT INTO public.asset VALUES ('bus-11', 'bus', NULL, 250, 0, 1, false, '{"components":{"brakes":{"age":9000.0,"registered":true},"gearbox":{"age":50000.0,"registered":true,"serial":"G-11"},"oil":{"fittedAt":9840.0,"lastWork":{"eventId":"task:46e52a7b-f24c-3e5d-bb97-7da391598471","before":{"age":9840.0,"registered":true,"meterMark":9840.0,"metered":9840.0,"fitted":{"uses":{"meter":0.0}}}},"meterMark":9840.0,"fitted":{"at":"2026-12-24T18:25:29Z","uses":{"engineHours":351.0,"meter":9840.0}}},"major":{"age":10000.0,"registered":true,"fitted":{"uses":{"meter":-10000.0}}},"defect-screen":{"age":9840.0,"lastWork":{"eventId":"task:d970f638-41df-396d-9457-882a708cf495","before":{"age":9840.0,"registered":true,"meterMark":9840.0,"metered":9840.0}},"meterMark":9840.0,"metered":9840.0}},"lastReportAt":"2026-12-22T17:19:29Z","lastMissionAt":"2026-12-22T17:19:29Z","missions":40,"last":{"time":"2026-12-24T19:25:29Z","kind":"repair","id":"task:d970f638-41df-396d-9457-882a708cf495"},"meters":{"engineHours":{"use":351.0,"reading":1360.0,"at":"2026-12-22T17:19:29Z","lastRise":9.0,"pace":{"use":192.8145931206972,"hours":514.1722483218591,"rises":21.423843680077464,"peak":9.0}},"meter":{"use":9840.0,"reading":59840.0,"at":"2026-12-22T17:19:29Z","lastRise":246.0,"pace":{"use":5342.0001661225615,"hours":568.8567658159349,"rises":20.482994159715897,"peak":449.45048576195126}}},"metered":9840.0}', 0.9986266177886, 0, 0, '2026-12-22 17:19:29+00', '2026-12-22 17:19:29+00', NULL, 2000, NULL, NULL, 0, NULL, NULL, 'Bus 11', false, '2026-11-04 17:19:29+00', '2126-11-04 17:19:29+00');
INSERT INTO public.asset VALUES ('bus-14', 'bus', NULL, 250, 0, 1, false, '{"components":{"brakes":{"age":9280.0,"registered":true,"meterMark":280.0,"metered":280.0,"prediction":{"life":{"distribution":"weibull","shape":4.0,"scale":9000.0},"at":"2026-12-24T14:19:29Z","fromAge":9280.0}},"gearbox":{"age":1480.0,"fittedAt":48800.0,"lastWork":{"eventId":"task:6010cbb2-3c18-31be-af42-4c492ffb9bc1","before":{"failed":true,"age":1480.0,"fittedAt":48800.0,"meterMark":280.0,"metered":280.0,"fitted":{"at":"2026-12-21T00:19:29Z","uses":{"meter":0.0}},"serial":"G-20","broughtAge":1200.0}},"meterMark":280.0,"metered":280.0,"fitted":{"at":"2026-12-21T00:19:29Z","uses":{"meter":0.0}},"serial":"G-20","broughtAge":1200.0},"oil":{"age":1000.0,"registered":true,"fitted":{"uses":{"meter":-1000.0}}},"major":{"age":10000.0,"registered":true,"fitted":{"uses":{"meter":-10000.0}}},"hub":{"lastWork":{"eventId":"unplanned:roadside","before":{"registered":true}},"fitted":{"at":"2026-12-20T13:19:29Z","uses":{"meter":0.0}}}},"lastReportAt":"2026-12-24T14:19:29Z","lastMissionAt":"2026-12-24T14:19:29Z","missions":1,"last":{"time":"2026-12-24T22:25:29Z","kind":"repair","id":"task:6010cbb2-3c18-31be-af42-4c492ffb9bc1"},"meters":{"meter":{"use":280.0,"reading":50280.0,"at":"2026-12-24T14:19:29Z","lastRise":280.0,"pace":{"use":280.0,"hours":1197.0,"rises":1.0,"peak":280.0}}},"metered":280.0}', 0.9999987190175829, 0, 0, '2026-12-24 14:19:29+00', '2026-12-24 14:19:29+00', NULL, 2000, NULL, NULL, 0, NULL, NULL, 'Bus 14', false, '2026-11-04 17:19:29+00', '2126-11-04 17:19:29+00');
INSERT INTO public.asset_checkpoint VALUES ('bus-11', '2026-11-28 17:19:29+00', '{"components":{"brakes":{"age":9000.0,"registered":true},"gearbox":{"age":50000.0,"registered":true,"serial":"G-11"},"oil":{"registered":true,"fitted":{"uses":{"meter":0.0}}},"major":{"age":10000.0,"registered":true,"fitted":{"uses":{"meter":-10000.0}}}},"lastReportAt":"2026-11-27T17:19:29Z","lastMissionAt":"2026-11-27T17:19:29Z","missions":15,"last":{"time":"2026-11-27T17:19:29Z","kind":"report","id":"day-15"},"meters":{"engineHours":{"use":126.0,"reading":1135.0,"at":"2026-11-27T17:19:29Z","lastRise":9.0,"pace":{"use":100.93542491699448,"hours":269.1611331119853,"rises":11.215047212999387,"peak":9.0}},"meter":{"use":3690.0,"reading":53690.0,"at":"2026-11-27T17:19:29Z","lastRise":246.0,"pace":{"use":2908.108156687157,"hours":400.171755609914,"rises":11.821577872712021,"peak":246.0}}},"metered":3690.0}');
INSERT INTO public.asset_checkpoint VALUES ('bus-11', '2026-12-05 17:19:29+00', '{"components":{"brakes":{"age":9000.0,"registered":true},"gearbox":{"age":50000.0,"registered":true,"serial":"G-11"},"oil":{"registered":true,"fitted":{"uses":{"meter":0.0}}},"major":{"age":10000.0,"registered":true,"fitted":{"uses":{"meter":-10000.0}}}},"lastReportAt":"2026-12-04T17:19:29Z","lastMissionAt":"2026-12-04T17:19:29Z","missions":22,"last":{"time":"2026-12-04T17:19:29Z","kind":"report","id":"day-22"},"meters":{"engineHours":{"use":189.0,"reading":1198.0,"at":"2026-12-04T17:19:29Z","lastRise":9.0,"pace":{"use":135.35211196025745,"hours":360.93896522735315,"rises":15.039123551139715,"peak":9.0}},"meter":{"use":5412.0,"reading":55412.0,"at":"2026-12-04T17:19:29Z","lastRise":246.0,"pace":{"use":3824.1544440630737,"hours":463.7826165714526,"rises":14.580427324176709,"peak":487.08}}},"metered":5412.0}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-1', 1, '2026-11-13 17:19:29+00', '2026-12-24 17:19:32.322+00', 'local', '{"assetId":"bus-11","missionId":"day-1","revision":1,"completedAt":"2026-11-13T17:19:29Z","components":[],"meter":50246.0,"otherMeters":{"engineHours":1009.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-2', 1, '2026-11-14 17:19:29+00', '2026-12-24 17:19:32.482+00', 'local', '{"assetId":"bus-11","missionId":"day-2","revision":1,"completedAt":"2026-11-14T17:19:29Z","components":[],"meter":50492.0,"otherMeters":{"engineHours":1018.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-3', 1, '2026-11-15 17:19:29+00', '2026-12-24 17:19:32.517+00', 'local', '{"assetId":"bus-11","missionId":"day-3","revision":1,"completedAt":"2026-11-15T17:19:29Z","components":[],"meter":50738.0,"otherMeters":{"engineHours":1027.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-4', 1, '2026-11-16 17:19:29+00', '2026-12-24 17:19:32.539+00', 'local', '{"assetId":"bus-11","missionId":"day-4","revision":1,"completedAt":"2026-11-16T17:19:29Z","components":[],"meter":50984.0,"otherMeters":{"engineHours":1036.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-5', 1, '2026-11-17 17:19:29+00', '2026-12-24 17:19:32.561+00', 'local', '{"assetId":"bus-11","missionId":"day-5","revision":1,"completedAt":"2026-11-17T17:19:29Z","components":[],"meter":51230.0,"otherMeters":{"engineHours":1045.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-6', 1, '2026-11-18 17:19:29+00', '2026-12-24 17:19:32.586+00', 'local', '{"assetId":"bus-11","missionId":"day-6","revision":1,"completedAt":"2026-11-18T17:19:29Z","components":[],"meter":51476.0,"otherMeters":{"engineHours":1054.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-7', 1, '2026-11-19 17:19:29+00', '2026-12-24 17:19:32.613+00', 'local', '{"assetId":"bus-11","missionId":"day-7","revision":1,"completedAt":"2026-11-19T17:19:29Z","components":[],"meter":51722.0,"otherMeters":{"engineHours":1063.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-8', 1, '2026-11-20 17:19:29+00', '2026-12-24 17:19:32.636+00', 'local', '{"assetId":"bus-11","missionId":"day-8","revision":1,"completedAt":"2026-11-20T17:19:29Z","components":[],"meter":51968.0,"otherMeters":{"engineHours":1072.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-9', 1, '2026-11-21 17:19:29+00', '2026-12-24 17:19:32.658+00', 'local', '{"assetId":"bus-11","missionId":"day-9","revision":1,"completedAt":"2026-11-21T17:19:29Z","components":[],"meter":52214.0,"otherMeters":{"engineHours":1081.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-10', 1, '2026-11-22 17:19:29+00', '2026-12-24 17:19:32.683+00', 'local', '{"assetId":"bus-11","missionId":"day-10","revision":1,"completedAt":"2026-11-22T17:19:29Z","components":[],"meter":52460.0,"otherMeters":{"engineHours":1090.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-11', 1, '2026-11-23 17:19:29+00', '2026-12-24 17:19:32.703+00', 'local', '{"assetId":"bus-11","missionId":"day-11","revision":1,"completedAt":"2026-11-23T17:19:29Z","components":[],"meter":52706.0,"otherMeters":{"engineHours":1099.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-12', 1, '2026-11-24 17:19:29+00', '2026-12-24 17:19:32.724+00', 'local', '{"assetId":"bus-11","missionId":"day-12","revision":1,"completedAt":"2026-11-24T17:19:29Z","components":[],"meter":52952.0,"otherMeters":{"engineHours":1108.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-13', 1, '2026-11-25 17:19:29+00', '2026-12-24 17:19:32.748+00', 'local', '{"assetId":"bus-11","missionId":"day-13","revision":1,"completedAt":"2026-11-25T17:19:29Z","components":[],"meter":53198.0,"otherMeters":{"engineHours":1117.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-14', 1, '2026-11-26 17:19:29+00', '2026-12-24 17:19:32.778+00', 'local', '{"assetId":"bus-11","missionId":"day-14","revision":1,"completedAt":"2026-11-26T17:19:29Z","components":[],"meter":53444.0,"otherMeters":{"engineHours":1126.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-15', 1, '2026-11-27 17:19:29+00', '2026-12-24 17:19:32.804+00', 'local', '{"assetId":"bus-11","missionId":"day-15","revision":1,"completedAt":"2026-11-27T17:19:29Z","components":[],"meter":53690.0,"otherMeters":{"engineHours":1135.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-16', 1, '2026-11-28 17:19:29+00', '2026-12-24 17:19:32.831+00', 'local', '{"assetId":"bus-11","missionId":"day-16","revision":1,"completedAt":"2026-11-28T17:19:29Z","components":[],"meter":53936.0,"otherMeters":{"engineHours":1144.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-17', 1, '2026-11-29 17:19:29+00', '2026-12-24 17:19:32.863+00', 'local', '{"assetId":"bus-11","missionId":"day-17","revision":1,"completedAt":"2026-11-29T17:19:29Z","components":[],"meter":54182.0,"otherMeters":{"engineHours":1153.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-18', 1, '2026-11-30 17:19:29+00', '2026-12-24 17:19:32.887+00', 'local', '{"assetId":"bus-11","missionId":"day-18","revision":1,"completedAt":"2026-11-30T17:19:29Z","components":[],"meter":54428.0,"otherMeters":{"engineHours":1162.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-19', 1, '2026-12-01 17:19:29+00', '2026-12-24 17:19:32.906+00', 'local', '{"assetId":"bus-11","missionId":"day-19","revision":1,"completedAt":"2026-12-01T17:19:29Z","components":[],"meter":54674.0,"otherMeters":{"engineHours":1171.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-20', 1, '2026-12-02 17:19:29+00', '2026-12-24 17:19:32.925+00', 'local', '{"assetId":"bus-11","missionId":"day-20","revision":1,"completedAt":"2026-12-02T17:19:29Z","components":[],"meter":0.0,"otherMeters":{"engineHours":1180.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-21', 1, '2026-12-03 17:19:29+00', '2026-12-24 17:19:32.947+00', 'local', '{"assetId":"bus-11","missionId":"day-21","revision":1,"completedAt":"2026-12-03T17:19:29Z","components":[],"meter":55166.0,"otherMeters":{"engineHours":1189.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-22', 1, '2026-12-04 17:19:29+00', '2026-12-24 17:19:33.032+00', 'local', '{"assetId":"bus-11","missionId":"day-22","revision":1,"completedAt":"2026-12-04T17:19:29Z","components":[],"meter":55412.0,"otherMeters":{"engineHours":1198.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-23', 1, '2026-12-05 17:19:29+00', '2026-12-24 17:19:33.104+00', 'local', '{"assetId":"bus-11","missionId":"day-23","revision":1,"completedAt":"2026-12-05T17:19:29Z","components":[],"meter":55658.0,"otherMeters":{"engineHours":1207.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-24', 1, '2026-12-06 17:19:29+00', '2026-12-24 17:19:33.163+00', 'local', '{"assetId":"bus-11","missionId":"day-24","revision":1,"completedAt":"2026-12-06T17:19:29Z","components":[],"meter":55904.0,"otherMeters":{"engineHours":1216.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-25', 1, '2026-12-07 17:19:29+00', '2026-12-24 17:19:33.23+00', 'local', '{"assetId":"bus-11","missionId":"day-25","revision":1,"completedAt":"2026-12-07T17:19:29Z","components":[],"meter":56150.0,"otherMeters":{"engineHours":1225.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-26', 1, '2026-12-08 17:19:29+00', '2026-12-24 17:19:33.282+00', 'local', '{"assetId":"bus-11","missionId":"day-26","revision":1,"completedAt":"2026-12-08T17:19:29Z","components":[],"meter":56396.0,"otherMeters":{"engineHours":1234.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-27', 1, '2026-12-09 17:19:29+00', '2026-12-24 17:19:33.334+00', 'local', '{"assetId":"bus-11","missionId":"day-27","revision":1,"completedAt":"2026-12-09T17:19:29Z","components":[],"meter":56642.0,"otherMeters":{"engineHours":1243.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-28', 1, '2026-12-10 17:19:29+00', '2026-12-24 17:19:33.387+00', 'local', '{"assetId":"bus-11","missionId":"day-28","revision":1,"completedAt":"2026-12-10T17:19:29Z","components":[],"meter":56888.0,"otherMeters":{"engineHours":1252.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-29', 1, '2026-12-11 17:19:29+00', '2026-12-24 17:19:33.442+00', 'local', '{"assetId":"bus-11","missionId":"day-29","revision":1,"completedAt":"2026-12-11T17:19:29Z","components":[],"meter":57134.0,"otherMeters":{"engineHours":1261.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-30', 1, '2026-12-12 17:19:29+00', '2026-12-24 17:19:33.542+00', 'local', '{"assetId":"bus-11","missionId":"day-30","revision":1,"completedAt":"2026-12-12T17:19:29Z","components":[],"meter":57380.0,"otherMeters":{"engineHours":1270.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-31', 1, '2026-12-13 17:19:29+00', '2026-12-24 17:19:33.577+00', 'local', '{"assetId":"bus-11","missionId":"day-31","revision":1,"completedAt":"2026-12-13T17:19:29Z","components":[],"meter":57626.0,"otherMeters":{"engineHours":1279.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-32', 1, '2026-12-14 17:19:29+00', '2026-12-24 17:19:33.603+00', 'local', '{"assetId":"bus-11","missionId":"day-32","revision":1,"completedAt":"2026-12-14T17:19:29Z","components":[],"meter":57872.0,"otherMeters":{"engineHours":1288.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-33', 1, '2026-12-15 17:19:29+00', '2026-12-24 17:19:33.627+00', 'local', '{"assetId":"bus-11","missionId":"day-33","revision":1,"completedAt":"2026-12-15T17:19:29Z","components":[],"meter":58118.0,"otherMeters":{"engineHours":1297.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-34', 1, '2026-12-16 17:19:29+00', '2026-12-24 17:19:33.651+00', 'local', '{"assetId":"bus-11","missionId":"day-34","revision":1,"completedAt":"2026-12-16T17:19:29Z","components":[],"meter":58364.0,"otherMeters":{"engineHours":1306.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-35', 1, '2026-12-17 17:19:29+00', '2026-12-24 17:19:33.689+00', 'local', '{"assetId":"bus-11","missionId":"day-35","revision":1,"completedAt":"2026-12-17T17:19:29Z","components":[],"meter":58610.0,"otherMeters":{"engineHours":1315.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'repair', 'task:46e52a7b-f24c-3e5d-bb97-7da391598471', 1, '2026-12-24 18:25:29+00', '2026-12-24 17:19:39.295+00', 'local', '{"assetId":"bus-11","repairId":"46e52a7b-f24c-3e5d-bb97-7da391598471","source":"task","occurredAt":"2026-12-24T18:25:29Z","component":"oil","action":"service","ageFactor":0.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('bus-12', 'repair', 'task:3d39be24-91d6-320b-9877-3733472209c8', 1, '2026-12-24 18:55:29+00', '2026-12-24 17:19:39.38+00', 'local', '{"assetId":"bus-12","repairId":"3d39be24-91d6-320b-9877-3733472209c8","source":"task","occurredAt":"2026-12-24T18:55:29Z","component":"brakes","action":"reline","part":"brake-pad","ageFactor":0.0,"fittedAge":0.0,"partQuantity":4}');
INSERT INTO public.asset_event VALUES ('bus-12', 'repair', 'task:c238aaab-e969-36e3-984b-01014c223cd2', 1, '2026-12-24 19:55:29+00', '2026-12-24 17:19:39.43+00', 'local', '{"assetId":"bus-12","repairId":"c238aaab-e969-36e3-984b-01014c223cd2","source":"task","occurredAt":"2026-12-24T19:55:29Z","component":"hub","action":"replace","ageFactor":0.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-36', 1, '2026-12-18 17:19:29+00', '2026-12-24 17:19:33.721+00', 'local', '{"assetId":"bus-11","missionId":"day-36","revision":1,"completedAt":"2026-12-18T17:19:29Z","components":[],"meter":58856.0,"otherMeters":{"engineHours":1324.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-37', 1, '2026-12-19 17:19:29+00', '2026-12-24 17:19:33.744+00', 'local', '{"assetId":"bus-11","missionId":"day-37","revision":1,"completedAt":"2026-12-19T17:19:29Z","components":[],"meter":59102.0,"otherMeters":{"engineHours":1333.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-38', 1, '2026-12-20 17:19:29+00', '2026-12-24 17:19:33.767+00', 'local', '{"assetId":"bus-11","missionId":"day-38","revision":1,"completedAt":"2026-12-20T17:19:29Z","components":[],"meter":59348.0,"otherMeters":{"engineHours":1342.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-39', 1, '2026-12-21 17:19:29+00', '2026-12-24 17:19:33.807+00', 'local', '{"assetId":"bus-11","missionId":"day-39","revision":1,"completedAt":"2026-12-21T17:19:29Z","components":[],"meter":59594.0,"otherMeters":{"engineHours":1351.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'report', 'day-40', 1, '2026-12-22 17:19:29+00', '2026-12-24 17:19:33.833+00', 'local', '{"assetId":"bus-11","missionId":"day-40","revision":1,"completedAt":"2026-12-22T17:19:29Z","components":[],"meter":59840.0,"otherMeters":{"engineHours":1360.0}}');
INSERT INTO public.asset_event VALUES ('bus-11', 'ruling', '["day-30",{"meter":"meter"}]', 1, '2026-12-12 17:19:29+00', '2026-12-24 17:19:33.883+00', 'local', '{"assetId":"bus-11","missionId":"day-30","reportRevision":1,"reportedAt":"2026-12-12T17:19:29Z","counter":{"meter":"meter"},"verdict":"struck","revision":1}');
INSERT INTO public.asset_event VALUES ('bus-14', 'repair', 'unplanned:roadside', 1, '2026-12-20 13:19:29+00', '2026-12-24 17:19:34.033+00', 'local', '{"assetId":"bus-14","repairId":"roadside","source":"unplanned","occurredAt":"2026-12-20T13:19:29Z","component":"hub","action":"replace","ageFactor":0.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('bus-14', 'removal', 'out', 1, '2026-12-20 23:19:29+00', '2026-12-24 17:19:34.102+00', 'local', '{"assetId":"bus-14","moveId":"out","occurredAt":"2026-12-20T23:19:29Z","component":"gearbox","serial":"G-14","fitted":false,"age":0.0}');
INSERT INTO public.asset_event VALUES ('bus-14', 'fitting', 'in', 1, '2026-12-21 00:19:29+00', '2026-12-24 17:19:34.238+00', 'local', '{"assetId":"bus-14","moveId":"in","occurredAt":"2026-12-21T00:19:29Z","component":"gearbox","serial":"G-20","fitted":true,"age":1200.0}');
INSERT INTO public.asset_event VALUES ('bus-12', 'report', 'day-41', 1, '2026-12-24 14:19:29+00', '2026-12-24 17:19:34.311+00', 'local', '{"assetId":"bus-12","missionId":"day-41","revision":1,"completedAt":"2026-12-24T14:19:29Z","components":[{"id":"brakes","status":"failed"},{"id":"hub","status":"failed"}],"nextMission":{"duration":300.0,"startsAt":"2026-12-25T07:19:29Z"},"meter":50300.0}');
INSERT INTO public.asset_event VALUES ('bus-14', 'report', 'day-41', 1, '2026-12-24 14:19:29+00', '2026-12-24 17:19:34.35+00', 'local', '{"assetId":"bus-14","missionId":"day-41","revision":1,"completedAt":"2026-12-24T14:19:29Z","components":[{"id":"gearbox","status":"failed"},{"id":"brakes","remainingLife":{"distribution":"weibull","shape":4.0,"scale":9000.0}}],"meter":50280.0}');
INSERT INTO public.asset_event VALUES ('bus-11', 'defect', 'screen', 1, '2026-12-24 15:19:29+00', '2026-12-24 17:19:34.39+00', 'local', '{"assetId":"bus-11","defectId":"screen","revision":1,"reportedAt":"2026-12-24T15:19:29Z","description":"The windscreen is cracked.","grounding":true,"hours":2.0,"skill":"glass"}');
INSERT INTO public.asset_event VALUES ('bus-11', 'repair', 'task:d970f638-41df-396d-9457-882a708cf495', 1, '2026-12-24 19:25:29+00', '2026-12-24 17:19:39.328+00', 'local', '{"assetId":"bus-11","repairId":"d970f638-41df-396d-9457-882a708cf495","source":"task","occurredAt":"2026-12-24T19:25:29Z","component":"defect-screen","action":"mend-defect","ageFactor":1.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('bus-14', 'repair', 'task:6010cbb2-3c18-31be-af42-4c492ffb9bc1', 1, '2026-12-24 22:25:29+00', '2026-12-24 17:19:39.475+00', 'local', '{"assetId":"bus-14","repairId":"6010cbb2-3c18-31be-af42-4c492ffb9bc1","source":"task","occurredAt":"2026-12-24T22:25:29Z","component":"gearbox","action":"repair","ageFactor":1.0,"fittedAge":0.0}');
INSERT INTO public.asset_event VALUES ('bus-12', 'defect', 'seat', 1, '2026-12-25 05:19:29+00', '2026-12-24 17:19:39.63+00', 'local', '{"assetId":"bus-12","defectId":"seat","revision":1,"reportedAt":"2026-12-25T05:19:29Z","description":"A seat is torn.","grounding":false,"hours":0.5}');
INSERT INTO public.asset_origin VALUES ('bus-11', '{"id":"bus-11","type":"bus","missionDuration":250.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"working","age":9000.0},{"id":"gearbox","status":"working","age":50000.0,"serial":"G-11"}],"lostMissionCost":2000.0,"name":"Bus 11","meter":50000.0,"statesAt":"2026-11-04T17:19:29Z","services":[{"id":"oil","doneAtMeter":50000.0},{"id":"major","doneAtMeter":40000.0}]}', NULL, true, true);
INSERT INTO public.asset_origin VALUES ('bus-12', '{"id":"bus-12","type":"bus","missionDuration":250.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"working","age":9000.0},{"id":"gearbox","status":"working","age":50000.0,"serial":"G-12"}],"lostMissionCost":2000.0,"name":"Bus 12","meter":50000.0,"statesAt":"2026-11-04T17:19:29Z","services":[{"id":"oil","doneAtMeter":49000.0},{"id":"major","doneAtMeter":40000.0}]}', NULL, true, true);
INSERT INTO public.asset_origin VALUES ('bus-14', '{"id":"bus-14","type":"bus","missionDuration":250.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"working","age":9000.0},{"id":"gearbox","status":"working","age":50000.0,"serial":"G-14"}],"lostMissionCost":2000.0,"name":"Bus 14","meter":50000.0,"statesAt":"2026-11-04T17:19:29Z","services":[{"id":"oil","doneAtMeter":49000.0},{"id":"major","doneAtMeter":40000.0}]}', NULL, true, true);
INSERT INTO public.asset_type VALUES ('bus', 1, '{"id":"bus","structure":{"series":["brakes","hub","gearbox"]},"blocks":{},"setupCost":0.0,"dependencies":[],"components":[{"id":"brakes","lifetime":{"distribution":"weibull","shape":3.0,"scale":60000.0},"actions":[{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"part":"brake-pad","bay":"pit","partQuantity":4}]},{"id":"hub","lifetime":{"distribution":"weibull","shape":2.5,"scale":200000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":180.0}],"after":["brakes"]},{"id":"gearbox","lifetime":{"distribution":"weibull","shape":2.5,"scale":400000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":3.0,"hoursByGrade":{},"cost":600.0,"people":2,"bay":"pit"}]},{"id":"extinguisher","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.25,"hoursByGrade":{},"cost":40.0}],"timeLimit":"P100Y"}],"maxPeople":3,"unit":"km","services":[{"id":"oil","everyUse":10000.0,"hours":1.0,"cost":80.0},{"id":"major","everyUse":40000.0,"everyMeter":{"engineHours":2000.0},"includes":["oil"],"hours":3.0,"cost":0.0}]}', false);
INSERT INTO public.bay VALUES ('pit', '{"id":"pit","count":1}');
INSERT INTO public.break VALUES ('monday', '{"startsAt":"2026-12-24T17:25:29Z","planAt":"2026-12-24T17:19:29Z","hours":10.0,"objective":"minTotalCost","crew":["fitters","glazier"],"autoComplete":false,"requireApproval":false,"autoReplan":false,"version":1,"windows":[{"assetId":"bus-14","arrivesAt":"2026-12-24T19:25:29Z","leavesAt":"2026-12-25T02:25:29Z"}],"timeZone":"Europe/Paris"}', NULL, 'PLANNED', NULL, '2026-12-24 17:25:29+00', '2026-12-25 03:25:29+00', '2026-12-24 17:19:29+00', 1, true, '{}', 3, NULL, 0, 'local', '2026-12-24 17:19:34.523+00', NULL, '{}', NULL, NULL, '{"startsAt":"2026-12-24T17:25:29Z","planAt":"2026-12-24T17:19:29Z","hours":10.0,"objective":"minTotalCost","crew":["fitters","glazier"],"autoComplete":false,"requireApproval":false,"autoReplan":false,"version":1,"windows":[{"assetId":"bus-14","arrivesAt":"2026-12-24T19:25:29Z","leavesAt":"2026-12-25T02:25:29Z"}],"timeZone":"Europe/Paris"}', NULL);
INSERT INTO public.break VALUES ('later', '{"startsAt":"2100-01-04T19:00:00Z","planAt":"2026-12-24T17:19:29Z","hours":10.0,"objective":"minCost","assets":["bus-12"],"crew":["fitters"],"autoComplete":false,"requireApproval":true,"autoReplan":false}', NULL, 'AWAITING_APPROVAL', NULL, '2100-01-04 19:00:00+00', '2100-01-05 05:00:00+00', '2026-12-24 17:19:40.178+00', 2, false, '{}', 6, NULL, 0, 'local', '2026-12-24 17:19:40.179+00', NULL, '{}', NULL, NULL, NULL, '{"pinned":[{"assetId":"bus-12","component":"defect-seat","crew":"fitters","member":2}],"forbidden":[]}');
INSERT INTO public.break_asset VALUES ('bus-11', 'monday', '2026-12-24 17:25:29+00', '2026-12-24 17:25:29+00');
INSERT INTO public.break_asset VALUES ('bus-12', 'monday', '2026-12-24 17:25:29+00', '2026-12-24 17:25:29+00');
INSERT INTO public.break_asset VALUES ('bus-14', 'monday', '2026-12-24 17:25:29+00', '2026-12-24 17:25:29+00');
INSERT INTO public.break_asset VALUES ('bus-12', 'later', '2100-01-04 19:00:00+00', '2100-01-04 19:00:00+00');
INSERT INTO public.break_plan VALUES ('monday', 1, true, '{"assetTypes":[{"id":"bus","structure":{"series":["brakes","hub","gearbox"]},"blocks":{},"setupCost":0.0,"dependencies":[],"components":[{"id":"brakes","lifetime":{"distribution":"weibull","shape":3.0,"scale":60000.0},"actions":[{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"part":"brake-pad","bay":"pit","partQuantity":4}]},{"id":"hub","lifetime":{"distribution":"weibull","shape":2.5,"scale":200000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":180.0}],"after":["brakes"]},{"id":"gearbox","lifetime":{"distribution":"weibull","shape":2.5,"scale":400000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":3.0,"hoursByGrade":{},"cost":600.0,"people":2,"bay":"pit"}]},{"id":"extinguisher","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.25,"hoursByGrade":{},"cost":40.0}],"timeLimit":"P100Y"},{"id":"oil","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":80.0}]},{"id":"major","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0}]}],"maxPeople":3,"unit":"km"},{"id":"bus (2)","structure":{"series":["brakes","hub","gearbox"]},"blocks":{},"setupCost":0.0,"dependencies":[],"components":[{"id":"brakes","lifetime":{"distribution":"weibull","shape":3.0,"scale":60000.0},"actions":[{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"part":"brake-pad","bay":"pit","partQuantity":4}]},{"id":"hub","lifetime":{"distribution":"weibull","shape":2.5,"scale":200000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":180.0}],"after":["brakes"]},{"id":"gearbox","lifetime":{"distribution":"weibull","shape":2.5,"scale":400000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":3.0,"hoursByGrade":{},"cost":600.0,"people":2,"bay":"pit"}]},{"id":"extinguisher","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.25,"hoursByGrade":{},"cost":40.0}],"timeLimit":"P100Y"},{"id":"oil","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":80.0}]},{"id":"major","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0}]},{"id":"defect-screen","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"mend-defect","when":"any","ageFactor":1.0,"hours":2.0,"hoursByGrade":{},"cost":0.0,"skill":"glass"}]}],"maxPeople":3,"unit":"km"}],"parts":[{"id":"brake-pad","price":35.0,"stock":12,"reorderPoint":8,"orderQuantity":16}],"crew":[{"id":"fitters","count":3,"contractor":false,"skills":[],"fixedCost":0.0,"hourlyRate":42.0,"absentMembers":[]},{"id":"glazier","count":1,"contractor":true,"skills":["glass"],"fixedCost":0.0,"hourlyRate":90.0,"absentMembers":[]}],"bays":[{"id":"pit","count":1}],"assets":[{"id":"bus-11","type":"bus (2)","missionDuration":250.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"working","age":18840.0},{"id":"hub","status":"working","age":9840.0},{"id":"gearbox","status":"working","age":59840.0},{"id":"extinguisher","status":"working","age":9840.0},{"id":"oil","status":"working","age":0.0,"requiredAction":"service"},{"id":"major","status":"working","age":0.0},{"id":"defect-screen","status":"working","age":0.0,"requiredAction":"mend-defect","note":"The windscreen is cracked."}],"lostMissionCost":2000.0,"name":"Bus 11"},{"id":"bus-12","type":"bus","missionDuration":300.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"failed","age":9300.0},{"id":"hub","status":"failed","age":300.0},{"id":"gearbox","status":"working","age":50300.0},{"id":"extinguisher","status":"working","age":300.0},{"id":"oil","status":"working","age":0.0},{"id":"major","status":"working","age":0.0}],"lostMissionCost":2000.0,"leaves":13.9,"name":"Bus 12"},{"id":"bus-14","type":"bus","missionDuration":250.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"working","age":9280.0,"remainingLife":{"distribution":"weibull","shape":4.0,"scale":9000.0}},{"id":"hub","status":"working","age":280.0},{"id":"gearbox","status":"failed","age":1480.0},{"id":"extinguisher","status":"working","age":280.0},{"id":"oil","status":"working","age":0.0},{"id":"major","status":"working","age":0.0}],"lostMissionCost":2000.0,"arrives":2.0,"leaves":9.0,"name":"Bus 14"}],"break":{"hours":10.0,"objective":"minTotalCost","keepServiceable":true,"startsAt":"2026-12-24T18:25:29+01:00[Europe/Paris]"}}', '{"breakId":"monday","revision":1,"startsAt":"2026-12-24T17:25:29Z","plannedAt":"2026-12-24T17:19:38.309Z","caughtUp":true,"caveats":{"staleAssets":[],"assetsBookedElsewhere":[],"requiredActionsLeft":0,"warnings":[]},"plan":{"status":"optimal","objective":"minTotalCost","keepServiceable":true,"value":9824.646585334,"bound":9824.646585334,"gap":0.0,"serviceableWeight":3.0,"serviceableWeightBound":3.0,"readyWeight":3.0,"readyWeightBound":3.0,"cost":1579.0,"costs":{"actions":860.0,"parts":140.0,"labour":579.0,"callOut":0.0,"setup":0.0,"extension":0.0},"solveSeconds":2.788209321,"assets":[{"id":"bus-11","reliabilityBefore":0.9986266177886,"reliability":0.9986266177886,"minReliability":0.0,"serviceable":true,"meetsTarget":true,"cost":302.0},{"id":"bus-12","reliabilityBefore":0.0,"reliability":0.9999158060553996,"minReliability":0.0,"serviceable":true,"meetsTarget":true,"cost":425.0},{"id":"bus-14","reliabilityBefore":0.0,"reliability":0.9999987190175829,"minReliability":0.0,"serviceable":true,"meetsTarget":true,"cost":852.0}],"tasks":[{"asset":"bus-11","component":"oil","action":"service","crew":"fitters","member":2,"start":0.0,"end":1.0,"cost":122.0,"reliabilityLostIfDropped":0.0,"savings":{"now":0.0,"later":0.0}},{"asset":"bus-11","component":"defect-screen","action":"mend-defect","crew":"glazier","member":1,"start":0.0,"end":2.0,"cost":180.0,"reliabilityLostIfDropped":0.0,"savings":{"now":0.0,"later":0.0},"note":"The windscreen is cracked."},{"asset":"bus-12","component":"brakes","action":"reline","part":"brake-pad","crew":"fitters","member":1,"start":0.0,"end":1.5,"cost":203.0,"reliabilityLostIfDropped":0.9999158060553996,"savings":{"now":1999.8316121107994,"later":198.88208122154492},"bay":"pit","bayNumber":1,"partQuantity":4},{"asset":"bus-12","component":"hub","action":"replace","crew":"fitters","member":3,"start":1.5,"end":2.5,"cost":222.0,"reliabilityLostIfDropped":0.9999158060553996,"savings":{"now":1999.8316121107994,"later":220.42414986493011},"after":["brakes"]},{"asset":"bus-14","component":"gearbox","action":"repair","crew":"fitters","member":2,"start":2.0,"end":5.0,"cost":852.0,"reliabilityLostIfDropped":0.9999987190175829,"savings":{"now":1999.9974380351657,"later":834.4022244856252},"helpers":[{"crew":"fitters","member":1}],"bay":"pit","bayNumber":1}],"limits":[{"kind":"hours","used":5.0,"available":10.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"fitters","used":3.0,"available":3.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"glazier","used":1.0,"available":1.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"brake-pad","used":4.0,"available":12.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"bay","id":"pit","used":1.0,"available":1.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0}],"expectedCosts":{"lostMissions":2.9177142768351,"failures":0.0,"later":8242.7288710572},"nearlyWorthDoing":[{"asset":"bus-11","component":"brakes","action":"reline","cost":203.0,"savings":{"now":2.495736181003627,"later":193.60847017199774}},{"asset":"bus-14","component":"brakes","action":"reline","cost":203.0,"savings":{"now":0.0010460713693039025,"later":167.55897169381566}}]},"taskIds":["46e52a7b-f24c-3e5d-bb97-7da391598471","d970f638-41df-396d-9457-882a708cf495","3d39be24-91d6-320b-9877-3733472209c8","c238aaab-e969-36e3-984b-01014c223cd2","6010cbb2-3c18-31be-af42-4c492ffb9bc1"],"earlierTasks":[],"lastReports":{},"hasWorkshopRules":true}', '{"breakId":"monday","revision":1,"update":0,"status":"optimal","assetsUnserviceable":0,"unserviceable":[],"objective":"minTotalCost","value":9824.646585334,"bound":9824.646585334,"gap":0.0,"cost":1579.0,"expectedCosts":{"lostMissions":2.9177142768351,"failures":0.0,"later":8242.7288710572},"assets":3,"assetsMissingTarget":0,"requiredActionsLeft":0,"tasks":5,"workOrders":3,"assignments":3,"outsourcingRequests":1,"caughtUp":true,"staleAssetCount":0,"staleAssets":[],"plannedAt":"2026-12-24T17:19:38.309Z"}');
INSERT INTO public.break_plan VALUES ('later', 1, false, '{"assetTypes":[{"id":"bus (2)","structure":{"series":["brakes","hub","gearbox"]},"blocks":{},"setupCost":0.0,"dependencies":[],"components":[{"id":"brakes","lifetime":{"distribution":"weibull","shape":3.0,"scale":60000.0},"actions":[{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"part":"brake-pad","bay":"pit","partQuantity":4}]},{"id":"hub","lifetime":{"distribution":"weibull","shape":2.5,"scale":200000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":180.0}],"after":["brakes"]},{"id":"gearbox","lifetime":{"distribution":"weibull","shape":2.5,"scale":400000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":3.0,"hoursByGrade":{},"cost":600.0,"people":2,"bay":"pit"}]},{"id":"extinguisher","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.25,"hoursByGrade":{},"cost":40.0}],"timeLimit":"P100Y"},{"id":"oil","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":80.0}]},{"id":"major","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0}]},{"id":"defect-seat","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"mend-defect","when":"any","ageFactor":1.0,"hours":0.5,"hoursByGrade":{},"cost":0.0}]}],"maxPeople":3,"unit":"km"}],"parts":[{"id":"brake-pad","price":35.0,"stock":20,"reorderPoint":8,"orderQuantity":16}],"crew":[{"id":"fitters","count":3,"contractor":false,"skills":[],"fixedCost":0.0,"hourlyRate":42.0,"absentMembers":[],"absences":[{"member":3,"from":1.0,"until":4.0}]}],"bays":[{"id":"pit","count":1}],"assets":[{"id":"bus-12","type":"bus (2)","missionDuration":300.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"working","age":0.0},{"id":"hub","status":"working","age":0.0},{"id":"gearbox","status":"working","age":50300.0},{"id":"extinguisher","status":"working","age":300.0},{"id":"oil","status":"working","age":0.0},{"id":"major","status":"working","age":0.0},{"id":"defect-seat","status":"working","age":0.0,"wantedAnyOf":["mend-defect"],"note":"A seat is torn."}],"lostMissionCost":2000.0,"name":"Bus 12"}],"break":{"hours":10.0,"objective":"minCost","keepServiceable":true}}', '{"breakId":"later","revision":1,"startsAt":"2100-01-04T19:00:00Z","plannedAt":"2026-12-24T17:19:39.787Z","caughtUp":true,"caveats":{"staleAssets":["bus-12"],"assetsBookedElsewhere":[],"requiredActionsLeft":0,"warnings":[]},"plan":{"status":"optimal","objective":"minCost","keepServiceable":true,"value":21.0,"bound":21.0,"gap":0.0,"serviceableWeight":1.0,"serviceableWeightBound":1.0,"readyWeight":1.0,"readyWeightBound":1.0,"cost":21.0,"costs":{"actions":0.0,"parts":0.0,"labour":21.0,"callOut":0.0,"setup":0.0,"extension":0.0},"solveSeconds":0.032893169,"assets":[{"id":"bus-12","reliabilityBefore":0.9999158060553996,"reliability":0.9999158060553996,"minReliability":0.0,"serviceable":true,"meetsTarget":true,"cost":21.0}],"tasks":[{"asset":"bus-12","component":"defect-seat","action":"mend-defect","crew":"fitters","member":1,"start":0.0,"end":0.5,"cost":21.0,"reliabilityLostIfDropped":0.0,"note":"A seat is torn."}],"limits":[{"kind":"hours","used":0.5,"available":10.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"fitters","used":1.0,"available":3.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"brake-pad","used":0.0,"available":20.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"bay","id":"pit","used":0.0,"available":1.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0}]},"taskIds":["7e8f092f-027d-32b2-870c-e7496db48dd6"],"earlierTasks":[],"lastReports":{},"hasWorkshopRules":true}', '{"breakId":"later","revision":1,"update":0,"status":"optimal","assetsUnserviceable":0,"unserviceable":[],"objective":"minCost","value":21.0,"bound":21.0,"gap":0.0,"cost":21.0,"assets":1,"assetsMissingTarget":0,"requiredActionsLeft":0,"tasks":1,"workOrders":1,"assignments":1,"outsourcingRequests":0,"caughtUp":true,"staleAssetCount":1,"staleAssets":["bus-12"],"plannedAt":"2026-12-24T17:19:39.787Z"}');
INSERT INTO public.break_plan VALUES ('later', 2, false, '{"assetTypes":[{"id":"bus (2)","structure":{"series":["brakes","hub","gearbox"]},"blocks":{},"setupCost":0.0,"dependencies":[],"components":[{"id":"brakes","lifetime":{"distribution":"weibull","shape":3.0,"scale":60000.0},"actions":[{"id":"reline","when":"any","ageFactor":0.0,"hours":1.5,"hoursByGrade":{},"cost":0.0,"part":"brake-pad","bay":"pit","partQuantity":4}]},{"id":"hub","lifetime":{"distribution":"weibull","shape":2.5,"scale":200000.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":180.0}],"after":["brakes"]},{"id":"gearbox","lifetime":{"distribution":"weibull","shape":2.5,"scale":400000.0},"actions":[{"id":"repair","when":"failed","ageFactor":1.0,"hours":3.0,"hoursByGrade":{},"cost":600.0,"people":2,"bay":"pit"}]},{"id":"extinguisher","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"replace","when":"any","ageFactor":0.0,"hours":0.25,"hoursByGrade":{},"cost":40.0}],"timeLimit":"P100Y"},{"id":"oil","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":1.0,"hoursByGrade":{},"cost":80.0}]},{"id":"major","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"service","when":"any","ageFactor":0.0,"hours":3.0,"hoursByGrade":{},"cost":0.0}]},{"id":"defect-seat","lifetime":{"distribution":"fixed","reliability":1.0},"actions":[{"id":"mend-defect","when":"any","ageFactor":1.0,"hours":0.5,"hoursByGrade":{},"cost":0.0}]}],"maxPeople":3,"unit":"km"}],"parts":[{"id":"brake-pad","price":35.0,"stock":20,"reorderPoint":8,"orderQuantity":16}],"crew":[{"id":"fitters","count":3,"contractor":false,"skills":[],"fixedCost":0.0,"hourlyRate":42.0,"absentMembers":[],"absences":[{"member":3,"from":1.0,"until":4.0}]}],"bays":[{"id":"pit","count":1}],"assets":[{"id":"bus-12","type":"bus (2)","missionDuration":300.0,"minReliability":0.0,"weight":1.0,"components":[{"id":"brakes","status":"working","age":0.0},{"id":"hub","status":"working","age":0.0},{"id":"gearbox","status":"working","age":50300.0},{"id":"extinguisher","status":"working","age":300.0},{"id":"oil","status":"working","age":0.0},{"id":"major","status":"working","age":0.0},{"id":"defect-seat","status":"working","age":0.0,"wantedAnyOf":["mend-defect"],"note":"A seat is torn."}],"lostMissionCost":2000.0,"name":"Bus 12"}],"break":{"hours":10.0,"objective":"minCost","keepServiceable":true},"replan":{"elapsedHours":0.0,"started":[],"previous":[],"closedAssets":[],"pinned":[{"asset":"bus-12","component":"defect-seat","crew":"fitters","member":2}]}}', '{"breakId":"later","revision":2,"startsAt":"2100-01-04T19:00:00Z","plannedAt":"2026-12-24T17:19:40.253Z","caughtUp":true,"caveats":{"staleAssets":["bus-12"],"assetsBookedElsewhere":[],"requiredActionsLeft":0,"warnings":[]},"plan":{"status":"optimal","objective":"minCost","keepServiceable":true,"value":21.0,"bound":21.0,"gap":0.0,"serviceableWeight":1.0,"serviceableWeightBound":1.0,"readyWeight":1.0,"readyWeightBound":1.0,"cost":21.0,"costs":{"actions":0.0,"parts":0.0,"labour":21.0,"callOut":0.0,"setup":0.0,"extension":0.0},"solveSeconds":0.020061331,"assets":[{"id":"bus-12","reliabilityBefore":0.9999158060553996,"reliability":0.9999158060553996,"minReliability":0.0,"serviceable":true,"meetsTarget":true,"cost":21.0}],"tasks":[{"asset":"bus-12","component":"defect-seat","action":"mend-defect","crew":"fitters","member":2,"start":0.0,"end":0.5,"cost":21.0,"reliabilityLostIfDropped":0.0,"note":"A seat is torn."}],"limits":[{"kind":"hours","used":0.5,"available":10.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"crew","id":"fitters","used":1.0,"available":3.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"stock","id":"brake-pad","used":0.0,"available":20.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0},{"kind":"bay","id":"pit","used":0.0,"available":1.0,"binding":false,"marginalValue":0.0,"marginalReadyWeight":0.0}],"unpinned":{"serviceableWeight":1.0,"readyWeight":1.0,"value":21.0,"cost":21.0,"tasks":1}},"taskIds":["e3cc1461-8630-376c-8c69-0a4aab7dc6c9"],"earlierTasks":[],"lastReports":{},"hasWorkshopRules":true}', '{"breakId":"later","revision":2,"update":0,"status":"optimal","assetsUnserviceable":0,"unserviceable":[],"objective":"minCost","value":21.0,"bound":21.0,"gap":0.0,"cost":21.0,"assets":1,"assetsMissingTarget":0,"requiredActionsLeft":0,"tasks":1,"workOrders":1,"assignments":1,"outsourcingRequests":0,"caughtUp":true,"staleAssetCount":1,"staleAssets":["bus-12"],"plannedAt":"2026-12-24T17:19:40.253Z"}');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-24 17:19:29.988+00', 'local', 'site.changed', 'site');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-24 17:19:32.188+00', 'local', 'assetType.registered', 'bus');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-24 17:19:32.189+00', 'local', 'part.registered', 'brake-pad');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-24 17:19:32.19+00', 'local', 'crew.registered', 'fitters');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-24 17:19:32.19+00', 'local', 'crew.registered', 'glazier');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (6, '2026-12-24 17:19:32.19+00', 'local', 'crew.registered', 'weekend');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (7, '2026-12-24 17:19:32.191+00', 'local', 'bay.registered', 'pit');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (8, '2026-12-24 17:19:32.192+00', 'local', 'asset.registered', 'bus-11');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (9, '2026-12-24 17:19:32.192+00', 'local', 'asset.registered', 'bus-12');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (10, '2026-12-24 17:19:32.192+00', 'local', 'asset.registered', 'bus-14');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (11, '2026-12-24 17:19:34.17+00', 'local', 'unit.moved', 'G-14');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (12, '2026-12-24 17:19:34.268+00', 'local', 'unit.moved', 'G-20');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (13, '2026-12-24 17:19:34.523+00', 'local', 'break.scheduled', 'monday');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (14, '2026-12-24 17:19:39.203+00', 'local', 'task.completed', '46e52a7b-f24c-3e5d-bb97-7da391598471');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (15, '2026-12-24 17:19:39.269+00', 'local', 'task.reopened', '46e52a7b-f24c-3e5d-bb97-7da391598471');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (16, '2026-12-24 17:19:39.308+00', 'local', 'task.completed', '46e52a7b-f24c-3e5d-bb97-7da391598471');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (17, '2026-12-24 17:19:39.339+00', 'local', 'task.completed', 'd970f638-41df-396d-9457-882a708cf495');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (18, '2026-12-24 17:19:39.402+00', 'local', 'task.completed', '3d39be24-91d6-320b-9877-3733472209c8');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (19, '2026-12-24 17:19:39.445+00', 'local', 'task.completed', 'c238aaab-e969-36e3-984b-01014c223cd2');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (20, '2026-12-24 17:19:39.492+00', 'local', 'task.completed', '6010cbb2-3c18-31be-af42-4c492ffb9bc1');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (21, '2026-12-24 17:19:39.561+00', 'local', 'receipt.corrected', 'brake-pad');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (22, '2026-12-24 17:19:39.587+00', 'local', 'partOrder.recorded', 'by-phone');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (23, '2026-12-24 17:19:39.59+00', 'local', 'partOrder.expected', 'by-phone');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (24, '2026-12-24 17:19:39.613+00', 'local', 'absence.recorded', 'course');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (25, '2026-12-24 17:19:39.656+00', 'local', 'break.scheduled', 'later');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (26, '2026-12-24 17:19:40.179+00', 'local', 'break.pinned', 'later');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (27, '2026-12-24 17:19:41.406+00', 'local', 'part.registered', 'wiper');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (28, '2026-12-24 17:19:49.441+00', 'local', 'webhook.added', 'works');
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.mission-completed', 0, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.mission-completed', 1, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.mission-completed', 2, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.mission-completed', 3, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.mission-completed', 4, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.mission-completed', 5, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.defect-reported', 0, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.defect-reported', 1, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.defect-reported', 2, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.defect-reported', 3, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.defect-reported', 4, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.defect-reported', 5, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.parts-received', 0, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.parts-received', 1, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.parts-received', 2, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.parts-received', 3, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.parts-received', 4, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.parts-received', 5, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.break-scheduled', 0, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.break-scheduled', 1, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.break-scheduled', 2, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.break-scheduled', 3, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.break-scheduled', 4, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.break-scheduled', 5, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.work-reported', 0, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.work-reported', 1, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.work-reported', 2, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.work-reported', 3, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.work-reported', 4, 0);
INSERT INTO public.consumer_offset VALUES ('intermission.fleet.work-reported', 5, 0);
INSERT INTO public.crew VALUES ('fitters', '{"id":"fitters","count":3,"contractor":false,"skills":[],"fixedCost":0.0,"hourlyRate":42.0,"absentMembers":[]}');
INSERT INTO public.crew VALUES ('glazier', '{"id":"glazier","count":1,"contractor":true,"skills":["glass"],"fixedCost":0.0,"hourlyRate":90.0,"absentMembers":[]}');
INSERT INTO public.crew VALUES ('weekend', '{"id":"weekend","count":1,"contractor":false,"skills":[],"fixedCost":0.0,"hourlyRate":60.0,"absentMembers":[],"depot":"north","shiftPattern":{"timeZone":"Europe/Paris","shifts":[{"days":["saturday"],"from":"22:00","until":"06:00"}]}}');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'fleet', 'SQL', 'db/migration/V1__fleet.sql', -1483757158, 'intermission', '2026-12-24 17:19:20.604021', 44, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'work', 'SQL', 'db/migration/V2__work.sql', 767668106, 'intermission', '2026-12-24 17:19:20.718116', 23, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'breaks', 'SQL', 'db/migration/V3__breaks.sql', 269561695, 'intermission', '2026-12-24 17:19:20.77159', 15, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'messaging', 'SQL', 'db/migration/V4__messaging.sql', -2068865379, 'intermission', '2026-12-24 17:19:20.806674', 8, true);
INSERT INTO public.flyway_schema_history VALUES (5, '20', 'studies', 'SQL', 'db/migration/V20__studies.sql', 309232201, 'intermission', '2026-12-24 17:19:20.828625', 9, true);
INSERT INTO public.flyway_schema_history VALUES (6, '21', 'imports', 'SQL', 'db/migration/V21__imports.sql', 1660281922, 'intermission', '2026-12-24 17:19:20.859184', 9, true);
INSERT INTO public.flyway_schema_history VALUES (7, '30', 'access', 'SQL', 'db/migration/V30__access.sql', -240291986, 'intermission', '2026-12-24 17:19:20.881611', 16, true);
INSERT INTO public.flyway_schema_history VALUES (8, '31', 'imported states', 'SQL', 'db/migration/V31__imported_states.sql', 392635907, 'intermission', '2026-12-24 17:19:20.928709', 25, true);
INSERT INTO public.flyway_schema_history VALUES (9, '32', 'stock counts', 'SQL', 'db/migration/V32__stock_counts.sql', -1740752392, 'intermission', '2026-12-24 17:19:20.984693', 3, true);
INSERT INTO public.flyway_schema_history VALUES (10, '33', 'planning ahead', 'SQL', 'db/migration/V33__planning_ahead.sql', 1488594435, 'intermission', '2026-12-24 17:19:21.006678', 26, true);
INSERT INTO public.flyway_schema_history VALUES (11, '34', 'outdated plans', 'SQL', 'db/migration/V34__outdated_plans.sql', 2083112583, 'intermission', '2026-12-24 17:19:21.059081', 3, true);
INSERT INTO public.flyway_schema_history VALUES (12, '50', 'total cost', 'SQL', 'db/migration/V50__total_cost.sql', 158629941, 'intermission', '2026-12-24 17:19:21.078309', 5, true);
INSERT INTO public.flyway_schema_history VALUES (13, '51', 'workshop', 'SQL', 'db/migration/V51__workshop.sql', 175671781, 'intermission', '2026-12-24 17:19:21.095456', 14, true);
INSERT INTO public.flyway_schema_history VALUES (14, '52', 'meters', 'SQL', 'db/migration/V52__meters.sql', -578488086, 'intermission', '2026-12-24 17:19:21.127517', 13, true);
INSERT INTO public.flyway_schema_history VALUES (15, '53', 'standing', 'SQL', 'db/migration/V53__standing.sql', 1077362494, 'intermission', '2026-12-24 17:19:21.156036', 2, true);
INSERT INTO public.flyway_schema_history VALUES (16, '54', 'checkpoints', 'SQL', 'db/migration/V54__checkpoints.sql', -1731920455, 'intermission', '2026-12-24 17:19:21.17044', 5, true);
INSERT INTO public.flyway_schema_history VALUES (17, '60', 'site', 'SQL', 'db/migration/V60__site.sql', 1967996379, 'intermission', '2026-12-24 17:19:21.185269', 6, true);
INSERT INTO public.flyway_schema_history VALUES (18, '61', 'console lists', 'SQL', 'db/migration/V61__console_lists.sql', -563795628, 'intermission', '2026-12-24 17:19:21.204123', 8, true);
INSERT INTO public.flyway_schema_history VALUES (19, '65', 'corrected receipts', 'SQL', 'db/migration/V65__corrected_receipts.sql', -1187416843, 'intermission', '2026-12-24 17:19:21.228838', 4, true);
INSERT INTO public.flyway_schema_history VALUES (20, '66', 'import mappings', 'SQL', 'db/migration/V66__import_mappings.sql', 1615169420, 'intermission', '2026-12-24 17:19:21.243746', 6, true);
INSERT INTO public.flyway_schema_history VALUES (21, '67', 'logbook', 'SQL', 'db/migration/V67__logbook.sql', -571791582, 'intermission', '2026-12-24 17:19:21.264944', 18, true);
INSERT INTO public.flyway_schema_history VALUES (22, '68', 'spend', 'SQL', 'db/migration/V68__spend.sql', 961743169, 'intermission', '2026-12-24 17:19:21.309222', 14, true);
INSERT INTO public.flyway_schema_history VALUES (23, '70', 'kafka faults', 'SQL', 'db/migration/V70__kafka_faults.sql', -888503279, 'intermission', '2026-12-24 17:19:21.343385', 12, true);
INSERT INTO public.flyway_schema_history VALUES (24, '71', 'webhooks', 'SQL', 'db/migration/V71__webhooks.sql', 2035070212, 'intermission', '2026-12-24 17:19:21.37048', 15, true);
INSERT INTO public.hold VALUES ('later', 'bus-12', NULL, 'fitters', 2, '2100-01-04 19:00:00+00', '2100-01-05 05:00:00+00', 'e3cc1461-8630-376c-8c69-0a4aab7dc6c9', '{"job":{"taskId":"e3cc1461-8630-376c-8c69-0a4aab7dc6c9","assetId":"bus-12","component":"defect-seat","action":"mend-defect","crew":"fitters","member":2,"startsAt":"2100-01-04T19:00:00Z","endsAt":"2100-01-04T19:30:00Z","cost":21.0,"note":"A seat is torn."},"breakId":"later","start":0.0,"ageFactor":1.0,"charges":{"action":0.0,"part":0.0,"labour":21.0,"setup":0.0,"callOut":0.0},"bookedFrom":"2100-01-04T19:00:00Z","bookedUntil":"2100-01-05T05:00:00Z","lapsesAfter":"2100-01-04T19:00:00Z","autoComplete":false,"progress":{"reports":[],"withdrawn":false,"overdue":false,"setApart":false}}', 1, '[]', NULL);
INSERT INTO public.import_mapping VALUES ('parts', '553ea011ee0fe1381c16ca008f8ab225cbadb0ec92853c73e18388b8a013079e', '{"columns":{"Article":"id","Each":"price"}}');
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (9, 'bus-14', '2026-12-20 13:19:29+00', 'repair', 'unplanned:roadside', 'hub', 'replace', 50000, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (10, 'bus-14', '2026-12-20 23:19:29+00', 'down', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (11, 'bus-14', '2026-12-21 00:19:29+00', 'up', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (12, 'bus-12', '2026-12-24 14:19:29+00', 'failure', 'day-41', 'brakes', NULL, 50300, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (13, 'bus-12', '2026-12-24 14:19:29+00', 'failure', 'day-41', 'hub', NULL, 50300, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (14, 'bus-12', '2026-12-24 14:19:29+00', 'aborted', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (15, 'bus-14', '2026-12-24 14:19:29+00', 'failure', 'day-41', 'gearbox', NULL, 50280, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (16, 'bus-14', '2026-12-24 14:19:29+00', 'aborted', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (20, 'bus-11', '2026-12-24 15:19:29+00', 'groundingDefect', 'screen', NULL, NULL, 59840, 'The windscreen is cracked.', NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (21, 'bus-11', '2026-12-24 15:19:29+00', 'down', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (22, 'bus-11', '2026-12-24 18:25:29+00', 'service', 'task:46e52a7b-f24c-3e5d-bb97-7da391598471', 'oil', 'service', 59840, NULL, false);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (23, 'bus-11', '2026-12-24 19:25:29+00', 'repair', 'task:d970f638-41df-396d-9457-882a708cf495', 'defect-screen', 'mend-defect', 59840, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (24, 'bus-11', '2026-12-24 19:25:29+00', 'up', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (25, 'bus-12', '2026-12-24 18:55:29+00', 'repair', 'task:3d39be24-91d6-320b-9877-3733472209c8', 'brakes', 'reline', 50300, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (26, 'bus-12', '2026-12-24 18:55:29+00', 'down', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (27, 'bus-12', '2026-12-24 19:55:29+00', 'repair', 'task:c238aaab-e969-36e3-984b-01014c223cd2', 'hub', 'replace', 50300, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (28, 'bus-12', '2026-12-24 19:55:29+00', 'up', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (29, 'bus-14', '2026-12-24 22:25:29+00', 'repair', 'task:6010cbb2-3c18-31be-af42-4c492ffb9bc1', 'gearbox', 'repair', 50280, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (30, 'bus-14', '2026-12-24 22:25:29+00', 'up', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.logbook OVERRIDING SYSTEM VALUE VALUES (31, 'bus-12', '2026-12-25 05:19:29+00', 'defect', 'seat', NULL, NULL, 50300, 'A seat is torn.', NULL);
INSERT INTO public.paper VALUES ('ecbd644e-c9ff-39a0-9e26-33f65ab60459', 'assignment', 'monday', NULL, 'fitters', 'planned', '2026-12-24 17:19:38.583+00', '{"id":"ecbd644e-c9ff-39a0-9e26-33f65ab60459","breakId":"monday","heading":{"kind":"assignment","subject":"fitters","member":1,"reliabilityBefore":0.0,"reliability":0.0,"overhead":0.0},"revision":1,"status":"planned","jobs":[{"taskId":"3d39be24-91d6-320b-9877-3733472209c8","assetId":"bus-12","component":"brakes","action":"reline","part":"brake-pad","crew":"fitters","member":1,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T18:55:29Z","cost":203.0,"bay":"pit","bayNumber":1,"partQuantity":4},{"taskId":"6010cbb2-3c18-31be-af42-4c492ffb9bc1","assetId":"bus-14","component":"gearbox","action":"repair","crew":"fitters","member":2,"startsAt":"2026-12-24T19:25:29Z","endsAt":"2026-12-24T22:25:29Z","cost":852.0,"helpers":[{"crew":"fitters","member":1}],"bay":"pit","bayNumber":1}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('78732a5b-7795-3e4e-a2ae-aea26054530c', 'assignment', 'monday', NULL, 'fitters', 'planned', '2026-12-24 17:19:38.583+00', '{"id":"78732a5b-7795-3e4e-a2ae-aea26054530c","breakId":"monday","heading":{"kind":"assignment","subject":"fitters","member":2,"reliabilityBefore":0.0,"reliability":0.0,"overhead":0.0},"revision":1,"status":"planned","jobs":[{"taskId":"46e52a7b-f24c-3e5d-bb97-7da391598471","assetId":"bus-11","component":"oil","action":"service","crew":"fitters","member":2,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T18:25:29Z","cost":122.0},{"taskId":"6010cbb2-3c18-31be-af42-4c492ffb9bc1","assetId":"bus-14","component":"gearbox","action":"repair","crew":"fitters","member":2,"startsAt":"2026-12-24T19:25:29Z","endsAt":"2026-12-24T22:25:29Z","cost":852.0,"helpers":[{"crew":"fitters","member":1}],"bay":"pit","bayNumber":1}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('255ade78-913b-3955-82e5-98944f7eafab', 'assignment', 'monday', NULL, 'fitters', 'planned', '2026-12-24 17:19:38.583+00', '{"id":"255ade78-913b-3955-82e5-98944f7eafab","breakId":"monday","heading":{"kind":"assignment","subject":"fitters","member":3,"reliabilityBefore":0.0,"reliability":0.0,"overhead":0.0},"revision":1,"status":"planned","jobs":[{"taskId":"c238aaab-e969-36e3-984b-01014c223cd2","assetId":"bus-12","component":"hub","action":"replace","crew":"fitters","member":3,"startsAt":"2026-12-24T18:55:29Z","endsAt":"2026-12-24T19:55:29Z","cost":222.0,"after":["brakes"]}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('2d17d623-c362-320e-abc5-1e5997f00de4', 'outsourcingRequest', 'monday', NULL, 'glazier', 'planned', '2026-12-24 17:19:38.583+00', '{"id":"2d17d623-c362-320e-abc5-1e5997f00de4","breakId":"monday","heading":{"kind":"outsourcingRequest","subject":"glazier","member":0,"reliabilityBefore":0.0,"reliability":0.0,"overhead":0.0},"revision":1,"status":"planned","jobs":[{"taskId":"d970f638-41df-396d-9457-882a708cf495","assetId":"bus-11","component":"defect-screen","action":"mend-defect","crew":"glazier","member":1,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T19:25:29Z","cost":180.0,"note":"The windscreen is cracked."}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('60ca2bb6-307c-3343-b00b-713327317fe6', 'workOrder', 'monday', 'bus-12', NULL, 'completed', '2026-12-24 17:19:38.583+00', '{"id":"60ca2bb6-307c-3343-b00b-713327317fe6","breakId":"monday","heading":{"kind":"workOrder","subject":"bus-12","member":0,"reliabilityBefore":0.0,"reliability":0.9999158060553996,"overhead":0.0},"revision":3,"status":"completed","jobs":[{"taskId":"3d39be24-91d6-320b-9877-3733472209c8","assetId":"bus-12","component":"brakes","action":"reline","part":"brake-pad","crew":"fitters","member":1,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T18:55:29Z","cost":203.0,"status":"completed","bay":"pit","bayNumber":1,"partQuantity":4},{"taskId":"c238aaab-e969-36e3-984b-01014c223cd2","assetId":"bus-12","component":"hub","action":"replace","crew":"fitters","member":3,"startsAt":"2026-12-24T18:55:29Z","endsAt":"2026-12-24T19:55:29Z","cost":222.0,"status":"completed","after":["brakes"]}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('b2c561d2-92ba-3edb-a4b2-646826bb99b6', 'workOrder', 'monday', 'bus-14', NULL, 'completed', '2026-12-24 17:19:38.583+00', '{"id":"b2c561d2-92ba-3edb-a4b2-646826bb99b6","breakId":"monday","heading":{"kind":"workOrder","subject":"bus-14","member":0,"reliabilityBefore":0.0,"reliability":0.9999987190175829,"overhead":0.0},"revision":2,"status":"completed","jobs":[{"taskId":"6010cbb2-3c18-31be-af42-4c492ffb9bc1","assetId":"bus-14","component":"gearbox","action":"repair","crew":"fitters","member":2,"startsAt":"2026-12-24T19:25:29Z","endsAt":"2026-12-24T22:25:29Z","cost":852.0,"status":"completed","helpers":[{"crew":"fitters","member":1}],"bay":"pit","bayNumber":1}],"withdrawn":[]}');
INSERT INTO public.paper VALUES ('9f80d9a6-82af-38d1-9b0b-2b91f07f2212', 'workOrder', 'monday', 'bus-11', NULL, 'completed', '2026-12-24 17:19:38.583+00', '{"id":"9f80d9a6-82af-38d1-9b0b-2b91f07f2212","breakId":"monday","heading":{"kind":"workOrder","subject":"bus-11","member":0,"reliabilityBefore":0.9986266177886,"reliability":0.9986266177886,"overhead":0.0},"revision":5,"status":"completed","jobs":[{"taskId":"46e52a7b-f24c-3e5d-bb97-7da391598471","assetId":"bus-11","component":"oil","action":"service","crew":"fitters","member":2,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T18:25:29Z","cost":122.0,"status":"completed","actualHours":2.5,"actualCost":230.0},{"taskId":"d970f638-41df-396d-9457-882a708cf495","assetId":"bus-11","component":"defect-screen","action":"mend-defect","crew":"glazier","member":1,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T19:25:29Z","cost":180.0,"status":"completed","note":"The windscreen is cracked."}],"withdrawn":[]}');
INSERT INTO public.part VALUES ('brake-pad', '{"id":"brake-pad","price":35.0,"stock":12,"reorderPoint":8,"orderQuantity":16}', 12, 8, NULL);
INSERT INTO public.part VALUES ('wiper', '{"id":"wiper","price":12.0}', NULL, NULL, NULL);
INSERT INTO public.part_order VALUES ('e721d734-e20e-4af5-a221-c4e30c7da340', 'brake-pad', 16, 4, false, '2026-12-24 17:19:38.638+00', NULL);
INSERT INTO public.part_order VALUES ('by-phone', 'brake-pad', 8, 0, false, '2026-12-24 17:19:39.588+00', '2100-01-01 08:00:00+00');
INSERT INTO public.part_receipt VALUES ('brake-pad', 'note-1', '2026-12-24 17:19:29+00', 'local', '{"receiptId":"note-1","partId":"brake-pad","quantity":4,"receivedAt":"2026-12-24T17:19:29Z","revision":2}', false, '2026-12-24 17:19:39.512+00');
INSERT INTO public.repair_cost VALUES ('bus-14', 'roadside', '2026-12-20 13:19:29+00', 'hub', 180, 260);
INSERT INTO public.site VALUES (true, '{"asset":{"one":"bus","many":"buses"},"mission":{"one":"mission","many":"missions"},"break":{"one":"night","many":"nights"},"currency":"EUR","timeZone":"Europe/Paris"}');
INSERT INTO public.task VALUES ('46e52a7b-f24c-3e5d-bb97-7da391598471', 'monday', 'bus-11', NULL, 'fitters', 2, '2026-12-24 17:25:29+00', '2026-12-24 18:25:29+00', '2026-12-24 17:25:29+00', '2026-12-25 03:25:29+00', '2026-12-24 17:25:29+00', false, 'completed', '{"job":{"taskId":"46e52a7b-f24c-3e5d-bb97-7da391598471","assetId":"bus-11","component":"oil","action":"service","crew":"fitters","member":2,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T18:25:29Z","cost":122.0},"breakId":"monday","start":0.0,"ageFactor":0.0,"charges":{"action":80.0,"part":0.0,"labour":42.0,"setup":0.0,"callOut":0.0},"bookedFrom":"2026-12-24T17:25:29Z","bookedUntil":"2026-12-25T03:25:29Z","lapsesAfter":"2026-12-24T17:25:29Z","autoComplete":false,"progress":{"reports":[{"status":"completed","at":"2026-12-24T17:31:29Z"},{"status":"reopened","at":"2026-12-24T17:37:29Z","note":"Signed off by mistake."},{"status":"completed","at":"2026-12-24T18:25:29Z","actualHours":2.5,"actualCost":230.0,"note":"It took longer."}],"completedAt":"2026-12-24T18:25:29Z","withdrawn":false,"overdue":false,"setApart":false}}', 1, '[]', NULL, 'oil', 122, 230, '2026-12-24 18:25:29+00', 0, NULL);
INSERT INTO public.task VALUES ('d970f638-41df-396d-9457-882a708cf495', 'monday', 'bus-11', NULL, 'glazier', 1, '2026-12-24 17:25:29+00', '2026-12-24 19:25:29+00', '2026-12-24 17:25:29+00', '2026-12-25 03:25:29+00', '2026-12-24 17:25:29+00', false, 'completed', '{"job":{"taskId":"d970f638-41df-396d-9457-882a708cf495","assetId":"bus-11","component":"defect-screen","action":"mend-defect","crew":"glazier","member":1,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T19:25:29Z","cost":180.0,"note":"The windscreen is cracked."},"breakId":"monday","start":0.0,"ageFactor":1.0,"charges":{"action":0.0,"part":0.0,"labour":180.0,"setup":0.0,"callOut":0.0},"bookedFrom":"2026-12-24T17:25:29Z","bookedUntil":"2026-12-25T03:25:29Z","lapsesAfter":"2026-12-24T17:25:29Z","autoComplete":false,"progress":{"reports":[{"status":"completed","at":"2026-12-24T19:25:29Z"}],"completedAt":"2026-12-24T19:25:29Z","withdrawn":false,"overdue":false,"setApart":false}}', 1, '[]', NULL, 'defect-screen', 180, NULL, '2026-12-24 19:25:29+00', 0, NULL);
INSERT INTO public.task VALUES ('3d39be24-91d6-320b-9877-3733472209c8', 'monday', 'bus-12', 'brake-pad', 'fitters', 1, '2026-12-24 17:25:29+00', '2026-12-24 18:55:29+00', '2026-12-24 17:25:29+00', '2026-12-25 03:25:29+00', '2026-12-25 03:25:29+00', false, 'completed', '{"job":{"taskId":"3d39be24-91d6-320b-9877-3733472209c8","assetId":"bus-12","component":"brakes","action":"reline","part":"brake-pad","crew":"fitters","member":1,"startsAt":"2026-12-24T17:25:29Z","endsAt":"2026-12-24T18:55:29Z","cost":203.0,"bay":"pit","bayNumber":1,"partQuantity":4},"breakId":"monday","start":0.0,"ageFactor":0.0,"charges":{"action":0.0,"part":140.0,"labour":63.0,"setup":0.0,"callOut":0.0},"bookedFrom":"2026-12-24T17:25:29Z","bookedUntil":"2026-12-25T03:25:29Z","lapsesAfter":"2026-12-24T17:25:29Z","autoComplete":false,"progress":{"reports":[{"status":"completed","at":"2026-12-24T18:55:29Z"}],"completedAt":"2026-12-24T18:55:29Z","withdrawn":false,"overdue":false,"setApart":false},"bayHold":{"key":"pit","number":1,"from":"2026-12-24T17:25:29Z","until":"2026-12-24T18:55:29Z"},"staysUntil":"2026-12-25T03:25:29Z"}', 4, '[]', 'pit', 'brakes', 203, NULL, '2026-12-24 18:55:29+00', 0, NULL);
INSERT INTO public.task VALUES ('c238aaab-e969-36e3-984b-01014c223cd2', 'monday', 'bus-12', NULL, 'fitters', 3, '2026-12-24 18:55:29+00', '2026-12-24 19:55:29+00', '2026-12-24 17:25:29+00', '2026-12-25 03:25:29+00', '2026-12-25 03:25:29+00', false, 'completed', '{"job":{"taskId":"c238aaab-e969-36e3-984b-01014c223cd2","assetId":"bus-12","component":"hub","action":"replace","crew":"fitters","member":3,"startsAt":"2026-12-24T18:55:29Z","endsAt":"2026-12-24T19:55:29Z","cost":222.0,"after":["brakes"]},"breakId":"monday","start":1.5,"ageFactor":0.0,"charges":{"action":180.0,"part":0.0,"labour":42.0,"setup":0.0,"callOut":0.0},"bookedFrom":"2026-12-24T17:25:29Z","bookedUntil":"2026-12-25T03:25:29Z","lapsesAfter":"2026-12-24T17:25:29Z","autoComplete":false,"progress":{"reports":[{"status":"completed","at":"2026-12-24T19:55:29Z"}],"completedAt":"2026-12-24T19:55:29Z","withdrawn":false,"overdue":false,"setApart":false},"staysUntil":"2026-12-25T03:25:29Z"}', 1, '[]', NULL, 'hub', 222, NULL, '2026-12-24 19:55:29+00', 0, NULL);
INSERT INTO public.task VALUES ('6010cbb2-3c18-31be-af42-4c492ffb9bc1', 'monday', 'bus-14', NULL, 'fitters', 2, '2026-12-24 19:25:29+00', '2026-12-24 22:25:29+00', '2026-12-24 17:25:29+00', '2026-12-25 03:25:29+00', '2026-12-25 02:25:29+00', false, 'completed', '{"job":{"taskId":"6010cbb2-3c18-31be-af42-4c492ffb9bc1","assetId":"bus-14","component":"gearbox","action":"repair","crew":"fitters","member":2,"startsAt":"2026-12-24T19:25:29Z","endsAt":"2026-12-24T22:25:29Z","cost":852.0,"helpers":[{"crew":"fitters","member":1}],"bay":"pit","bayNumber":1},"breakId":"monday","start":2.0,"ageFactor":1.0,"charges":{"action":600.0,"part":0.0,"labour":252.0,"setup":0.0,"callOut":0.0,"helpers":[{"labour":126.0,"callOut":0.0}]},"bookedFrom":"2026-12-24T17:25:29Z","bookedUntil":"2026-12-25T03:25:29Z","lapsesAfter":"2026-12-24T17:25:29Z","autoComplete":false,"progress":{"reports":[{"status":"completed","at":"2026-12-24T22:25:29Z"}],"completedAt":"2026-12-24T22:25:29Z","withdrawn":false,"overdue":false,"setApart":false},"bayHold":{"key":"pit","number":1,"from":"2026-12-24T19:25:29Z","until":"2026-12-24T22:25:29Z"},"staysUntil":"2026-12-25T02:25:29Z"}', 1, '[{"crew": "fitters", "member": 1}]', 'pit', 'gearbox', 852, NULL, '2026-12-24 22:25:29+00', 0, NULL);
INSERT INTO public.unit_departure VALUES ('G-14', 'bus-14', '2026-12-20 23:19:29+00', '{"age":50000.0,"registered":true,"serial":"G-14"}');
INSERT INTO public.unit_move VALUES ('out', 'G-14', '2026-12-20 23:19:29+00', 'bus-14', NULL, '{"moveId":"out","serial":"G-14","occurredAt":"2026-12-20T23:19:29Z","from":{"assetId":"bus-14","component":"gearbox"}}');
INSERT INTO public.unit_move VALUES ('in', 'G-20', '2026-12-21 00:19:29+00', NULL, 'bus-14', '{"moveId":"in","serial":"G-20","occurredAt":"2026-12-21T00:19:29Z","to":{"assetId":"bus-14","component":"gearbox"},"age":1200.0}');
INSERT INTO public.webhook VALUES ('works', 'https://works.example/hook', '{maintenance.outsourcing-requests}', 'whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=', NULL, NULL);
SELECT pg_catalog.setval('public.asset_type_version', 1, true);
SELECT pg_catalog.setval('public.change_id_seq', 28, true);
SELECT pg_catalog.setval('public.dead_letter_id_seq', 1, false);
SELECT pg_catalog.setval('public.logbook_id_seq', 31, true);
SELECT pg_catalog.setval('public.outbox_position_seq', 16, true);
SELECT pg_catalog.setval('public.study_number_seq', 1, false);
ALTER TABLE ONLY public.absence
    ADD CONSTRAINT absence_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_pkey PRIMARY KEY (secret_hash);
ALTER TABLE ONLY public.applied_record
    ADD CONSTRAINT applied_record_pkey PRIMARY KEY (origin);
ALTER TABLE ONLY public.asset_checkpoint
    ADD CONSTRAINT asset_checkpoint_pkey PRIMARY KEY (asset_id, taken_at);
ALTER TABLE ONLY public.asset_event
    ADD CONSTRAINT asset_event_pkey PRIMARY KEY (asset_id, kind, event_id, revision);
ALTER TABLE ONLY public.asset_origin
    ADD CONSTRAINT asset_origin_pkey PRIMARY KEY (asset_id);
ALTER TABLE ONLY public.asset
    ADD CONSTRAINT asset_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.asset_type
    ADD CONSTRAINT asset_type_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bay
    ADD CONSTRAINT bay_pkey PRIMARY KEY (key);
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
ALTER TABLE ONLY public.consumer_offset
    ADD CONSTRAINT consumer_offset_pkey PRIMARY KEY (group_id, record_partition);
ALTER TABLE ONLY public.crew
    ADD CONSTRAINT crew_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.dead_letter
    ADD CONSTRAINT dead_letter_origin_key UNIQUE (origin);
ALTER TABLE ONLY public.dead_letter
    ADD CONSTRAINT dead_letter_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.import_mapping
    ADD CONSTRAINT import_mapping_pkey PRIMARY KEY (kind, headings);
ALTER TABLE ONLY public.imported_state
    ADD CONSTRAINT imported_state_pkey PRIMARY KEY (asset_id, component);
ALTER TABLE ONLY public.logbook
    ADD CONSTRAINT logbook_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lost_records
    ADD CONSTRAINT lost_records_pkey PRIMARY KEY (group_id, record_partition, from_offset);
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
ALTER TABLE ONLY public.repair_cost
    ADD CONSTRAINT repair_cost_pkey PRIMARY KEY (asset_id, repair_id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.site
    ADD CONSTRAINT site_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.study_picture
    ADD CONSTRAINT study_picture_pkey PRIMARY KEY (study_id, name);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.unit_move
    ADD CONSTRAINT unit_move_pkey PRIMARY KEY (move_id);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_pkey PRIMARY KEY (webhook_id, "position");
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (id);
CREATE INDEX absence_ends_at_idx ON public.absence USING btree (ends_at);
CREATE UNIQUE INDEX api_token_name ON public.api_token USING btree (name) WHERE (revoked_at IS NULL);
CREATE INDEX asset_event_time ON public.asset_event USING btree (asset_id, occurred_at);
CREATE INDEX asset_origin_not_in_logbook ON public.asset_origin USING btree (asset_id) WHERE (NOT in_logbook);
CREATE INDEX asset_type_id_idx ON public.asset USING btree (type_id);
CREATE INDEX break_asset_asset_id_starts_at_idx ON public.break_asset USING btree (asset_id, starts_at);
CREATE INDEX break_live ON public.break USING btree (ends_at);
CREATE INDEX break_schedule_id_idx ON public.break USING btree (schedule_id);
CREATE INDEX break_starts_at_idx ON public.break USING btree (starts_at);
CREATE INDEX break_status_due_at_idx ON public.break USING btree (status, due_at);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX hold_break_id_idx ON public.hold USING btree (break_id);
CREATE INDEX hold_id_idx ON public.hold USING btree (id);
CREATE INDEX hold_part_id_idx ON public.hold USING btree (part_id);
CREATE INDEX logbook_asset_id_at_idx ON public.logbook USING btree (asset_id, at);
CREATE INDEX logbook_kind_at_idx ON public.logbook USING btree (kind, at);
CREATE INDEX logbook_standing ON public.logbook USING btree (asset_id, at) WHERE (kind = ANY (ARRAY['up'::text, 'down'::text, 'aborted'::text]));
CREATE INDEX outbox_refused ON public.outbox USING btree (aggregatetype) WHERE (retry_at IS NOT NULL);
CREATE INDEX paper_break_id_asset_id_idx ON public.paper USING btree (break_id, asset_id);
CREATE INDEX paper_kind_issued_at_idx ON public.paper USING btree (kind, issued_at DESC);
CREATE INDEX paper_status ON public.paper USING btree (kind, status, issued_at DESC);
CREATE INDEX paper_subject ON public.paper USING btree (COALESCE(asset_id, crew_id));
CREATE INDEX part_order_part_id_ordered_at_idx ON public.part_order USING btree (part_id, ordered_at);
CREATE INDEX part_receipt_in_transit ON public.part_receipt USING btree (part_id) WHERE in_transit;
CREATE INDEX repair_cost_occurred_at_idx ON public.repair_cost USING btree (occurred_at);
CREATE INDEX task_asset_id_starts_at_idx ON public.task USING btree (asset_id, starts_at);
CREATE INDEX task_break_id_asset_id_idx ON public.task USING btree (break_id, asset_id);
CREATE INDEX task_completed ON public.task USING btree (ends_at) WHERE (status = 'completed'::text);
CREATE INDEX task_dated ON public.task USING btree (COALESCE(completed_at, ends_at));
CREATE INDEX task_lapsed ON public.task USING btree (asset_id, lapses_after) WHERE (status = 'lapsed'::text);
CREATE INDEX task_open ON public.task USING btree (asset_id) WHERE (status = ANY (ARRAY['planned'::text, 'started'::text]));
CREATE INDEX task_reserving ON public.task USING btree (part_id) WHERE (status = ANY (ARRAY['planned'::text, 'started'::text]));
CREATE INDEX unit_departure_asset_id_idx ON public.unit_departure USING btree (asset_id);
CREATE INDEX unit_departure_serial_idx ON public.unit_departure USING btree (serial);
CREATE INDEX unit_move_serial_occurred_at_idx ON public.unit_move USING btree (serial, occurred_at);
CREATE INDEX webhook_delivery_by_key ON public.webhook_delivery USING btree (webhook_id, aggregatetype, aggregateid, "position");
CREATE INDEX webhook_delivery_due ON public.webhook_delivery USING btree (webhook_id, due_at, "position");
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
ALTER TABLE ONLY public.unit_departure
    ADD CONSTRAINT unit_departure_asset_id_fkey FOREIGN KEY (asset_id) REFERENCES public.asset(id);
ALTER TABLE ONLY public.unit_move
    ADD CONSTRAINT unit_move_from_asset_fkey FOREIGN KEY (from_asset) REFERENCES public.asset(id);
ALTER TABLE ONLY public.unit_move
    ADD CONSTRAINT unit_move_to_asset_fkey FOREIGN KEY (to_asset) REFERENCES public.asset(id);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhook(id) ON DELETE CASCADE;
