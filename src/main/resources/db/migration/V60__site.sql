-- What the site has chosen: its words, its currency and its time zone. There is one row at most.
create table site (
    only_row boolean primary key default true check (only_row),
    definition text not null
);
