-- What an asset's history shows of note. The rows are derived from it, and outlive its pruning.
create table logbook (
    id        bigint generated always as identity primary key,
    asset_id  text        not null,
    at        timestamptz not null,
    kind      text        not null,
    event_id  text,
    component text,
    action    text,
    meter     double precision,
    note      text,
    late      boolean
);
create index on logbook (asset_id, at);
create index on logbook (kind, at);
create index logbook_standing on logbook (asset_id, at) where kind in ('up', 'down', 'aborted');

-- The histories that are here already are written up in the background.
alter table asset_origin add column in_logbook boolean not null default false;
alter table asset_origin alter column in_logbook set default true;
create index asset_origin_not_in_logbook on asset_origin (asset_id) where not in_logbook;
