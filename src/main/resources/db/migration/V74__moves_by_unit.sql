-- A move's id is the sender's own, and unique only for its unit.
-- A shared one was another unit's first, so its events are filed under the id and the serial together.
alter table unit_move
    drop constraint unit_move_pkey,
    add primary key (move_id, serial),
    add column shared boolean not null default false;
