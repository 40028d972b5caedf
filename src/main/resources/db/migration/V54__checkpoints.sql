-- An asset's state from all its events before an instant, so that a late event is folded from there. These rows are
-- derived: a migration that changes the rules of the fold empties the table.
create table asset_checkpoint (
    asset_id text collate "C" not null,
    taken_at timestamptz      not null,
    state    text             not null,
    primary key (asset_id, taken_at)
);

-- A state that 0.1.0 worked out, by its own rules, must not become a checkpoint.
alter table asset_origin add column checkpointed boolean not null default false;

drop index asset_event_occurred_at_idx;
create index asset_event_time on asset_event (asset_id, occurred_at);
