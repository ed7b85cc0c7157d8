-- One row, from the first publication on.
create table conference_state (
    single   boolean primary key default true check (single),
    base     text not null, -- what IRIs begin with, unless a setting says otherwise
    revision text not null  -- is new after every change to the published data
);

-- The latest upload of each name. It stays after it is published, with its report.
create table staged_conference (
    name      text primary key,
    id        text not null,
    owner     text not null,
    programme text not null,
    report    text not null
);

create table conference (
    name        text primary key,
    publication text    not null,
    staged      text    not null, -- the id of its upload
    revision    text    not null, -- is new when the topics are
    paper_count integer not null,
    content     text    not null,
    topics      text    not null,
    tagged      boolean not null
);

-- Topics wait here until those of every paper have come.
create table conference_tag (
    conference text not null references conference on delete cascade,
    version    text not null,
    paper      text not null,
    topics     text not null,
    primary key (conference, version, paper)
);

-- Every person and organisation that a conference has had. Rows are never deleted, so an IRI never names somebody else.
create table conference_agent (
    id         text primary key,
    conference text not null,
    key        text not null
);

create table duplicate (
    id         text primary key,
    kept       text             not null references conference_agent,
    other      text             not null references conference_agent,
    status     text             not null,
    score      double precision not null,
    evidence   text             not null,
    decided_by text             not null, -- empty for the machine
    changed_at timestamptz      not null default now()
);

create unique index duplicate_merged_once on duplicate (other) where status = 'MERGED';
