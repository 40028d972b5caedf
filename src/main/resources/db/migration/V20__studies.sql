-- alive_at is renewed by the instance that runs the study, so that another can tell when that one is gone.
create table study (
    id          text primary key,
    number      bigint generated always as identity,
    kind        text             not null,
    subject     text,
    status      text             not null default 'running',
    progress    double precision not null default 0,
    reason      text,
    started_by  text             not null,
    started_at  timestamptz      not null,
    alive_at    timestamptz      not null default now(),
    finished_at timestamptz,
    result      json
);

-- name is the component that the picture shows, or empty for the study as a whole.
create table study_picture (
    study_id text not null references study on delete cascade,
    name     text not null,
    svg      text not null,
    primary key (study_id, name)
);
