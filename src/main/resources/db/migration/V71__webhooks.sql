-- A secret signs, so it cannot be kept as a hash. After a new one is made, old_secret signs too until old_secret_until.
create table webhook (
    id               text primary key,
    url              text   not null,
    topics           text[] not null,
    secret           text   not null,
    old_secret       text,
    old_secret_until timestamptz
);

-- A copy of an outbox event that a webhook has not taken yet. due_at is when it may next be tried: after a failure, or
-- once the attempt of an instance that has died must be over.
create table webhook_delivery (
    webhook_id    text        not null references webhook on delete cascade,
    position      bigint      not null,
    id            uuid        not null,
    aggregatetype text        not null,
    aggregateid   bytea,
    type          text        not null,
    payload       bytea,
    headers       json        not null,
    created_at    timestamptz not null,
    due_at        timestamptz not null default now(),
    in_flight     boolean     not null default false,
    attempts      integer     not null default 0,
    failure       text,
    primary key (webhook_id, position)
);
create index webhook_delivery_by_key on webhook_delivery (webhook_id, aggregatetype, aggregateid, position);
create index webhook_delivery_due on webhook_delivery (webhook_id, due_at, position);
