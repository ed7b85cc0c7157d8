-- The triples of one or more releases, as sorted, gzipped N-Triples.
create table release_content (
    hash    text primary key,
    triples uuid not null references blob
);

create table release (
    id                bigint generated always as identity primary key,
    scheme            text        not null,
    number            integer     not null,
    major             integer     not null,
    minor             integer     not null,
    title             text        not null,
    hash              text        not null references release_content,
    triple_count      integer     not null,
    topic_count       integer     not null,
    label_count       integer     not null,
    parent_link_count integer     not null,
    root_count        integer     not null,
    released_by       text        not null,
    released_at       timestamptz not null,
    unique (scheme, number),
    unique (scheme, major, minor)
);
