alter table outbox
    add column traceparent text,
    add column sent_at     timestamptz;
create index outbox_unsent on outbox (id) where sent_at is null;

alter table job add column traceparent text;

create table dead_letter (
    id         uuid primary key     default gen_random_uuid(),
    topic      text        not null,
    record_key text        not null, -- empty for none
    record     text        not null,
    reason     text        not null,
    created_at timestamptz not null default now()
);

-- The restore that is under way here, or else the last one. No backup holds this table.
create table restore (
    only_row boolean primary key default true check (only_row),
    id       uuid        not null,
    phase    text        not null,
    begun_at timestamptz not null default now()
);
