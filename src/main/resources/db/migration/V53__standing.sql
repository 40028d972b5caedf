-- A row of states may have a prediction, and need not have an age.
alter table imported_state
    alter column age drop not null,
    add column remaining_life text;

-- From when the asset may not go out unless work is done, whatever its structure. It is stored with each state.
alter table asset add column grounded_from timestamptz;
