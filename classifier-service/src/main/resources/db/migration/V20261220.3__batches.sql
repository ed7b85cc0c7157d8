-- A batch has the id of its job.
create table batch (
    id              text primary key,
    owner           text        not null,
    idempotency_key text,
    fingerprint     text        not null,
    done            bigint      not null default 0,
    errors          bigint      not null default 0,
    touched_at      timestamptz not null default now(),
    unique (owner, idempotency_key)
);

-- The key is what makes a paper that is delivered twice count once. Most results fit into a page uncompressed.
create table batch_result (
    batch    text   not null,
    position bigint not null,
    result   text   not null,
    primary key (batch, position)
) with (toast_tuple_target = 8160);
