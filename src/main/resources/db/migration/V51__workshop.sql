-- key is the kind with its depot, since each depot has bays of its own.
create table bay (
    key        text primary key,
    definition json not null
);

-- As registered: hours from the start of any break, or else usual times of day.
alter table asset
    add column arrives    double precision not null default 0,
    add column leaves     double precision,
    add column usual_stay text;

-- The work that a planner has pinned or forbidden.
alter table break add column pins text;

-- part_units counts only where there is a part. bay_key is the key of a bay.
alter table task
    add column part_units integer not null default 1,
    add column helpers    jsonb   not null default '[]',
    add column bay_key    text;
alter table hold
    add column part_units integer not null default 1,
    add column helpers    jsonb   not null default '[]',
    add column bay_key    text;

create or replace view booking as
select break_id, asset_id, part_id, crew_id, member, booked_from, booked_until, id as task_id,
    document -> 'job' ->> 'component' as component, status = 'started' as started, false as held, document,
    part_units, helpers, bay_key
from task
where status in ('planned', 'started')
union all
select break_id, asset_id, part_id, crew_id, member, booked_from, booked_until, coalesce(id, ''),
    coalesce(document -> 'job' ->> 'component', ''), false, true, document,
    part_units, helpers, bay_key
from hold
where not exists (select from task where task.id = hold.id and status in ('started', 'completed', 'cancelled'));
