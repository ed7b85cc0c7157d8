-- The revision grows with every decision. Writers lock this row before they touch the mapping's links.
create table mapping (
    source   text   not null,
    target   text   not null,
    revision bigint not null default 0,
    last_run text,
    primary key (source, target)
);

-- The versions are the releases against which each end was last checked.
create table link (
    id             text primary key,
    source         text not null,
    target         text not null,
    source_version text not null,
    source_iri     text not null,
    source_id      text not null,
    source_label   text collate "C" not null,
    target_version text not null,
    target_iri     text,
    target_id      text,
    target_label   text,
    relation       text not null,
    status         text not null,
    score          double precision,
    rank           integer,
    facets         jsonb not null,
    decided_by     text,
    decided_at     timestamptz,
    stale          text,
    foreign key (source, target) references mapping
);

create index link_by_mapping on link (source, target, status);
create index link_by_source on link using hash (source_iri);
create index accepted_link_by_target on link using hash (target_iri) where status = 'ACCEPTED';

-- Tables of individuals, and references. One that no mapping's last run names goes when its blob is swept.
create table mapping_file (
    id   uuid primary key references blob on delete cascade,
    name text not null
);

-- What Spotlight has said of a topic, and what was proposed. Keys are hashes, as an IRI may be too long for an index.
create table spotted_topic (
    scheme   text not null,
    key      text not null,
    document text not null,
    primary key (scheme, key)
);

-- An editor's decision on a link from a topic to one of its entities.
create table entity_decision (
    key      text primary key,
    document text not null
);
