-- An event that the broker refused waits until retry_at. So do the later ones of its key, or with holds_topic all of
-- its topic.
alter table outbox
    add column refusal     text,
    add column holds_topic boolean not null default false,
    add column retry_at    timestamptz;
create index outbox_refused on outbox (aggregatetype) where retry_at is not null;

-- A copy of the committed offsets. The broker forgets those of a group that is away for a week, which is just when
-- its retention deletes what the group has not read.
create table consumer_offset (
    group_id         text,
    record_partition integer,
    next_offset      bigint not null,
    primary key (group_id, record_partition)
);

-- Offsets that were deleted before they were read, up to but not including until_offset.
create table lost_records (
    group_id         text,
    topic            text        not null,
    record_partition integer,
    from_offset      bigint,
    until_offset     bigint      not null,
    noticed_at       timestamptz not null,
    primary key (group_id, record_partition, from_offset)
);
