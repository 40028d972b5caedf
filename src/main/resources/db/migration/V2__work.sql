-- The document holds the whole task. The other columns repeat what queries need.
create table task (
    id              text primary key,
    break_id        text        not null,
    asset_id        text        not null,
    part_id         text,
    crew_id         text        not null,
    member          integer     not null,
    starts_at       timestamptz not null,
    ends_at         timestamptz not null,
    booked_from     timestamptz not null,
    booked_until    timestamptz not null,
    lapses_after    timestamptz not null,
    auto_complete   boolean     not null,
    status          text        not null,
    document        json        not null
);
create index on task (break_id, asset_id);
create index on task (asset_id, starts_at);
create index task_open on task (asset_id) where status in ('planned', 'started');
create index task_reserving on task (part_id) where status in ('planned', 'started');
create index task_lapsed on task (asset_id, lapses_after) where status = 'lapsed';

-- What a plan that waits for approval keeps from other breaks.
create table hold (
    break_id     text        not null,
    asset_id     text        not null,
    part_id      text,
    crew_id      text        not null,
    member       integer     not null,
    booked_from  timestamptz not null,
    booked_until timestamptz not null
);
create index on hold (break_id);
create index on hold (part_id);

create view booking as
select break_id, asset_id, part_id, crew_id, member, booked_from, booked_until
from task
where status in ('planned', 'started')
union all
select break_id, asset_id, part_id, crew_id, member, booked_from, booked_until
from hold;

-- Work orders, assignments and outsourcing requests, each as it was last published.
create table paper (
    id        text primary key,
    kind      text        not null,
    break_id  text        not null,
    asset_id  text,
    crew_id   text,
    status    text        not null,
    issued_at timestamptz not null,
    document  json        not null
);
create index on paper (break_id, asset_id);
create index on paper (kind, issued_at desc);

create table part_order (
    id         text primary key,
    part_id    text        not null,
    quantity   bigint      not null,
    received   bigint      not null,
    cancelled  boolean     not null,
    ordered_at timestamptz not null
);
create index on part_order (part_id, ordered_at);

create table part_receipt (
    part_id     text        not null,
    receipt_id  text        not null,
    received_at timestamptz not null,
    actor       text        not null,
    body        json        not null,
    primary key (part_id, receipt_id)
);

-- A null member is the whole crew entry.
create table absence (
    id        text primary key,
    crew_id   text        not null,
    member    integer,
    starts_at timestamptz not null,
    ends_at   timestamptz not null,
    reason    text
);
create index on absence (ends_at);
