create table collection (
    id          uuid primary key,
    name        text        not null,
    owner       text        not null,
    published   boolean     not null,
    revision    bigint      not null, -- grows whenever what is derived from the papers has to be made anew
    paper_count integer     not null,
    created_at  timestamptz not null,
    unique (owner, name)
);

create unique index collection_published_name on collection (name) where published;

create table paper (
    key        bigint generated always as identity primary key,
    collection uuid    not null references collection on delete cascade,
    identity   uuid    not null, -- a hash of the DOI, the id or the text that it first came with
    file       text    not null,
    paper      jsonb   not null,
    edition    integer not null default 1,
    unique (collection, identity)
);

create index paper_in_order on paper (collection, key);

-- An upload on its way in, so that it joins its collection whole or not at all.
create table staged_paper (
    job      text    not null,
    identity uuid    not null,
    position integer not null,
    file     text    not null,
    paper    jsonb   not null,
    primary key (job, identity)
);

create table tagging (
    collection uuid        not null references collection on delete cascade,
    scheme     text        not null,
    mode       text        not null,
    release    integer     not null, -- the number of the release that all papers are tagged with, or 0
    job        text        not null, -- the last one to see to it
    created_at timestamptz not null default now(),
    primary key (collection, scheme)
);

create table paper_tags (
    paper   bigint  not null references paper on delete cascade,
    scheme  text    not null,
    mode    text    not null,
    release integer not null,
    edition integer not null,
    tags    text    not null,
    primary key (paper, scheme)
);

create table submission (
    id           bigint generated always as identity primary key,
    collection   uuid        not null references collection on delete cascade,
    volume       text        not null, -- empty for the whole collection
    scheme       text        not null,
    ticked       text        not null,
    declined     text        not null,
    submitted_at timestamptz not null
);

create index submission_by_collection on submission (collection, scheme);
