-- Who changed what.
create table change (
    id      bigint generated always as identity primary key,
    made_at timestamptz not null,
    actor   text        not null,
    action  text        not null,
    subject text        not null
);

-- A definition is the entry as a problem file has it. A version is never reused, so it can key a cache.
create sequence asset_type_version;
create table asset_type (
    id         text primary key,
    version    bigint  not null,
    definition json    not null,
    retired    boolean not null default false
);

-- on_hand is null where the stock is unlimited. It falls below 0 if more is reported used than there was.
create table part (
    id            text primary key,
    definition    json not null,
    on_hand       bigint,
    reorder_point integer
);

create table crew (
    id         text primary key,
    definition text not null
);

-- From state on, the columns are derived from asset_origin and asset_event. Every report rewrites them, so none is
-- indexed and pages keep room: the new row then stays on its page.
create table asset (
    id               text primary key,
    type_id          text             not null references asset_type,
    depot            text,
    mission_duration double precision not null,
    min_reliability  double precision not null,
    weight           double precision not null,
    retired          boolean          not null default false,
    state            text             not null,
    reliability      double precision not null default 1,
    target           double precision not null default 0,
    failed           integer          not null default 0,
    last_report_at   timestamptz,
    last_mission_at  timestamptz,
    traceparent      text
) with (fillfactor = 50);
create index on asset (type_id);

-- Where an asset's history starts: its registration, or the state that the events since pruned had led to.
create table asset_origin (
    asset_id   text primary key references asset,
    registered json not null,
    checkpoint json
);

-- Every revision of every report and repair. No foreign key: the writer holds the asset's row, and the check would
-- cost a lookup for each event.
create table asset_event (
    asset_id    text collate "C" not null,
    kind        text collate "C" not null,
    event_id    text collate "C" not null,
    revision    integer          not null,
    occurred_at timestamptz      not null,
    recorded_at timestamptz      not null,
    actor       text             not null,
    body        text             not null,
    primary key (asset_id, kind, event_id, revision)
);
create index on asset_event (occurred_at);
