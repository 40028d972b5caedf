-- What the reports need of a task's document. call_outs lists the people who are paid once in the break, if any are.
alter table task
    add column component    text,
    add column cost         double precision,
    add column actual_cost  double precision,
    add column completed_at timestamptz,
    add column setup        double precision,
    add column call_outs    text;
update task set
    component = document -> 'job' ->> 'component',
    cost = (document -> 'job' ->> 'cost')::float8,
    completed_at = (document -> 'progress' ->> 'completedAt')::timestamptz;
create index task_dated on task (coalesce(completed_at, ends_at));

-- What each unplanned repair cost: as it was reported, and as its action and its parts were priced when it was recorded.
create table repair_cost (
    asset_id    text             not null,
    repair_id   text             not null,
    occurred_at timestamptz      not null,
    component   text             not null,
    listed_cost double precision not null,
    actual_cost double precision,
    primary key (asset_id, repair_id)
);
create index on repair_cost (occurred_at);

-- Those on record already are priced as of now.
insert into repair_cost
select asset.id, repair ->> 'repairId', occurred_at, repair ->> 'component',
    coalesce((part.definition ->> 'price')::float8 * coalesce((repair ->> 'partQuantity')::int, 1), 0) + coalesce((
        select max((action ->> 'cost')::float8)
        from json_array_elements(asset_type.definition -> 'components') as component,
            json_array_elements(component -> 'actions') as action
        where component ->> 'id' = repair ->> 'component' and action ->> 'id' = repair ->> 'action'), 0)
from (select asset_id, occurred_at, body::json as repair from asset_event
      where kind = 'repair' and event_id like 'unplanned:%' and event_id not like 'unplanned:book %') event
join asset on asset.id = event.asset_id
join asset_type on asset_type.id = asset.type_id
left join part on part.id = repair ->> 'part';
