alter table release
    add column origin text not null default 'LOAD',
    add column remark text;

-- The revision grows with every edit and every release. A writer commits only if it is still the one that was read.
create table draft (
    scheme   text primary key,
    revision integer not null
);

create table draft_change (
    id          bigint generated always as identity primary key,
    scheme      text        not null,
    change      text        not null,
    state       text        not null,
    revision    integer     not null,
    editor_id   text        not null,
    editor_name text        not null,
    made_at     timestamptz not null,
    reason      text,
    proposal    bigint,
    approval    text,
    conflict    text,
    version     text
);

create index draft_change_by_scheme on draft_change (scheme, state);

-- The local changes that a release holds or, with a conflict, had no place for.
create table release_change (
    scheme   text    not null,
    number   integer not null,
    change   bigint  not null references draft_change,
    conflict text,
    primary key (scheme, number, change)
);

create table usage_count (
    scheme text   not null,
    day    date   not null,
    format text   not null,
    topic  text   not null, -- empty for a download
    label  text   not null,
    count  bigint not null
);

create unique index usage_count_key on usage_count (scheme, day, format, md5(topic));
