-- known_since is the date of the registered states, or else of the first registration. A service that has never been
-- recorded counts from it. It is null only between the two statements that add an asset.
alter table asset
    add column name              text,
    add column mission_estimated boolean not null default false,
    add column known_since       timestamptz default now();

-- Each end of a move is also an event in its asset's history. A null asset is the shelf.
create table unit_move (
    move_id     text primary key,
    serial      text        not null,
    occurred_at timestamptz not null,
    from_asset  text references asset,
    to_asset    text references asset,
    body        text        not null
);
create index on unit_move (serial, occurred_at);

-- Derived from the histories: each unit that has a serial number, as it stood when it left a position.
create table unit_departure (
    serial   text        not null,
    asset_id text        not null references asset,
    left_at  timestamptz not null,
    unit     text        not null
);
create index on unit_departure (serial);
create index on unit_departure (asset_id);
