-- The row last imported for each component, by which a repeat is known. It takes the place of a digest of all the rows
-- of an asset, and is filled from the reports that those imports made.
create table imported_state (
    asset_id  text             not null references asset,
    component text             not null,
    status    text             not null,
    age       double precision not null,
    primary key (asset_id, component)
);

insert into imported_state
select distinct on (asset_id, reading ->> 'id') asset_id, reading ->> 'id', reading ->> 'status', (reading ->> 'age')::float8
from asset_event, json_array_elements(body::json -> 'components') as reading
where kind = 'report' and event_id like 'import-%' and asset_id in (select asset_id from state_import)
order by asset_id, reading ->> 'id', occurred_at desc;

drop table state_import;
