-- What tags a collection now, as "name@version threshold" or "untrained". Null where the pinned model is gone, or is no
-- longer one that the collection's owner may use. An empty pin follows the scheme's model in use.
create function tagging_model(text, text, text) returns text language sql stable as $$
    select case
        when $2 = 'untrained' then 'untrained'
        when $2 = '' then coalesce(
            (select name || '@' || version || ' ' || threshold from model_in_use u join model_version using (name, version) where u.scheme = $1),
            'untrained')
        else (select name || '@' || version || ' ' || threshold from model m join model_version using (name)
              where $2 in (name, name || '@' || version) and m.scheme = $1 and (m.published or m.owner = $3)
              order by version desc limit 1)
    end
$$;

alter table tagging
    add column model      text not null default 'untrained', -- that all papers are tagged with, if the release is not 0
    add column pin        text not null default '',
    add column pin_before text not null default '';

alter table staged_tags
    add column model     text not null default 'untrained',
    add column certainty real not null default 0;

alter table paper_tags
    add column model     text not null default 'untrained',
    add column certainty real not null default 0;

update paper_tags
set certainty = (select coalesce(avg(cast(score[1] as real)), 0) from regexp_matches(tags, '"score":([0-9.E-]+)', 'g') as score);

create index paper_by_id on paper using hash (lower(paper ->> 'id'));
create index paper_by_doi on paper using hash (lower(paper ->> 'doi'));

-- Each change adds a row with all of the paper's corrections, so to undo it is to delete the row.
create table paper_corrections (
    revision    bigint generated always as identity primary key,
    paper       bigint  not null references paper on delete cascade,
    scheme      text    not null,
    corrections text    not null,
    latest      boolean not null default true,
    examined    boolean not null default false -- for what it says of the scheme's labels
);

create index paper_corrections_by_paper on paper_corrections (paper, scheme);
create unique index paper_corrections_latest on paper_corrections (paper, scheme) where latest;
create index paper_corrections_to_examine on paper_corrections (revision) where not examined;

-- What a model is trained on when it is trained again.
create table model_source (
    name          text primary key references model,
    upload        uuid, -- a blob
    file_name     text,
    retrain_after integer,
    set_by_editor boolean not null default false, -- only then may a new version replace the one in use
    job           text
);

create table model_collection (
    name          text    not null references model_source on delete cascade,
    collection    uuid    not null references collection on delete cascade,
    own           boolean not null, -- another's counts only while it is published
    last_paper    bigint  not null default 0, -- the key and the revision up to which the last training has seen it
    last_revision bigint  not null default 0,
    primary key (name, collection)
);
