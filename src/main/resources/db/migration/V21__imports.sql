-- A digest of the component states last imported for each asset, by which a repeat is known.
create table state_import (
    asset_id text primary key references asset,
    digest   text not null
);
