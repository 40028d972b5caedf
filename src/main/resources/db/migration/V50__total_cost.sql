-- missions_left is as registered, and missions_before is how many missions the asset had flown by then.
alter table asset
    add column lost_mission_cost double precision,
    add column missions_left     integer,
    add column missions_before   bigint;
