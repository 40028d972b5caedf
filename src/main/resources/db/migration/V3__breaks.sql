-- claim rises whenever the right to plan the break changes hands. Only the holder of the current one may store a plan.
create table break (
    id            text primary key,
    definition    text        not null,
    schedule_id   text,
    status        text        not null,
    reason        text,
    starts_at     timestamptz not null,
    ends_at       timestamptz not null,
    due_at        timestamptz not null,
    revision      integer     not null,
    published     boolean     not null,
    declined_crew varchar[]   not null,
    claim         bigint      not null,
    lease_until   timestamptz,
    attempts      integer     not null,
    changed_by    text        not null,
    changed_at    timestamptz not null,
    traceparent   text
);
create index on break (status, due_at);
create index on break (starts_at);
create index on break (schedule_id);

create table break_plan (
    break_id  text    not null references break,
    revision  integer not null,
    published boolean not null default false,
    problem   text    not null,
    plan      text    not null,
    summary   text    not null,
    primary key (break_id, revision)
);

-- The breaks that an asset was in. A report counts as new if it is later than since.
create table break_asset (
    asset_id  text        not null,
    break_id  text        not null references break,
    starts_at timestamptz not null,
    since     timestamptz not null,
    primary key (break_id, asset_id)
);
create index on break_asset (asset_id, starts_at);

-- last_at is the start of the latest break made from the schedule; the next is made at due_at.
create table schedule (
    id         text primary key,
    definition text        not null,
    last_at    timestamptz not null,
    due_at     timestamptz
);
