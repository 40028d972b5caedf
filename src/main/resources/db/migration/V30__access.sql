-- Only the SHA-256 of a secret is kept. A revoked token keeps its row, so that the service never falls open again.
create table api_token (
    secret_hash bytea primary key,
    name        text        not null,
    role        text        not null check (role in ('viewer', 'reporter', 'planner', 'admin')),
    created_at  timestamptz not null,
    created_by  text        not null,
    revoked_at  timestamptz
);

create unique index api_token_name on api_token (name) where revoked_at is null;

-- A session stands for the token that opened it, which may be the configured one and so have no row above.
create table console_session (
    secret_hash bytea primary key,
    token_hash  bytea       not null,
    expires_at  timestamptz not null
);
