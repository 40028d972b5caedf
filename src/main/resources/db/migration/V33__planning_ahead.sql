alter table part_order add column expected_at timestamptz;

-- A delivery that is dated ahead reaches part.on_hand only at its time.
alter table part_receipt add column in_transit boolean not null default false;
create index part_receipt_in_transit on part_receipt (part_id) where in_transit;

-- A hold is a whole task that is not published yet, so that a later break can count on it.
alter table hold add column id text, add column document json;
create index on hold (id);

-- The plans that await approval now are held afresh in that form.
with awaiting as (
    select break.id as break_id, break.starts_at, break.definition::json as terms, plan::json as plan,
        problem::json as problem
    from break join break_plan on break_id = break.id and break_plan.revision = break.revision
    where status = 'AWAITING_APPROVAL'
), planned as (
    select break_id, starts_at, terms, task, task_id,
        starts_at + (task ->> 'start')::float8 * interval '1 hour' as task_starts_at,
        starts_at + (task ->> 'end')::float8 * interval '1 hour' as task_ends_at
    from awaiting, rows from (json_array_elements(plan -> 'plan' -> 'tasks'), json_array_elements_text(plan -> 'taskIds'))
        as listed (task, task_id)
), actions as (
    select break_id, type ->> 'id' as type_id, component ->> 'id' as component, action ->> 'id' as action,
        action -> 'ageFactor' as age_factor
    from awaiting, json_array_elements(problem -> 'assetTypes') as type,
        json_array_elements(type -> 'components') as component, json_array_elements(component -> 'actions') as action
), assets as (
    select break_id, asset ->> 'id' as asset_id, asset ->> 'type' as type_id
    from awaiting, json_array_elements(problem -> 'assets') as asset
), pools as (
    select break_id, part ->> 'id' as part_id, part -> 'reconditioned' as pool
    from awaiting, json_array_elements(problem -> 'parts') as part
), released as (
    delete from hold
)
insert into hold (id, break_id, asset_id, part_id, crew_id, member, booked_from, booked_until, document)
select task_id, planned.break_id, assets.asset_id, task ->> 'part', task ->> 'crew', (task ->> 'member')::int, starts_at,
    booked.until,
    json_build_object(
        'job', json_build_object(
            'taskId', task_id, 'assetId', assets.asset_id, 'component', component, 'action', action,
            'part', task -> 'part', 'crew', task -> 'crew', 'member', task -> 'member', 'startsAt', task_starts_at,
            'endsAt', task_ends_at, 'cost', task -> 'cost'),
        'breakId', planned.break_id, 'start', task -> 'start', 'ageFactor', age_factor, 'pool', pool,
        'bookedFrom', starts_at, 'bookedUntil', booked.until, 'lapsesAfter', greatest(starts_at, since),
        'autoComplete', terms -> 'autoComplete', 'progress', json_build_object())
from planned
join assets on assets.break_id = planned.break_id and assets.asset_id = task ->> 'asset'
join actions on actions.break_id = planned.break_id and actions.type_id = assets.type_id
    and component = task ->> 'component' and action = task ->> 'action'
left join pools on pools.break_id = planned.break_id and part_id = task ->> 'part'
left join (select break_id, asset_id, since from break_asset) known
    on known.break_id = planned.break_id and known.asset_id = assets.asset_id,
lateral (select greatest(task_ends_at, starts_at + (terms ->> 'hours')::float8 * interval '1 hour')) as booked (until);

-- A hold gives way to its own task, where an earlier revision published that and something has since become of it.
create or replace view booking as
select break_id, asset_id, part_id, crew_id, member, booked_from, booked_until, id as task_id,
    document -> 'job' ->> 'component' as component, status = 'started' as started, false as held, document
from task
where status in ('planned', 'started')
union all
select break_id, asset_id, part_id, crew_id, member, booked_from, booked_until, coalesce(id, ''),
    coalesce(document -> 'job' ->> 'component', ''), false, true, document
from hold
where not exists (select from task where task.id = hold.id and status in ('started', 'completed', 'cancelled'));
