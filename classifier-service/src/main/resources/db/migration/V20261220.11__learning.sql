create table learning_run (
    id         uuid primary key,
    collection uuid        not null references collection on delete cascade,
    owner      text        not null,
    summary    text        not null,
    taxonomy   text        not null,
    created_at timestamptz not null default now()
);

create index learning_run_by_collection on learning_run (collection, created_at);

-- The editors' last decision on each proposal.
create table judgement (
    proposal   bigint primary key,
    scheme     text        not null,
    judgement  text        not null,
    decided_at timestamptz not null default clock_timestamp()
);

create index judgement_by_scheme on judgement (scheme);
