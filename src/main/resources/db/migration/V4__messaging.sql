-- Events on their way to Kafka. The names are those of Debezium's outbox router: aggregatetype is the topic and
-- aggregateid the key.
create table outbox (
    position      bigint generated always as identity primary key,
    id            uuid        not null,
    aggregatetype text        not null,
    aggregateid   bytea,
    type          text        not null,
    payload       bytea,
    headers       json        not null,
    created_at    timestamptz not null
);

-- origin names the Kafka record, so that one delivered twice is kept once.
create table dead_letter (
    id               bigint generated always as identity primary key,
    origin           text        not null unique,
    topic            text        not null,
    record_partition integer     not null,
    record_offset    bigint      not null,
    record_value     bytea,
    key_preview      text,
    value_preview    text,
    reason           text        not null,
    received_at      timestamptz not null,
    replayed_at      timestamptz
);

-- Records of fleet.break-scheduled that were applied. They carry no revision, so nothing else could tell an old one
-- delivered again from a change of mind.
create table applied_record (
    origin     text primary key,
    applied_at timestamptz not null
);
