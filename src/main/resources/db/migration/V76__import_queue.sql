-- A large import is stored slice by slice. What is left of it waits here, for any instance to finish.
create table import_slice (
    position   bigint generated always as identity primary key,
    import_id  bigint  not null,
    actor      text    not null,
    needs_lock boolean not null,
    slice      text    not null
);

-- What an import had to leave out, until whoever began it has been told.
create table import_omission (
    position  bigint generated always as identity primary key,
    import_id bigint not null,
    reason    text   not null
);

-- Its one row tells an import whether another began while it was being checked.
create table import_counter (
    last_import bigint not null
);
insert into import_counter values (0);
