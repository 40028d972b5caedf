-- outdated: why the plan that awaits approval, or else the one in force, is wrong. It has been so since outdated_since,
-- and for just these reasons since outdated_at.
-- versioned: the definition as it came with its highest version, which a change made by hand leaves alone.
alter table break
    add column outdated       varchar[] not null default '{}',
    add column outdated_since timestamptz,
    add column outdated_at    timestamptz,
    add column versioned      text;
create index break_live on break (ends_at);
