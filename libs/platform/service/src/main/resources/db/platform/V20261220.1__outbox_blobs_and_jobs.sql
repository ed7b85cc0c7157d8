create table outbox (
    id         bigint generated always as identity primary key,
    topic      text        not null,
    record_key text        not null,
    event      text        not null,
    created_at timestamptz not null
);

create table blob (
    id         uuid primary key,
    kept       boolean     not null default false,
    created_at timestamptz not null default now()
);

create table blob_chunk (
    blob     uuid    not null references blob on delete cascade,
    position integer not null,
    bytes    bytea   not null,
    primary key (blob, position)
);

create table job (
    id          text primary key,
    kind        text        not null,
    owner       text        not null,
    status      text        not null,
    input       text        not null,
    upload      uuid,
    attempt     integer     not null,
    excused     integer     not null,
    lease_until timestamptz,
    stage       text,
    done        bigint      not null,
    total       bigint,
    result      text,
    problem     text,
    created_at  timestamptz not null,
    updated_at  timestamptz not null
);

create index job_unfinished on job (created_at) where status in ('QUEUED', 'RUNNING');
