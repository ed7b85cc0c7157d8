-- The events that have had their effect.
create table inbox (
    topic    text        not null,
    id       text        not null,
    taken_at timestamptz not null default now(),
    primary key (topic, id)
);
